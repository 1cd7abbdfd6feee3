import type { Problem } from "../../base/problems.js";
import type { Site } from "../usage/types.js";

/** A name that the code passes to Rive, and that its file does not have. */
export interface Finding extends Site {
  /** The wrong string. */
  readonly name: string;
  /** What the code takes it for, such as `input`. */
  readonly kind: string;
  readonly message: string;
  /** The nearest valid name, if one is near. */
  readonly suggestion: string | undefined;
  readonly valid: readonly string[];
}

export interface LintReport {
  readonly findings: readonly Finding[];
  /** How many names were found in their file. */
  readonly passed: number;
  /** The names whose value, or whose file, could not be worked out. */
  readonly unchecked: readonly Site[];
  readonly warnings: Problem[];
}
