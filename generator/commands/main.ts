import { InputError, UsageError } from "../base/problems.js";
import { isInstallOnly } from "../project/config/locate.js";
import { readPlainFlags } from "./cli/plain-flags.js";
import { print, printError } from "./cli/print.js";
import { FLAGS } from "./generate/flags.js";
import { runGenerate } from "./generate/run.js";

/** Runs a command line, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const flags = readPlainFlags(args, FLAGS);
    if (flags) return await runGenerate(flags);
    const { runAnyCommand } = await import("./index.js");
    return await runAnyCommand(args);
  } catch (error) {
    if (error instanceof UsageError) {
      printError(`${error.message}\nRun "omnifx-codegen --help" for the options.`);
      return 2;
    }
    if (!(error instanceof InputError) && process.env.OMNIFX_DEBUG) throw error;
    const bug =
      "This is a bug in omnifx-codegen. Run it again with OMNIFX_DEBUG=1 to get a stack trace, and please report it.";
    printError(error instanceof InputError ? error.message : `${String(error)}\n${bug}`);
    return 1;
  }
}

/** As `main`, except that it passes in a Docker layer that holds only `package.json`. */
export async function postinstall(args: string[]): Promise<number> {
  // Other flags may name the packs or the config themselves.
  if (!args.every((flag) => flag === "--if-present") || !isInstallOnly(process.cwd()))
    return main(args);
  print("omnifx-codegen: this folder has no config or app yet, so nothing was generated.");
  return 0;
}
