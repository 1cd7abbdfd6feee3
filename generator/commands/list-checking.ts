import type { Command } from "../cli/command.js";

export const CHECKING: readonly Command[] = [];
