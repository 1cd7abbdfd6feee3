import type { Command } from "../cli/command.js";
import { generateCommand } from "./generate.js";

export const COMMANDS: readonly Command[] = [generateCommand];
