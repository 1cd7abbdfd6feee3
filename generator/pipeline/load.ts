// From a file on the disk to its model: the part of the pipeline that every command shares.
import { InputError, type Problem } from "../base/problems.js";
import type { Source } from "../read/find/source.js";
import { buildModel, namingQuery, type ModelInput } from "../model/index.js";
import type { Model } from "../model/types.js";
import { convertsInputs, type Job } from "../project/config/options.js";
import type { Naming, NamingQuery } from "../read/naming/types.js";
import type { RiveDocument } from "../read/riv/document.js";
import { readRiv } from "../read/riv/index.js";

export interface LoadedModel {
  /** The file that the generated code loads. Under `convertInputs`, that is the converted copy. */
  readonly source: Source;
  /** Under `convertInputs`, the user's own file. */
  readonly original?: Source | undefined;
  readonly document: RiveDocument;
  readonly model: Model;
  readonly warnings: Problem[];
  readonly notices: Problem[];
}

type ModelOptions = Pick<
  ModelInput,
  "kind" | "renames" | "narrowInputs" | "icons" | "convertInputs"
>;

/** The settings of a job that change its model. */
export function modelOptionsOf(job: Job): ModelOptions {
  const { kind, settings } = job;
  const { rename: renames, narrowInputs, icons } = settings;
  return { kind, renames, narrowInputs, icons, convertInputs: convertsInputs(job) };
}

export async function loadModel(source: Source, options: ModelOptions): Promise<LoadedModel> {
  if (!options.convertInputs)
    return modelOf(source, readRiv(source.riv.bytes, source.riv.label), options);
  const { convertSource } = await import("./conversion.js");
  const copy = convertSource(source);
  const loaded = await modelOf(copy.source, copy.document, options);
  return { ...loaded, original: source, warnings: [...copy.warnings, ...loaded.warnings] };
}

async function modelOf(
  source: Source,
  document: RiveDocument,
  options: ModelOptions,
): Promise<LoadedModel> {
  const query = (source.naming ?? source.features) && namingQuery(source, document);
  const naming = query && (await loadNaming(source, query));
  const { featured, notices = [] } = query ? await loadFeatures(source, query, naming) : {};
  const built = buildModel({ source, document, naming, featured, ...options });
  return { source, document, ...built, notices: [...built.notices, ...notices] };
}

type Query = Omit<NamingQuery, "file">;

async function loadNaming(source: Source, query: Query): Promise<Naming | undefined> {
  if (!source.naming) return undefined;
  if (source.namingIsShared && query.inputs.length === 0) return undefined;
  const { NoMapping, readNaming } = await import("../read/naming/index.js");
  try {
    return readNaming(source.naming.bytes, { ...query, file: source.naming.label });
  } catch (error) {
    if (error instanceof NoMapping && source.namingIsShared) return undefined;
    throw error;
  }
}

/** The vendor lists colours in `FEATURES.md`. It is no naming file, so it is the last resort. */
async function loadFeatures(
  { features }: Source,
  query: Query,
  naming: Naming | undefined,
): Promise<Pick<ModelInput, "featured"> & { notices: Problem[] }> {
  const lacksNames = (input: string) => {
    const named = new Set(naming?.inputs.get(input)?.map(({ value }) => value));
    return [...(query.fileNames?.get(input) ?? [])].some(
      ([value, name]) => !name && !named.has(value),
    );
  };
  const wanted = ["ColorStyle", "BackgroundStyle"].filter(lacksNames);
  if (!features || wanted.length === 0) return { notices: [] };
  const { NoMapping, readNaming } = await import("../read/naming/index.js");
  const file = features.label;
  try {
    // Other lists in it, such as those of steps, are none of our business.
    const { inputs } = readNaming(features.bytes, {
      ...query,
      file,
      inputs: wanted,
      defaultInput: undefined,
    });
    const notices = Array.from(inputs, ([input, [first]]) => ({
      file,
      line: first?.line,
      cause: `The names of ${input} come from here, and are unchecked, since the file's animation names do not describe them.`,
      mend: "Compare them with the pictures in omnifx-codegen preview.",
    }));
    return { featured: inputs, notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { notices: error instanceof NoMapping ? [] : [error.problem] };
  }
}
