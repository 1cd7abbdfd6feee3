import fs from "node:fs";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { cli } from "../../../support/app.js";
import { root } from "../../../support/tools.js";

export const CONFIG = "omnifx.config.json";

/** The two files of a pack in `from`, for `makeApp`, placed in `folder`. */
export function packFiles(pack, folder = "assets", from = join(root, "packs", pack)) {
  const names = [`omnifx_${pack}.riv`, "NAMING.md"];
  return Object.fromEntries(
    names.map((name) => [`${folder}/${name}`, fs.readFileSync(join(from, name))]),
  );
}

export const rivOf = (pack) => fs.readFileSync(join(root, "packs", pack, `omnifx_${pack}.riv`));

/** Runs the command line in a folder of the app. */
export function runIn(app, folder, ...args) {
  fs.mkdirSync(app.path(folder), { recursive: true });
  return spawnSync(process.execPath, [cli, ...args], { cwd: app.path(folder), encoding: "utf8" });
}
