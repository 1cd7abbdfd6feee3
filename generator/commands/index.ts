import type { Command, ExitStatus } from "../cli/command.js";
import { runCommand } from "../cli/parse.js";
import { diffCommand } from "./diff.js";
import { generateCommand } from "./generate.js";
import { initCommand } from "./init.js";
import { inspectCommand } from "./inspect.js";
import { previewCommand } from "./preview.js";
import { usageCommand } from "./usage.js";
import { verifyCommand } from "./verify.js";

const COMMANDS: readonly Command[] = [
  generateCommand,
  initCommand,
  inspectCommand,
  verifyCommand,
  diffCommand,
  usageCommand,
  previewCommand,
];

export const runAnyCommand = (args: string[]): Promise<ExitStatus> => runCommand(args, COMMANDS);
