// The command line.
import { InputError, UsageError } from "./base/problems.js";
import { readPlainFlags } from "./commands/cli/plain-flags.js";
import { isFlushed, printError } from "./commands/cli/print.js";
import { FLAGS } from "./commands/generate/flags.js";
import { runGenerate } from "./commands/generate/run.js";

async function main(args: string[]): Promise<number> {
  try {
    const flags = readPlainFlags(args, FLAGS);
    if (!flags) return await (await import("./commands/index.js")).runAnyCommand(args);
    const status = await runGenerate(flags);
    // Node.js would otherwise wait for the JIT to finish with code that will never run again.
    return isFlushed() ? process.exit(status) : status;
  } catch (error) {
    if (error instanceof UsageError) {
      printError(`${error.message}\nRun "omnifx-codegen --help" for the options.`);
      return 2;
    }
    if (!(error instanceof InputError) && process.env.OMNIFX_DEBUG) throw error;
    const fault =
      "This is a fault in omnifx-codegen. Set OMNIFX_DEBUG=1 for the stack, and please report it.";
    printError(error instanceof InputError ? error.message : `${String(error)}\n${fault}`);
    return 1;
  }
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
