// From flags, or the app's config, to models: for the commands that read packs and generate nothing.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, type Problem } from "../base/problems.js";
import { resolveJobs } from "../config/jobs.js";
import type { GenerateOptions, Job } from "../config/options.js";
import { findPack, findRivFiles, PackNotFound, type Source } from "../find/index.js";
import { loadModel, type LoadedModel } from "./load.js";

export interface Selected extends LoadedModel {
  readonly job: Job;
}

export interface Selection {
  /** Each file once, in the order asked for. */
  readonly models: Selected[];
  /** The packs and files that `ifPresent` passed over. */
  readonly absent: string[];
  /** One bad file does not stop the others. */
  readonly errors: Problem[];
}

/** The models that generating with these options would use. Bad usage throws a `UsageError`. */
export async function selectModels(options: GenerateOptions): Promise<Selection> {
  return loadJobs(await resolveJobs(options, "flag"));
}

export async function loadJobs(jobs: readonly Job[]): Promise<Selection> {
  const selection: Selection = { models: [], absent: [], errors: [] };
  const copies = jobs.flatMap(({ root, settings: { copyTo } }) =>
    copyTo === undefined ? [] : resolve(root, copyTo),
  );
  const seen = new Set<string>();

  async function add(job: Job, read: () => Source | Promise<Source>): Promise<void> {
    const source = await read();
    const { kind, settings } = job;
    // A config may list one pack twice, for two output folders.
    const key = JSON.stringify([source.paths, source.riv.label, kind, settings.rename]);
    if (seen.has(key)) return;
    seen.add(key);
    selection.models.push({
      job,
      ...(await loadModel(source, { kind, renames: settings.rename })),
    });
  }

  async function attempt(job: Job, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof PackNotFound && job.settings.ifPresent) selection.absent.push(job.spec);
      else selection.errors.push(error.problem);
    }
  }

  for (const job of jobs) {
    const { spec, root, settings } = job;
    const options = { cwd: root, naming: settings.naming, sample: settings.sample, copies };
    await attempt(job, async () => {
      if (job.kind === "pack") return add(job, () => findPack(spec, options));
      if (settings.ifPresent && !existsSync(resolve(root, spec))) selection.absent.push(spec);
      else
        for (const file of findRivFiles(spec, options))
          await attempt(job, () => add(job, file.load));
    });
  }
  return selection;
}
