// From flags, or the app's config, to models: for the commands that read packs and generate nothing.
import { collectErrors, type Problem } from "../base/problems.js";
import { resolveJobs } from "../project/config/jobs.js";
import type { GenerateOptions, Job } from "../project/config/options.js";
import type { Source } from "../read/find/index.js";
import { loadModel, modelOptionsOf, type LoadedModel } from "./load.js";
import { findSources } from "./sources.js";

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
  const seen = new Set<string>();

  async function add(job: Job, source: Source): Promise<void> {
    const options = modelOptionsOf(job);
    // A config may list one pack twice, for two output folders.
    const key = JSON.stringify([source.paths, source.riv.label, options]);
    if (seen.has(key)) return;
    seen.add(key);
    selection.models.push({ job, ...(await loadModel(source, options)) });
  }

  for (const job of jobs) {
    await collectErrors(selection.errors, async () => {
      const files = await findSources(job, jobs);
      if (!files) selection.absent.push(job.spec);
      for (const file of files ?? [])
        await collectErrors(selection.errors, () => add(job, file.load()));
    });
  }
  return selection;
}
