import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { BYTECODE } from "../../generator/base/bytecode.js";
import { OUT, packApp } from "../output/app.js";
import { makeApp } from "../support/app.js";
import { root } from "../support/tools.js";

it.each([
  ["another Node.js built it", (folder) => fs.renameSync(folder, `${folder}-other`), []],
  ["V8 refuses its bytecode", () => {}, ["--no-lazy"]],
  [
    "its bytecode is cut off",
    (folder) => fs.readdirSync(folder).forEach((name) => fs.truncateSync(join(folder, name), 100)),
    [],
  ],
])("works the same when %s", (_, spoil, nodeFlags) => {
  const installed = makeApp().linkModules();
  for (const name of ["dist", "templates", "package.json"])
    fs.cpSync(join(root, name), installed.path(name), { recursive: true });
  spoil(installed.path("dist", BYTECODE));

  const [usual, app] = [0, 1].map(() => packApp({ "assets/NAMING.md": "# Icons\n\n3 = Close\n" }));
  const args = [...nodeFlags, installed.path("dist/cli.cjs"), "--pack", "starter"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: app.dir, encoding: "utf8" });
  expect(usual.attempt()).toMatchObject({ status: 0, stdout, stderr });
  expect(app.snapshot(OUT)).toEqual(usual.snapshot(OUT));
});
