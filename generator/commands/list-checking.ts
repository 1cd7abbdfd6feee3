import type { Command } from "../cli/command.js";
import { diffCommand } from "./diff.js";
import { usageCommand } from "./usage.js";
import { verifyCommand } from "./verify.js";

export const CHECKING: readonly Command[] = [verifyCommand, diffCommand, usageCommand];
