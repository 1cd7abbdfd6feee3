import type { Target } from "../target.js";

export const FRAMEWORKS: Readonly<Record<string, Target>> = {};
