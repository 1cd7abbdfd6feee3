// This project as users get it: an `npm pack` tarball, and apps that have it installed.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import spawn from "cross-spawn";
import { root } from "./tools.js";

const NAME = "omnifx-codegen";
const CACHE = join(root, "node_modules/.cache/omnifx-packed");
const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));

const QUIET = {
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  NG_CLI_ANALYTICS: "false",
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** cross-spawn finds the .cmd file that a command is on Windows. */
function npm(args, cwd) {
  const env = { ...process.env, ...QUIET };
  const { status, stdout, stderr } = spawn.sync("npm", args, { cwd, encoding: "utf8", env });
  if (status !== 0) throw new Error(`npm ${args.join(" ")} failed: ${stderr}`);
  return stdout;
}

/** Without its scripts, since `prepack` would empty dist/ while other suites use it. */
function pack(folder) {
  const made = npm(["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], root);
  fs.renameSync(join(folder, made.trim()), join(folder, `${NAME}.tgz`));
}

/** The path of the tarball. Each test run builds once, and its suites share one tarball. */
export function tarball() {
  const checkout = createHash("sha256").update(root).digest("hex").slice(0, 12);
  const build = `${checkout}-${fs.statSync(join(root, "dist/cli.cjs")).mtimeMs}`;
  const file = join(CACHE, build, `${NAME}.tgz`);
  if (fs.existsSync(file)) return file;
  fs.mkdirSync(CACHE, { recursive: true });
  for (const old of fs.readdirSync(CACHE)) {
    if (old.startsWith(checkout) && !old.startsWith(build)) {
      fs.rmSync(join(CACHE, old), { recursive: true, force: true });
    }
  }
  // Workers may race to get here. Each packs apart, and the first to finish is kept.
  const draft = fs.mkdtempSync(join(CACHE, `${build}-`));
  pack(draft);
  try {
    fs.renameSync(draft, dirname(file));
  } catch (error) {
    if (!fs.existsSync(file)) throw error;
    fs.rmSync(draft, { recursive: true });
  }
  return file;
}

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path, "junction");
}

/** Links these packages of `from`, and their commands, into the `node_modules` of a folder. */
export function linkPackages(folder, names, from = root) {
  for (const name of names) {
    link(join(from, "node_modules", name), join(folder, "node_modules", name));
    linkCommands(folder, name);
  }
}

function linkCommands(folder, name) {
  const installed = join(folder, "node_modules", name);
  const { bin = {} } = JSON.parse(fs.readFileSync(join(installed, "package.json"), "utf8"));
  const commands = typeof bin === "string" ? { [name.split("/").pop()]: bin } : bin;
  for (const [command, file] of Object.entries(commands)) {
    link(join(installed, file), join(folder, "node_modules/.bin", command));
  }
}

/**
 * Lays the package out in an app as npm would, in a fraction of the time: the tarball's own files,
 * its command, and links to just the dependencies that it declares. It runs no install script.
 */
export function installPacked(app) {
  if (fs.lstatSync(app.path("node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new Error("The app's node_modules is a link. Use linkPackages in place of linkModules.");
  }
  const folder = app.path("node_modules", NAME);
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xzf", tarball(), "-C", folder, "--strip-components=1"]);
  linkPackages(folder, Object.keys(manifest.dependencies));
  linkCommands(app.dir, NAME);
  return app;
}

/** Installs the tarball with npm itself, for tests of installing. It may need the registry. */
export function npmInstallPacked(app) {
  npm(["install", "--save-dev", "--prefer-offline", tarball()], app.dir);
  return app;
}

/** The environment of an app's npm scripts, with telemetry off and nothing of the test runner's. */
export function appEnvironment(app) {
  const { NODE_ENV, TEST, VITEST, MODE, DEV, PROD, SSR, BASE_URL, ...inherited } = process.env;
  const PATH = app.path("node_modules/.bin") + delimiter + process.env.PATH;
  return { ...inherited, ...QUIET, PATH };
}

/** Runs a command that the app has installed, such as `exec(app, "omnifx-codegen", "--help")`. */
export function exec(app, command, ...args) {
  const options = { cwd: app.dir, encoding: "utf8", env: appEnvironment(app), maxBuffer: 1 << 28 };
  const result = spawn.sync(command, args, options);
  if (result.error) throw result.error;
  return result;
}
