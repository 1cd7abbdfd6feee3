import { sep } from "node:path";
import { uniqueBy } from "../base/lists.js";
import { collectErrors, describeProblem, type Problem } from "../base/problems.js";
import { resolveJobs } from "../project/config/jobs.js";
import { pathOf, type GenerateOptions, type Job } from "../project/config/options.js";
import { checkAbsent } from "./absent-sources.js";
import { removeUnusedRuntime } from "./clean-up.js";
import { joinEditProblems } from "./edited-files.js";
import { GenerateError, type Report } from "./report.js";
import { runJob } from "./run-job.js";
import { startRun } from "./run.js";
import { setUp, type Setup } from "./setup.js";
import { shareRuntime } from "./share-runtime.js";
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
  options: Pick<GenerateOptions, "check" | "force"> = {},
): Promise<Report> {
  const run = startRun(jobs, options);
  const { report } = run;
  const step = (work: () => unknown) => collectErrors(report.errors, work);

  // Each job sees the app as it was before any of them wrote.
  const setups: Setup[] = [];
  for (const job of innermostFirst(jobs)) await step(() => setups.push(setUp(job)));
  for (const setup of await shareRuntime(setups)) await step(() => runJob(setup, run));
  for (const setup of setups.filter(({ job }) => job.settings.ifPresent)) {
    await step(() => checkAbsent(setup, run));
  }
  const config = jobs[0]?.config;
  if (config?.runsAllEntries && report.errors.length === 0)
    await step(() => removeUnlisted(config, run));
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
