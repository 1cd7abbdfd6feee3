import type { Command } from "../cli/command.js";

export const SETUP: readonly Command[] = [];
