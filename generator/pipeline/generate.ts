import { statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { uniqueBy } from "../base/lists.js";
import { displayPath, isSamePath } from "../base/paths.js";
import { describeProblem, InputError, unlessBad, type Problem } from "../base/problems.js";
import { foldersIn } from "../base/walk.js";
import { OutputFolder } from "../output/write/folder.js";
import { resolveJobs } from "../project/config/jobs.js";
import type { GenerateOptions, Job } from "../project/config/options.js";
import type { RivFile, Source } from "../read/find/index.js";
import { PackNotFound } from "../read/find/pack.js";
import { checkAbsent } from "./absent.js";
import { removeOrphans, removeUnusedRuntime } from "./clean-up.js";
import { joinEditProblems } from "./edited.js";
import { updateOutput } from "./output.js";
import { emptyReport, GenerateError, type Report } from "./report.js";
import { setUp, type Setup } from "./setup.js";
import { shareRuntime } from "./share-runtime.js";
import { attempt, findSources } from "./sources.js";
import { removeUnlisted } from "./unlisted.js";

/**
 * Does what the `omnifx-codegen` command does. One bad file does not stop the others; when they
 * are done, it throws a `GenerateError`. Options that make no sense throw a `UsageError`.
 */
export async function generate(options: GenerateOptions = {}): Promise<Report> {
  const report = await runJobs(await resolveJobs(options), options);
  const [first] = report.errors;
  if (first) throw new GenerateError(first, report);
  return report;
}

/** Like `generate`, but bad input only shows in the report's `errors`. */
export async function runJobs(
  jobs: readonly Job[],
  { check = false, force = false }: Pick<GenerateOptions, "check" | "force"> = {},
): Promise<Report> {
  const report = emptyReport();
  const run: Run = {
    jobs,
    check,
    force,
    report,
    owners: new Map(),
    updated: new Set(),
    visited: new Set(),
    hasMoved: false,
  };
  const step = (work: () => unknown) => attempt(report.errors, work);

  // Each job sees the app as it was before any of them wrote.
  const setups: Setup[] = [];
  for (const job of innermostFirst(jobs)) await step(() => setups.push(setUp(job)));
  for (const setup of await shareRuntime(setups)) await step(() => runJob(setup, run));
  for (const setup of setups.filter(({ job }) => job.settings.ifPresent)) {
    await step(() => checkAbsent(setup, run));
  }
  const config = jobs[0]?.config;
  if (config?.isWhole && report.errors.length === 0) await step(() => removeUnlisted(config, run));
  for (const { out, job } of uniqueBy(setups, ({ out }) => out)) {
    await step(() =>
      removeUnusedRuntime({ out, root: job.root, strict: job.settings.strict }, run),
    );
  }
  // Outputs share files and an app, so several can meet one problem.
  const once = (problems: Problem[]) => joinEditProblems(uniqueBy(problems, describeProblem));
  return {
    ...report,
    notices: once(report.notices),
    warnings: once(report.warnings),
    errors: once(report.errors),
  };
}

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
}

const pathOf = ({ root, spec }: Job) => resolve(root, spec);

/** A file's own entry wins over that of its folder, by claiming the output folder before it. */
function innermostFirst(jobs: readonly Job[]): Job[] {
  const paths = jobs.map(pathOf);
  const countInside = (job: Job, path = pathOf(job) + sep) =>
    job.kind === "file" ? paths.filter((each) => each.startsWith(path)).length : 0;
  return jobs
    .map((job) => ({ job, inside: countInside(job) }))
    .sort((a, b) => a.inside - b.inside)
    .map(({ job }) => job);
}

async function runJob(setup: Setup, run: Run): Promise<void> {
  const { job, out } = setup;
  const { check, force, report } = run;
  const found = await findSources(job, run.jobs).catch(mentionIfPresent);
  if (!found) return void report.absent.push(job.spec);
  const path = pathOf(job);
  const isFolder = job.kind === "file" && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const { files, sourceFolder } = isFolder
    ? { files: found, sourceFolder: path }
    : await asInFolder(found, setup, run);
  for (const file of files) {
    await attempt(report.errors, async () => {
      const source = file.load();
      if (!claimFolder(source, setup, isFolder === true, run)) return;
      const outcome = await updateOutput({ source, setup, check, force, sourceFolder }, report);
      if (outcome === "absent") return void report.absent.push(job.spec);
      for (const folders of [run.updated, run.visited]) folders.add(join(out, source.name));
      run.hasMoved ||= outcome === "moved";
      report.toInstall.push(...setup.toInstall.filter((name) => !report.toInstall.includes(name)));
    });
  }
  if (isFolder) removeOrphans(setup, path, files, run);
}

/**
 * A file that is also generated with its folder keeps the name that it has there. That is
 * `dark-logo` for `dark/logo.riv`, if the folder has a `light/logo.riv` too.
 */
async function asInFolder(
  files: RivFile[],
  { job, out }: Setup,
  { jobs }: Run,
): Promise<{ files: RivFile[]; sourceFolder: string | undefined }> {
  const [file] = files;
  const alone = { files, sourceFolder: undefined };
  // An entry of its own keeps the file's own name.
  if (!file || job.kind === "pack" || (job.own && !job.listedFolder)) return alone;
  const earlier = foldersIn(out)
    .filter((name) => name === file.name || name.includes(`-${file.name}`))
    .flatMap((name) => unlessBad(() => new OutputFolder(join(out, name), job.root)) ?? [])
    .filter((folder) => isSamePath(folder.pathOf("source") ?? "", pathOf(job)))
    .map((folder) => folder.pathOf("folder"));
  const spec = job.listedFolder ?? (earlier.includes(undefined) ? undefined : earlier[0]);
  if (spec === undefined) return alone;
  const all = await findSources({ ...job, spec }, jobs);
  const same = all?.find(({ label }) => label === file.label);
  return same ? { files: [same], sourceFolder: resolve(job.root, spec) } : alone;
}

function mentionIfPresent(error: unknown): never {
  if (!(error instanceof PackNotFound)) throw error;
  const hint =
    "If you keep it out of git on purpose, pass --if-present to keep the earlier output.";
  throw new PackNotFound({ ...error.problem, mend: `${error.problem.mend} ${hint}` });
}

/**
 * One file may be listed twice, for two copies. Two that differ cannot share an output folder.
 * Gives false for a file of a folder that an entry of its own has generated with other settings.
 */
function claimFolder({ name, riv }: Source, setup: Setup, isFolder: boolean, run: Run): boolean {
  const { out, key, job } = setup;
  const directory = join(out, name);
  const owner = run.owners.get(directory.toLowerCase());
  const label = displayPath(job.root, directory);
  if (owner && owner.source !== riv.label) {
    throw new InputError({
      file: riv.label,
      cause: `Its output folder, ${label}, is already used by ${owner.source}.`,
      mend: "Rename one of the files, or give each its own output folder.",
    });
  }
  if (owner && owner.setup.key !== key) {
    const other = owner.setup.job;
    if (isFolder && (other.kind === "pack" || pathOf(other) !== pathOf(job))) return false;
    throw new InputError({
      file: riv.label,
      cause: `It is listed twice with different settings, and both would write ${label}.`,
      mend: 'Remove one of the two, or give each its own "out".',
    });
  }
  run.owners.set(directory.toLowerCase(), { source: riv.label, setup });
  return true;
}
