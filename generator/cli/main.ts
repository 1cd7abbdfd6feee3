import yargs from "yargs/yargs";
import { errorCode, InputError, UsageError } from "../base/problems.js";
import { ownPath } from "../base/paths.js";
import { readPackage } from "../app/package.js";
import { COMMANDS } from "../commands/index.js";
import type { ExitStatus } from "./command.js";
import { printError } from "./print.js";

async function main(args: string[]): Promise<number> {
  let run: (() => Promise<ExitStatus>) | undefined;
  const parser = yargs(args)
    .scriptName("omnifx-codegen")
    .locale("en")
    .version(readPackage(ownPath("package.json")).version ?? "unknown")
    .alias("help", "h")
    .parserConfiguration({ "dot-notation": false, "parse-positional-numbers": false })
    .strict()
    .recommendCommands()
    .exitProcess(false)
    .fail((message, error) => {
      throw new UsageError(message || error.message);
    });
  for (const command of COMMANDS) {
    parser.command(command.usage, command.summary, command.flags, (flags) => {
      run = () => command.run(flags);
    });
  }
  if (args.includes("--help") || args.includes("-h"))
    parser.wrap(Math.min(100, process.stdout.columns || 100));

  try {
    parser.parseSync();
    return (await run?.()) ?? 0;
  } catch (error) {
    if (error instanceof UsageError) {
      printError(`${error.message}\nRun "omnifx-codegen --help" for the options.`);
      return 2;
    }
    if (error instanceof InputError) printError(error.message);
    else if (process.env.OMNIFX_DEBUG) throw error;
    else
      printError(
        `${String(error)}\nThis is a fault in omnifx-codegen. Set OMNIFX_DEBUG=1 for the stack, and please report it.`,
      );
    return 1;
  }
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error) => process.exit(errorCode(error) === "EPIPE" ? 0 : 1));

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
