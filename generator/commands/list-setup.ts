import type { Command } from "../cli/command.js";
import { initCommand } from "./init.js";

export const SETUP: readonly Command[] = [initCommand];
