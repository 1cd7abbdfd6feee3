import type { Command } from "../cli/command.js";

export const READING: readonly Command[] = [];
