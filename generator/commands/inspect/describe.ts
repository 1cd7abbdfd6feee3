// Lists come from the document, which has everything. Paths and named values come from the model,
// which has what an app can reach: of two things with one name, only the first.

import { shortest } from "../../model/branches.js";
import type { ArtboardModel, Model } from "../../model/types.js";
import type { LoadedModel } from "../../pipeline/load.js";
import { uniqueName } from "../../read/riv/data.js";
import type { Artboard, RiveDocument } from "../../read/riv/document.js";
import type { InspectedArtboard, InspectedFile, InspectedInput } from "./types.js";

export function describeFile(file: string, loaded: LoadedModel): InspectedFile {
  const { document, model, warnings } = loaded;
  const artboardOf = takerByName(model.artboards);
  const viewModelOf = takerByName(model.viewModels);
  const describeInput = inputDescriber(model);
  return {
    file,
    format: document.version,
    pack: model.pack && { artboard: model.pack.artboard, stateMachine: model.pack.stateMachine },
    artboards: document.artboards.map((artboard) =>
      describeArtboard(artboard, artboardOf(artboard.name), document, describeInput),
    ),
    viewModels: document.viewModels.map(({ name, global, instances, properties }) => ({
      name,
      global,
      instances,
      properties: properties.map(({ name, type, reference }) => ({
        name,
        type,
        enum: type === "enum" ? document.enums[reference]?.name : undefined,
        viewModel: type === "viewModel" ? document.viewModels[reference]?.name : undefined,
      })),
      paths: viewModelOf(name)?.paths.map(({ name, type }) => ({ path: name, type })) ?? [],
    })),
    enums: document.enums,
    assets: document.assets.map(({ name, kind, location, id }) => ({
      name,
      kind,
      location,
      uniqueName: uniqueName({ name, id }),
    })),
    warnings,
  };
}

/** Gives each item once, to the first that asks for its name. */
function takerByName<Item extends { name: string }>(items: readonly Item[]) {
  const left = new Map(items.map((item) => [item.name, item]));
  return (name: string) => {
    const item = left.get(name);
    left.delete(name);
    return item;
  };
}

function inputDescriber({ valueSets, suggestedSets }: Model) {
  const named = new Map(
    [...valueSets, ...suggestedSets].map(({ input, members }) => [
      input,
      members.map(({ id, value }) => ({ name: id, value })),
    ]),
  );
  return ({ name, type, default: initial }: InspectedInput): InspectedInput => ({
    name,
    type,
    default: initial,
    values: type === "number" ? named.get(name) : undefined,
  });
}

function describeArtboard(
  artboard: Artboard,
  reachable: ArtboardModel | undefined,
  document: RiveDocument,
  describeInput: (input: InspectedInput) => InspectedInput,
): InspectedArtboard {
  return {
    name: artboard.name,
    width: shortest(artboard.width),
    height: shortest(artboard.height),
    defaultStateMachine: artboard.stateMachines[artboard.defaultStateMachine]?.name,
    viewModel: document.viewModels[artboard.viewModel]?.name,
    animations: artboard.animations.map(({ name, duration, loops }) => ({
      name,
      duration: Math.round(duration),
      loops,
    })),
    stateMachines: artboard.stateMachines.map(({ name, inputs, layers }) => {
      const played = layers.flatMap(({ states }) => states.flatMap((s) => s.animation?.name ?? []));
      return {
        name,
        inputs: inputs.flatMap((input) => (input ? describeInput(input) : [])),
        states: Array.from(new Set(played), (name) => ({ name })),
      };
    }),
    events: artboard.events,
    textRuns: artboard.textRuns,
    nestedInputs: (reachable?.nestedInputs ?? []).map((input) => ({
      path: input.path,
      ...describeInput(input),
    })),
    nestedTextRuns: (reachable?.textRuns ?? []).flatMap(({ path, name, text }) =>
      path === "" ? [] : { path, name, text },
    ),
  };
}
