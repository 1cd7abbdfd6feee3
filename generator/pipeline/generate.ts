import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { displayPath } from "../base/paths.js";
import { InputError, onDisk } from "../base/problems.js";
import { resolveJobs } from "../config/jobs.js";
import type { GenerateOptions, Job } from "../config/options.js";
import { findPack, findRivFiles, PackNotFound, type Source } from "../find/index.js";
import { OutputFolder, planFiles, readManifest } from "../write/index.js";
import { settle, updateOutput } from "./output.js";
import { GenerateError, type Report } from "./report.js";
import { setUp, type Setup } from "./setup.js";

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
  const report: Report = {
    outputs: [],
    absent: [],
    removed: [],
    toInstall: [],
    warnings: [],
    errors: [],
  };
  const attempt = async (work: () => Promise<void> | void) => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report.errors.push(error.problem);
    }
  };

  // Bad usage is found before anything is written.
  const setups: Setup[] = [];
  for (const job of jobs) await attempt(async () => void setups.push(await setUp(job)));
  const copies = setups.flatMap(({ copyTo }) => copyTo ?? []);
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

  async function runPack(setup: Setup): Promise<void> {
    const { spec, root, settings } = setup.job;
    const { naming, sample } = settings;
    try {
      await update(await findPack(spec, { cwd: root, naming, sample, copies }), setup);
    } catch (error) {
      if (!(error instanceof PackNotFound && settings.ifPresent)) throw error;
      report.absent.push(spec);
    }
  }

  async function runFiles(setup: Setup): Promise<void> {
    const { spec, root, settings } = setup.job;
    const path = resolve(root, spec);
    if (settings.ifPresent && !existsSync(path)) return void report.absent.push(spec);
    const files = findRivFiles(spec, { cwd: root, naming: settings.naming, copies });
    const isFolder = onDisk(spec, () => statSync(path).isDirectory());
    const from = isFolder ? relative(join(setup.out, "any"), path).split(sep).join("/") : undefined;
    for (const file of files) await attempt(() => update(file.load(), setup, from));
    if (from === undefined || settings.ifPresent) return;
    const names = new Set(files.map(({ name }) => name.toLowerCase()));
    await attempt(() => removeOrphans(setup, from, names, check, report));
  }

  for (const setup of setups)
    await attempt(() => (setup.job.kind === "pack" ? runPack : runFiles)(setup));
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
