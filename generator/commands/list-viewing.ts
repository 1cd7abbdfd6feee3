import type { Command } from "../cli/command.js";
import { previewCommand } from "./preview.js";

export const VIEWING: readonly Command[] = [previewCommand];
