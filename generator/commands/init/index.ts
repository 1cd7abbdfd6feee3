// `init`: from a project that holds a pack to one that generates on every install.
import { join } from "node:path";
import { memoize } from "../../base/memoize.js";
import { displayPath } from "../../base/paths.js";
import { runJobs } from "../../pipeline/generate.js";
import type { Report } from "../../pipeline/report.js";
import { loadJobs } from "../../pipeline/select.js";
import { setUp } from "../../pipeline/setup.js";
import { detectProject } from "../../project/app/detect.js";
import { readPackage } from "../../project/app/package.js";
import { checkOptions } from "../../project/config/check-options.js";
import { jobsOf } from "../../project/config/jobs.js";
import { loadConfig } from "../../project/config/load.js";
import { applyEdits, ignorePreview } from "./edits.js";
import { describeGaps, updateConfig } from "./existing-config.js";
import { newConfig } from "./new-config.js";
import { addPostinstall } from "./postinstall.js";
import { firstSnippet, type Snippet } from "./snippet.js";
import { remainingSteps, svgTip } from "./steps.js";
import { toolEdits } from "./tools.js";
import type { InitOptions } from "./types.js";

export interface InitReport extends Report {
  /** The file that holds the config, or `null` if init failed. */
  readonly config: string | null;
  /** The project's own files that were written or added to. */
  readonly changed: string[];
  /** What is left for the user to do. */
  readonly steps: string[];
  readonly snippet: Snippet | null;
  /** One line on a choice that init never makes by itself. */
  readonly tip: string | null;
}

export async function init(cwd: string, options: InitOptions): Promise<InitReport> {
  checkOptions(options, "flag");
  const found = await loadConfig(cwd, undefined);
  const existing = found?.isWorkspace ? undefined : found;
  const root = existing?.folder ?? cwd;
  const project = detectProject(root);
  const isPublished =
    project.kind === "library" && !readPackage(join(root, "package.json")).private;
  const ownEdits = [
    ...addPostinstall(root, options.ifPresent === true, isPublished),
    ...ignorePreview(root),
  ];
  const { config, edits, warnings } = existing
    ? await updateConfig(existing, project, options, ownEdits)
    : await newConfig(root, project, options, ownEdits);
  const jobs = await jobsOf(config, { cwd: root, ifPresent: options.ifPresent }, "flag");

  // A setup that cannot generate would fail every install, so generating comes first.
  const report = await runJobs(jobs);
  report.warnings.unshift(...warnings, ...(existing ? describeGaps(config, options, report) : []));
  if (report.errors.length > 0) return unfinished(report);

  const setupOf = memoize(setUp);
  const writes = [...edits, ...toolEdits(root, jobs.map(setupOf))];
  applyEdits(writes);
  const models = (await loadJobs(jobs)).models.map((each) => ({
    ...each,
    setup: setupOf(each.job),
  }));
  const outcome = { root, config: config.label, project, models, report };
  const snippet = firstSnippet(models, project);
  return {
    ...report,
    config: config.label,
    changed: writes.map(({ path }) => displayPath(cwd, path)),
    steps: [...remainingSteps(outcome), ...(snippet?.steps ?? [])],
    snippet: snippet?.snippet ?? null,
    tip: svgTip(outcome) ?? null,
  };
}

/** The report of an init that failed, and so changed none of the project's own files. */
export function unfinished(report: Report): InitReport {
  return { ...report, config: null, changed: [], steps: [], snippet: null, tip: null };
}
