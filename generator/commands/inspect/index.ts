import { existsSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { InputError, onDisk } from "../../base/problems.js";
import { resolveJobs } from "../../project/config/jobs.js";
import { findPack, findRivFiles, type Source } from "../../read/find/index.js";
import { loadModel, type LoadedModel } from "../../pipeline/load.js";
import { findPackOf } from "../../pipeline/sources.js";
import { describeFile } from "./describe.js";
import type { Inspection, InspectOptions } from "./types.js";

/**
 * Describes Rive files, the files below a folder, or packs by zip or by name. A file that cannot
 * be read gives `{ file, error }` and stops no other.
 */
export async function inspect(
  files: string | readonly string[],
  options: InspectOptions = {},
): Promise<Inspection[]> {
  const results: Inspection[] = [];
  for await (const result of inspectEach([files].flat(), options)) results.push(result);
  return results;
}

/** One file at a time, so that a large folder is never in memory at once. */
export async function* inspectEach(
  specs: readonly string[],
  options: InspectOptions,
): AsyncGenerator<Inspection> {
  for (const spec of specs) {
    try {
      for (const { file, load } of find(spec, options)) {
        try {
          yield describeFile(file, await read(await load()));
        } catch (error) {
          yield failure(file, error);
        }
      }
    } catch (error) {
      yield failure(spec, error);
    }
  }
}

function failure(file: string, error: unknown): Inspection {
  if (!(error instanceof InputError)) throw error;
  return { file, error: `${error.problem.cause} ${error.problem.mend}` };
}

function find(spec: string, { cwd: given = ".", naming, sample, config }: InspectOptions) {
  const cwd = resolve(given);
  const path = resolve(cwd, spec);
  const isName = !/[/\\.]/.test(spec) && (sample || !existsSync(path));
  if (isName)
    return [{ file: spec, load: () => findByName(spec, { cwd, naming, sample, config }) }];
  if (/\.zip($|[/\\])/i.test(spec)) {
    return [{ file: spec, load: () => findPack(spec, { cwd, naming, sample }) }];
  }
  const found = findRivFiles(spec, { cwd, naming });
  const isFolder = onDisk(spec, () => statSync(path, { throwIfNoEntry: false })?.isDirectory());
  return found.map(({ label, load }) => {
    const inside = relative(path, resolve(cwd, label)).replaceAll(sep, "/");
    return { file: isFolder ? `${spec.replace(/[/\\]$/, "")}/${inside}` : spec, load };
  });
}

/** The pack that generating would use. A plain search may find its copy, which has no names. */
async function findByName(pack: string, options: InspectOptions): Promise<Source> {
  const jobs = await resolveJobs({ ...options, pack }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    const { file, cause } = error.problem;
    throw new InputError({ ...error.problem, cause: `${file} cannot be used. ${cause}` });
  });
  return findPackOf(jobs[0] ?? { spec: pack, root: resolve(options.cwd ?? "."), settings: {} });
}

/** A fault in `NAMING.md` is only a warning here: the file's values are what it takes to mend it. */
async function read(source: Source): Promise<LoadedModel> {
  try {
    return await loadModel(source, { kind: "file" });
  } catch (error) {
    if (!(error instanceof InputError) || error.problem.file !== source.naming?.label) throw error;
    const loaded = await loadModel({ ...source, naming: undefined }, { kind: "file" });
    return { ...loaded, warnings: [error.problem, ...loaded.warnings] };
  }
}
