// Apps as their own scaffolding tools make them, with the packed generator installed.
import fs from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { packFiles } from "../generator/project/config/support.js";
import { everything } from "../fixtures/index.js";
import { QUICK, run } from "../install/support.js";
import { makeApp } from "../support/app.js";
import { installPacked } from "../support/packed.js";
import { toolchain } from "../support/tools.js";

const PNPM = join(toolchain("pnpm"), "node_modules/pnpm/bin/pnpm.cjs");

/** Copies a tree by hard links where it can. Unlike symbolic ones, they look as npm's files do. */
function linkTree(from, to) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else if (fs.statSync(source).dev === fs.statSync(to).dev) fs.linkSync(source, target);
    else fs.copyFileSync(source, target);
  }
}

/**
 * Makes an app with the packages of a toolchain.
 *
 * @param create A scaffolding command that writes the app to `app/`, or the app's files.
 */
export function scaffold(tools, create) {
  const app = makeApp(Array.isArray(create) ? {} : create);
  if (Array.isArray(create)) {
    const [command, ...args] = create;
    const parent = makeApp();
    run(parent, ".", join(toolchain(tools), "node_modules/.bin", command), ...args);
    fs.cpSync(parent.path("app"), app.dir, { recursive: true });
  }
  linkTree(join(toolchain(tools), "node_modules"), app.path("node_modules"));
  return installPacked(app);
}

export function addDependency(app, name) {
  const manifest = JSON.parse(app.read("package.json"));
  manifest.dependencies = { ...manifest.dependencies, [name]: "*" };
  const indent = /^\s+/m.exec(app.read("package.json"))[0];
  app.write({ "package.json": `${JSON.stringify(manifest, null, indent)}\n` });
}

/** Has pnpm install a Rive package in place of the app's. Its other packages stay as they are. */
export function installWithPnpm(app, spec) {
  const staging = makeApp({ "package.json": {}, "pnpm-workspace.yaml": "updateNotifier: false\n" });
  const packages = [spec, "--config.auto-install-peers=false"];
  run(
    staging,
    ".",
    process.execPath,
    PNPM,
    "add",
    ...packages,
    QUICK[0],
    "--config.package-import-method=copy",
  );
  for (const name of [".pnpm", "@rive-app"]) {
    fs.rmSync(app.path("node_modules", name), { recursive: true, force: true });
    fs.renameSync(staging.path("node_modules", name), app.path("node_modules", name));
  }
}

/** Puts a zipped pack and another Rive file in the app, and runs `init`. Gives its report. */
export function init(app, pack = packFiles("starter", "pack")) {
  // Some of the apps have a Rive from before font properties.
  const shop = everything({ fontProperty: false });
  app.write({ "assets/omnifx_starter.zip": zipSync(pack), "assets/shop.riv": shop });
  return JSON.parse(run(app, ".", "omnifx-codegen", "init", "--json"));
}
