import { resolve } from "node:path";
import type { Job } from "../project/config/options.js";
import {
  findPack,
  findRivFiles,
  PackNotFound,
  type RivFile,
  type Source,
} from "../read/find/index.js";

/**
 * The files that a job means, or nothing if they are not there and `ifPresent` allows that.
 *
 * @param all Every job of the run, since a copy that one of them made is no source for another.
 */
export async function findSources(job: Job, all: readonly Job[]): Promise<RivFile[] | undefined> {
  const { kind, spec, settings } = job;
  const options = findOptions(job, all);
  try {
    if (kind === "file") return findRivFiles(spec, options);
    const source = await findPack(spec, options);
    return [{ label: source.riv.label, name: source.name, load: () => source }];
  } catch (error) {
    if (error instanceof PackNotFound && settings.ifPresent) return undefined;
    throw error;
  }
}

/** The pack of a job that stands alone, which must be there. */
export function findPackOf(job: Omit<Job, "kind">): Promise<Source> {
  return findPack(job.spec, findOptions(job, [job]));
}

function findOptions({ root, settings }: Omit<Job, "kind">, all: readonly Omit<Job, "kind">[]) {
  const copies = all.flatMap((each) =>
    each.settings.copyTo === undefined ? [] : resolve(each.root, each.settings.copyTo),
  );
  return { cwd: root, naming: settings.naming, sample: settings.sample, copies };
}
