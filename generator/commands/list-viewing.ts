import type { Command } from "../cli/command.js";

export const VIEWING: readonly Command[] = [];
