import type { Target } from "../target.js";
import { FRAMEWORKS } from "./frameworks.js";
import { NATIVE } from "./native.js";
import { types } from "./types.js";
import { web } from "./web.js";

export const TARGETS: ReadonlyMap<string, Target> = new Map(
  Object.entries({ types, web, ...FRAMEWORKS, ...NATIVE }),
);
