// What the steps of one run share.
import { memoize } from "../base/memoize.js";
import { biomeJsonStyle } from "../project/app/biome.js";
import type { GenerateOptions, Job } from "../project/config/options.js";
import type { Source } from "../read/find/source.js";
import { emptyReport, type Report } from "./report.js";
import type { Setup } from "./setup.js";

export interface Run {
  readonly jobs: readonly Job[];
  readonly check: boolean;
  readonly force: boolean;
  readonly report: Report;
  /** What has claimed each output folder, by its path in lower case. */
  readonly owners: Map<string, { source: string; setup: Setup }>;
  /** The output folders that were compared with their source. */
  readonly updated: Set<string>;
  /** Those, and the others that have been dealt with: checked without their source, or removed. */
  readonly visited: Set<string>;
  /** Whether an output is new, or the `out` folders of its config have changed. */
  hasMoved: boolean;
  /** The indent that Biome wants for the manifests in an `out` folder. */
  jsonIndentIn(out: string): string | undefined;
}

/** One file to generate code for. A job for a folder has several. */
export interface Task {
  readonly source: Source;
  readonly setup: Setup;
  /** The absolute path of the `--riv` folder that the source lies in. */
  readonly sourceFolder: string | undefined;
}

export function startRun(
  jobs: readonly Job[],
  { check = false, force = false }: Pick<GenerateOptions, "check" | "force">,
): Run {
  return {
    jobs,
    check,
    force,
    report: emptyReport(),
    owners: new Map(),
    updated: new Set(),
    visited: new Set(),
    hasMoved: false,
    jsonIndentIn: memoize((out) => biomeJsonStyle(out)?.indent),
  };
}
