import type { Command, ExitStatus } from "./cli/command.js";
import { runCommand } from "./cli/parse.js";
import { diffCommand } from "./diff/command.js";
import { generateCommand } from "./generate/command.js";
import { initCommand } from "./init/command.js";
import { inspectCommand } from "./inspect/command.js";
import { lintCommand } from "./lint/command.js";
import { previewCommand } from "./preview/command.js";
import { usageCommand } from "./usage/command.js";
import { verifyCommand } from "./verify/command.js";

const COMMANDS: readonly Command[] = [
  generateCommand,
  initCommand,
  inspectCommand,
  verifyCommand,
  diffCommand,
  usageCommand,
  lintCommand,
  previewCommand,
];

export const runAnyCommand = (args: string[]): Promise<ExitStatus> => runCommand(args, COMMANDS);
