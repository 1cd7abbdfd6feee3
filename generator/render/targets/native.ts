import type { Target } from "../target.js";

export const NATIVE: Readonly<Record<string, Target>> = {};
