import { resolve } from "node:path";
import { UsageError } from "../base/problems.js";
import type { GenerateOptions, Job } from "./options.js";

/** The work that the options ask for. */
export async function resolveJobs(options: GenerateOptions): Promise<Job[]> {
  const { cwd = ".", pack = [], riv = [], check, ...settings } = options;
  const root = resolve(cwd);
  const jobs = [
    ...[pack].flat().map((spec): Job => ({ kind: "pack", spec, root, settings })),
    ...[riv].flat().map((spec): Job => ({ kind: "file", spec, root, settings })),
  ];
  if (jobs.length === 0)
    throw new UsageError("Name a pack with --pack, or a Rive file with --riv.");
  return jobs;
}
