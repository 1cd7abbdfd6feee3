// From a file on the disk to its model: the part of the pipeline that every command shares.
import type { Problem } from "../base/problems.js";
import type { Source } from "../read/find/source.js";
import { buildModel, namingQuery, type ModelInput } from "../model/index.js";
import type { Model } from "../model/types.js";
import type { Naming } from "../read/naming/types.js";
import type { RiveDocument } from "../read/riv/document.js";
import { readRiv } from "../read/riv/index.js";

export interface LoadedModel {
  readonly source: Source;
  readonly document: RiveDocument;
  readonly model: Model;
  readonly warnings: Problem[];
}

export async function loadModel(
  source: Source,
  options: Pick<ModelInput, "kind" | "renames">,
): Promise<LoadedModel> {
  const document = readRiv(source.riv.bytes, source.riv.label);
  const naming = await loadNaming(source, document);
  return { source, document, ...buildModel({ source, document, naming, ...options }) };
}

async function loadNaming(source: Source, document: RiveDocument): Promise<Naming | undefined> {
  if (!source.naming) return undefined;
  const query = { ...namingQuery(source, document), file: source.naming.label };
  if (source.namingIsShared && query.inputs.length === 0) return undefined;
  const { NoMapping, readNaming } = await import("../read/naming/index.js");
  try {
    return readNaming(source.naming.bytes, query);
  } catch (error) {
    if (error instanceof NoMapping && source.namingIsShared) return undefined;
    throw error;
  }
}
