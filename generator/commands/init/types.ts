import type { Problem } from "../../base/problems.js";
import type { Write } from "../../output/write/atomic.js";
import type { Selected } from "../../pipeline/select.js";
import type { Setup } from "../../pipeline/setup.js";
import type { Config } from "../../project/config/load.js";
import type { GenerateOptions } from "../../project/config/options.js";

export type InitOptions = Pick<
  GenerateOptions,
  | "pack"
  | "riv"
  | "sample"
  | "target"
  | "out"
  | "bundle"
  | "stills"
  | "copyTo"
  | "js"
  | "ifPresent"
  | "renderer"
  | "icons"
  | "convertInputs"
>;

/** The config to generate with, and the edits to make if that succeeds. */
export interface PendingConfig {
  readonly config: Config;
  readonly edits: readonly Write[];
  readonly warnings: readonly Problem[];
}

/** A file whose code has been generated. */
export interface Generated extends Selected {
  readonly setup: Setup;
}
