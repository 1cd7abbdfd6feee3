import yargs from "yargs/yargs";
import { readPackage } from "../app/package.js";
import { ownPath } from "../base/paths.js";
import { UsageError } from "../base/problems.js";
import type { Command, ExitStatus } from "./command.js";

/** Runs the command that the arguments name, or prints the help or version that they ask for. */
export async function runCommand(
  args: string[],
  commands: readonly Command[],
): Promise<ExitStatus> {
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
  for (const command of commands) {
    parser.command(command.usage, command.summary, command.flags, (flags) => {
      run = () => command.run(flags);
    });
  }
  if (args.includes("--help") || args.includes("-h"))
    parser.wrap(Math.min(100, process.stdout.columns || 100));

  parser.parseSync();
  return (await run?.()) ?? 0;
}
