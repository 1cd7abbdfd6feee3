import type { Site } from "../../analysis/site.js";
import type { Problem } from "../../base/problems.js";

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
  /** Where the string stands, if that is elsewhere. */
  readonly written?: Site | undefined;
}

/** A name whose value, or whose file, could not be worked out. */
export interface Unchecked extends Site {
  readonly name: string | undefined;
  readonly reason: string;
}

export interface LintReport {
  readonly findings: readonly Finding[];
  /** How many names were found in their file. */
  readonly passed: number;
  readonly unchecked: readonly Unchecked[];
  /** The findings that a comment turns off. */
  readonly suppressed: readonly Finding[];
  /** The files that mention Rive in a language that is not read. */
  readonly unread: readonly { readonly language: string; readonly files: readonly string[] }[];
  readonly warnings: Problem[];
}
