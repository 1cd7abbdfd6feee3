import type { Command } from "../cli/command.js";

import { inspectCommand } from "./inspect.js";

export const READING: readonly Command[] = [inspectCommand];
