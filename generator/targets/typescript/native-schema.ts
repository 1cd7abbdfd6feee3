import { ESCAPERS } from "../../base/escape.js";
import { groupBy, uniqueBy } from "../../base/lists.js";
import type {
  ArtboardModel,
  EventModel,
  InputModel,
  Model,
  Named,
  PropertyModel,
} from "../../model/types.js";
import { machineWithoutInputs } from "../native/layer.js";
import { referencedAssets } from "../native/names.js";
import { assetNames } from "./file-schema.js";

const { ts, tsKey } = ESCAPERS;

const VALUE_KINDS = ["number", "string", "boolean", "color", "enum"];

const union = (items: readonly Named[]) => items.map(({ name }) => ts(name)).join(" | ") || "never";

/** The file's names, as TypeScript types. */
export function describeNativeFile(model: Model, hasInputs: boolean) {
  const keys = assetNames(model.assets);
  const bound = new Set(model.artboards.map(({ viewModel }) => viewModel?.id));
  const inputs = model.artboards.flatMap(({ stateMachines, nestedInputs }) => [
    ...stateMachines.flatMap((machine) => machine.inputs),
    ...nestedInputs,
  ]);
  return {
    usesSets: inputs.some(({ valueSet }) => valueSet !== undefined),
    referenced: referencedAssets(model).map((asset) => ({ ...asset, key: keys.get(asset) })),
    artboards: model.artboards.map((artboard) => ({
      ...describeArtboard(model, artboard),
      defaultMachine: hasInputs ? artboard.defaultStateMachine : machineWithoutInputs(artboard),
    })),
    viewModels: model.viewModels
      .filter(({ id }) => bound.has(id))
      .map(({ id, paths, properties }) => ({
        id,
        paths: paths.map((path) => ({
          name: path.name,
          // Only a view model's own properties carry the named values of a converted input.
          type: propertyType(model, properties.find(({ name }) => name === path.name) ?? path),
        })),
        values: paths.filter(({ type }) => VALUE_KINDS.includes(type)),
      })),
  };
}

function describeArtboard(model: Model, artboard: ArtboardModel) {
  const { name, stateMachines, nestedInputs, textRuns, events, viewModel } = artboard;
  const group = (name: string, inputs: readonly InputModel[]) => ({
    name,
    inputs: inputs.map((input) => ({ name: input.name, type: inputType(input) })),
  });
  const runs = groupBy(textRuns, ({ path }) => path);
  return {
    name,
    machines: stateMachines.map((machine) => group(machine.name, machine.inputs)),
    nested: Array.from(
      groupBy(nestedInputs, ({ path }) => path),
      ([path, inputs]) => group(path, inputs),
    ),
    textRuns: union(runs.get("") ?? []),
    nestedTextRuns: [...runs].flatMap(([path, each]) =>
      path ? { name: path, type: union(each) } : [],
    ),
    events: uniqueBy(events.map(eventType), (type) => type),
    viewModel: viewModel?.id,
    instances: union(model.viewModels.find(({ id }) => id === viewModel?.id)?.instances ?? []),
  };
}

function inputType({ type, valueSet }: InputModel): string {
  if (type === "trigger") return ts(type);
  return valueSet === undefined ? type : `values.${valueSet}`;
}

function propertyType(model: Model, property: PropertyModel): string {
  if (property.valueSet !== undefined) return `{ number: values.${property.valueSet} }`;
  if (property.type !== "enum") return ts(property.type);
  const values = model.enums.find(({ id }) => id === property.enum?.id)?.values;
  return `{ enum: ${values ? union(values) : "string"} }`;
}

function eventType({ name, type, properties }: EventModel): string {
  const fields = properties.map((each) => `${tsKey(each.name)}: ${each.type}`).join("; ");
  const url = type === "openUrl" ? " url: string;" : "";
  return `{ name: ${ts(name)};${url} properties: ${fields ? `{ ${fields} }` : "object"} }`;
}
