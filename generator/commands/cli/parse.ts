import yargs from "yargs/yargs";
import { ownPath } from "../../base/own-package.js";
import { UsageError } from "../../base/problems.js";
import { readPackage } from "../../project/app/package.js";
import { didYouMean } from "../../project/config/suggest.js";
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
      throw new UsageError(explain(message || error.message, args, commands));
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

/** Adds what yargs leaves out: which arguments are missing, and which command was meant. */
function explain(message: string, [first]: string[], commands: readonly Command[]): string {
  const nameOf = ({ usage }: Command) => usage.replace(/ .*/, "");
  const command = commands.find((each) => nameOf(each) === first);
  if (command && message.startsWith("Not enough non-option arguments")) {
    return `An argument is missing. The form is: omnifx-codegen ${command.usage}`;
  }
  const unknown = /^Unknown arguments?: (.*)/.exec(message)?.[1]?.split(", ");
  const isMisspelt = !command && first !== undefined && unknown?.includes(first);
  const hint = isMisspelt ? didYouMean(first, commands.map(nameOf)) : "";
  return hint ? `${message}.${hint}` : message;
}
