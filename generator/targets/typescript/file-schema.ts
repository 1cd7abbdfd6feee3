// `riveFile` in index.ts. templates/web/file/schema.ts declares its shape.
import { groupBy, uniqueBy } from "../../base/lists.js";
import { fullName } from "../../model/path-budget.js";
import type { ArtboardModel, AssetModel, InputModel, Model } from "../../model/types.js";
import { Code, printLiteral, type Literal } from "./literal.js";

/** What the adapters call each asset: its name, unless another has that too. */
export function assetNames(assets: readonly AssetModel[]): Map<AssetModel, string> {
  const isAlone = (keyOf: (asset: AssetModel) => string[]) => {
    const groups = groupBy(assets.flatMap(keyOf), (key) => key);
    return (key: string) => groups.get(key)?.length === 1;
  };
  const alone = isAlone(({ name, uniqueName }) => [name, uniqueName]);
  const unique = isAlone(({ uniqueName }) => [uniqueName]);
  return new Map(
    assets.map((asset) => {
      const { name, uniqueName, kind } = asset;
      return [
        asset,
        alone(name) ? name : unique(uniqueName) ? uniqueName : `${uniqueName}.${kind}`,
      ];
    }),
  );
}

const nameOf = ({ name }: { name: string }) => name;
const names = (items: readonly { name: string }[]) =>
  items.length > 0 ? items.map(nameOf) : undefined;

function keyed<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  describe: (item: Item) => Literal,
): Literal | undefined {
  if (items.length === 0) return undefined;
  return new Map(uniqueBy(items, keyOf).map((item) => [keyOf(item), describe(item)]));
}

/** The named values of an input, which its property has too. */
function namedValues(
  { suggestedSets }: Model,
  name: string | undefined,
  { type, valueSet }: { type: string; valueSet?: string | undefined },
) {
  const values = valueSet === undefined ? undefined : new Code(`${valueSet} as typeof ${valueSet}`);
  const set = type === "number" ? suggestedSets.find(({ input }) => input === name) : undefined;
  return { values, suggested: set && new Map(set.members.map(({ id, value }) => [id, value])) };
}

const inputDescriber =
  (model: Model, { isOfTwin = false } = {}) =>
  (input: InputModel): Literal => ({
    type: input.type,
    default: input.default,
    path: input.path || undefined,
    ...namedValues(model, input.name, input),
    entry: input.entry,
    property: isOfTwin ? input.property : undefined,
  });

function describeArtboard(model: Model, artboard: ArtboardModel): Literal {
  const { stateMachines, nestedInputs, textRuns, events } = artboard;
  // A machine's own input wins over a nested one whose path is spelled like its name.
  const own = new Set(stateMachines.flatMap(({ inputs }) => inputs.map(nameOf)));
  const payloads = events.map(({ name, type, properties }) => ({
    name,
    type,
    // Rive fills a plain object, which cannot take this key.
    properties: keyed(
      properties.filter((each) => each.name !== "__proto__"),
      nameOf,
      (each) => each.type,
    ),
  }));
  // A player sets a twin's properties under the names of the inputs, so the twin can be the default.
  const originals = new Map(stateMachines.map((machine) => [machine.twin?.name, machine]));
  const usual = stateMachines.find(({ name }) => name === artboard.defaultStateMachine?.name);
  return {
    width: artboard.width,
    height: artboard.height,
    defaultStateMachine: (usual?.twin ?? usual)?.name,
    viewModel: artboard.viewModel?.name,
    animations: names(artboard.animations),
    stateMachines: keyed(stateMachines, nameOf, ({ name, inputs, states }) => {
      const original = originals.get(name);
      const describe = inputDescriber(model, { isOfTwin: original !== undefined });
      return { inputs: keyed(original?.inputs ?? inputs, nameOf, describe), states: names(states) };
    }),
    nestedInputs: keyed(
      nestedInputs.filter((input) => !own.has(fullName(input))),
      fullName,
      inputDescriber(model),
    ),
    textRuns: keyed(textRuns, fullName, ({ path }) => ({ path: path || undefined })),
    events: payloads.length > 0 ? payloads : undefined,
  };
}

function describeSchema(model: Model): Literal {
  return {
    fileName: model.fileName,
    fingerprint: model.fingerprint,
    defaultArtboard: model.artboards[0]?.name,
    artboards: keyed(model.artboards, nameOf, (each) => describeArtboard(model, each)) ?? {},
    viewModels: keyed(model.viewModels, nameOf, ({ global, recursive, instances, properties }) => ({
      global: global || undefined,
      recursive: recursive || undefined,
      instances: names(instances),
      properties: keyed(properties, nameOf, (property) => ({
        type: property.type,
        enum: property.enum?.id,
        viewModel: property.viewModel?.name,
        ...namedValues(model, property.input, property),
      })),
    })),
    enums: keyed(
      model.enums,
      ({ id }) => id,
      ({ values }) => values.map(nameOf),
    ),
    assets: keyed(
      [...assetNames(model.assets)],
      ([, name]) => name,
      ([{ kind, location, uniqueName }]) => ({ kind, location, uniqueName }),
    ),
  };
}

export function printSchema(model: Model): string {
  return printLiteral(describeSchema(model), "", "export const riveFile =  as const;".length);
}
