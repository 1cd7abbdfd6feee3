import spawn from "cross-spawn";
import { expect } from "vitest";
import { appEnvironment } from "../support/packed.js";

export const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];

/** Runs a command in a folder of the app, with none of the settings of the npm that runs us. */
export function attempt(app, folder, command, ...args) {
  const isInherited = (name) =>
    /^(INIT_CWD|GIT_(DIR|INDEX_FILE)|npm_(config_(local_prefix|loglevel)|(?!config_).*))$/.test(
      name,
    );
  const env = Object.entries(appEnvironment(app)).filter(([name]) => !isInherited(name));
  const options = { cwd: app.path(folder), encoding: "utf8", env: Object.fromEntries(env) };
  const { status, stdout, stderr, error } = spawn.sync(command, args, options);
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** As `attempt`, for a command that must pass. Gives its standard output. */
export function run(...words) {
  const { status, stdout, output } = attempt(...words);
  expect(status, output).toBe(0);
  return stdout;
}

/** What the generator printed, among a package manager's own lines. */
export const ourLines = (output) => output.match(/omnifx-codegen: .*/g) ?? [];
