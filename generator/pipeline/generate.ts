import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { uniqueBy } from "../base/lists.js";
import { displayPath, relativePath } from "../base/paths.js";
import { describeProblem, InputError, type Problem } from "../base/problems.js";
import { resolveJobs } from "../project/config/jobs.js";
import type { GenerateOptions, Job } from "../project/config/options.js";
import type { Source } from "../read/find/index.js";
import { PackNotFound } from "../read/find/pack.js";
import { removeOrphans, removeUnusedRuntime } from "./clean-up.js";
import { updateOutput } from "./output.js";
import { emptyReport, GenerateError, type Report } from "./report.js";
import { setUp, type Setup } from "./setup.js";
import { attempt, findSources } from "./sources.js";

/**
 * Does what the `omnifx-codegen` command does. One bad file does not stop the others; when they
 * are done, it throws a `GenerateError`. Options that make no sense throw a `UsageError`.
 */
export async function generate(options: GenerateOptions = {}): Promise<Report> {
  const report = await runJobs(await resolveJobs(options), options.check === true);
  const [first] = report.errors;
  if (first) throw new GenerateError(first, report);
  return report;
}

/** Like `generate`, but bad input only shows in the report's `errors`. */
export async function runJobs(jobs: readonly Job[], check: boolean): Promise<Report> {
  const run: Run = { jobs, check, report: emptyReport(), owners: new Map() };
  const { report } = run;

  // Each job sees the app as it was before any of them wrote.
  const setups: Setup[] = [];
  for (const job of jobs) await attempt(report.errors, () => setups.push(setUp(job)));
  for (const setup of setups) await attempt(report.errors, () => runJob(setup, run));
  for (const setup of uniqueBy(setups, ({ out }) => out)) {
    await attempt(report.errors, () => removeUnusedRuntime(setup, check, report));
  }
  // Outputs share files and an app, so several can meet one problem.
  const once = (problems: Problem[]) => uniqueBy(problems, describeProblem);
  return {
    ...report,
    notices: once(report.notices),
    warnings: once(report.warnings),
    errors: once(report.errors),
  };
}

interface Run {
  readonly jobs: readonly Job[];
  readonly check: boolean;
  readonly report: Report;
  /** What has claimed each output folder, by its path in lower case. */
  readonly owners: Map<string, { source: string; key: string }>;
}

async function runJob(setup: Setup, run: Run): Promise<void> {
  const { job, out } = setup;
  const { check, report } = run;
  const files = await findSources(job, run.jobs).catch(mentionIfPresent);
  if (!files) return void report.absent.push(job.spec);
  const path = resolve(job.root, job.spec);
  const isFolder = job.kind === "file" && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const sourceFolder = isFolder ? `../${relativePath(out, path)}` : undefined;
  for (const file of files) {
    await attempt(report.errors, async () => {
      const source = file.load();
      claimFolder(source, setup, run);
      await updateOutput({ source, setup, check, sourceFolder }, report);
      report.toInstall.push(...setup.toInstall.filter((name) => !report.toInstall.includes(name)));
    });
  }
  // Under `ifPresent`, a file that is missing here may be present in another checkout.
  if (!isFolder || job.settings.ifPresent) return;
  removeOrphans(setup, { path, outputs: files.map(({ name }) => join(out, name)) }, check, report);
}

function mentionIfPresent(error: unknown): never {
  if (!(error instanceof PackNotFound)) throw error;
  const hint =
    "If you keep it out of git on purpose, pass --if-present to keep the earlier output.";
  throw new PackNotFound({ ...error.problem, mend: `${error.problem.mend} ${hint}` });
}

/** One file may be listed twice, for two copies. Two that differ cannot share an output folder. */
function claimFolder({ name, riv }: Source, { out, key, job }: Setup, { owners }: Run): void {
  const directory = join(out, name);
  const owner = owners.get(directory.toLowerCase());
  if (owner && (owner.source !== riv.label || owner.key !== key)) {
    throw new InputError({
      file: riv.label,
      cause: `Its output folder, ${displayPath(job.root, directory)}, is already used by ${owner.source}.`,
      mend: "Rename one of the files, or give each its own output folder.",
    });
  }
  owners.set(directory.toLowerCase(), { source: riv.label, key });
}
