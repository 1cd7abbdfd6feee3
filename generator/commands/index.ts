import type { Command } from "../cli/command.js";
import { generateCommand } from "./generate.js";
import { CHECKING } from "./list-checking.js";
import { READING } from "./list-reading.js";
import { SETUP } from "./list-setup.js";
import { VIEWING } from "./list-viewing.js";

export const COMMANDS: readonly Command[] = [
  generateCommand,
  ...SETUP,
  ...READING,
  ...CHECKING,
  ...VIEWING,
];
