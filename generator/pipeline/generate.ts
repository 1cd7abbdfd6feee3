import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { displayPath } from "../base/paths.js";
import { InputError, onDisk } from "../base/problems.js";
import { resolveJobs } from "../project/config/jobs.js";
import type { GenerateOptions, Job } from "../project/config/options.js";
import type { Source } from "../read/find/index.js";
import { OutputFolder, planFiles, readManifest } from "../output/write/index.js";
import { settle, updateOutput } from "./output.js";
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
  const report = emptyReport();
  const { errors } = report;

  // Each job sees the app as it was before any of them wrote.
  const setups: Setup[] = [];
  for (const job of jobs) await attempt(errors, () => setups.push(setUp(job)));
  const owners = new Map<string, { source: string; key: string }>();

  async function update(source: Source, setup: Setup, sourceFolder?: string): Promise<void> {
    const directory = join(setup.out, source.name);
    const owner = owners.get(directory.toLowerCase());
    if (owner?.source === source.riv.label && owner.key === setup.key) return;
    if (owner) {
      throw new InputError({
        file: source.riv.label,
        cause: `Its output folder, ${displayPath(setup.job.root, directory)}, is already that of ${owner.source}.`,
        mend: "Rename one of the files, or give each its own output folder.",
      });
    }
    owners.set(directory.toLowerCase(), { source: source.riv.label, key: setup.key });
    await updateOutput({ source, setup, check, sourceFolder }, report);
    report.toInstall.push(...setup.toInstall.filter((name) => !report.toInstall.includes(name)));
  }

  async function run(setup: Setup): Promise<void> {
    const { job, out } = setup;
    const files = await findSources(job, jobs);
    if (!files) return void report.absent.push(job.spec);
    const path = resolve(job.root, job.spec);
    const isFolder =
      job.kind === "file" && statSync(path, { throwIfNoEntry: false })?.isDirectory();
    const from = isFolder ? relative(join(out, "any"), path).split(sep).join("/") : undefined;
    for (const file of files) await attempt(errors, () => update(file.load(), setup, from));
    // Under `ifPresent`, a file that is missing here may be present in another checkout.
    if (from === undefined || job.settings.ifPresent) return;
    removeOrphans(setup, from, new Set(files.map(({ name }) => name.toLowerCase())), check, report);
  }

  for (const setup of setups) await attempt(errors, () => run(setup));
  return report;
}

/** Clears the output of files that have left a `--riv` folder. */
function removeOrphans(
  { out, job }: Setup,
  from: string,
  names: ReadonlySet<string>,
  check: boolean,
  report: Report,
): void {
  const label = displayPath(job.root, out);
  const entries = existsSync(out)
    ? onDisk(label, () => readdirSync(out, { withFileTypes: true }))
    : [];
  for (const entry of entries) {
    if (!entry.isDirectory() || names.has(entry.name.toLowerCase())) continue;
    const place = [join(out, entry.name), `${label}/${entry.name}`] as const;
    if (readManifest(...place)?.folder !== from) continue;
    const folder = new OutputFolder(...place);
    report.removed.push(...settle(folder, planFiles(folder, []), undefined, check, report).removed);
  }
}
