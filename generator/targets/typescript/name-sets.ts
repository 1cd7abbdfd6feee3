// The const objects of index.ts that give each name in a Rive file an identifier.
import { uniqueBy } from "../../base/lists.js";
import { quote } from "../../base/problems.js";
import { identify } from "../../model/identifiers.js";
import { fullName } from "../../model/path-budget.js";
import { exportsOfSet, RESERVED_EXPORTS } from "../../model/reserved.js";
import type { ArtboardModel, InputModel, Model, Named, PropertyModel } from "../../model/types.js";

import { assetNames } from "./file-schema.js";

interface Entry extends Named {
  readonly note: string | undefined;
}

export interface NameSet {
  readonly id: string;
  /** Unique even where the `id` that it wants is not. */
  readonly key: string;
  readonly summary: string;
  readonly members: readonly Entry[];
}

function set<Item extends Named>(
  parts: readonly string[],
  summary: string,
  items: readonly Item[],
  describe?: (item: Item) => Partial<Entry>,
): NameSet {
  const members = items.map((item) => {
    const { name = item.name, note } = describe?.(item) ?? {};
    return { id: item.id, name, note };
  });
  return { id: parts.join(""), key: parts.join(" "), summary, members };
}

function describeInput(input: InputModel): Partial<Entry> {
  const note = input.default === undefined ? "" : `, ${input.default} at first`;
  return { name: fullName(input), note: `${input.valueSet ?? input.type}${note}` };
}

function describeProperty({ type, enum: values, viewModel }: PropertyModel): Partial<Entry> {
  if (type === "enum" && !values) return { note: "system enum, whose values no runtime lists" };
  const held = values ?? viewModel;
  return { note: held ? `${type} ${held.name}` : type };
}

function artboardSets(artboard: ArtboardModel): NameSet[] {
  const { id, stateMachines } = artboard;
  const of = `of the artboard ${quote(artboard.name)}`;
  const events = uniqueBy(artboard.events, ({ name }) => name);
  return [
    set([id, "StateMachine"], `The state machines ${of}.`, stateMachines),
    ...stateMachines.flatMap(({ id: machine, name, inputs, states }) => [
      set([id, machine, "Input"], `The inputs of ${quote(name)} ${of}.`, inputs, describeInput),
      set([id, machine, "State"], `The states of ${quote(name)} ${of}.`, states),
    ]),
    set([id, "Animation"], `The animations ${of}.`, artboard.animations),
    set([id, "NestedInput"], `The nested inputs ${of}.`, artboard.nestedInputs, describeInput),
    set([id, "TextRun"], `The text runs ${of}.`, artboard.textRuns, (run) => ({
      name: fullName(run),
      note: `${quote(run.text)} at first`,
    })),
    set([id, "Event"], `The events ${of}.`, events, ({ type }) => ({ note: type })),
  ];
}

export function nameSets(model: Model): NameSet[] {
  const keys = assetNames(model.assets);
  const assets = (id: string, kind: string) =>
    set(
      [id],
      `The ${kind} assets.`,
      model.assets.filter((asset) => asset.kind === kind),
      (asset) => ({ name: keys.get(asset) ?? asset.name, note: asset.location }),
    );
  const fixed = [
    set(["Artboard"], "The artboards.", model.artboards, ({ width, height }) => ({
      note: `${width} × ${height}`,
    })),
    set(["ViewModel"], "The view models.", model.viewModels),
    assets("ImageAsset", "image"),
    assets("FontAsset", "font"),
    assets("AudioAsset", "audio"),
  ];
  const derived = [
    ...model.artboards.flatMap(artboardSets),
    ...model.viewModels.flatMap(({ id, name, paths, instances }) => [
      set([id, "Property"], `The properties of ${quote(name)}, by path.`, paths, describeProperty),
      set([id, "Instance"], `The instances of ${quote(name)}.`, instances),
    ]),
    ...model.enums.map(({ id, name, values }) =>
      set([id, "Enum"], `The values of the enum ${quote(name)}.`, values),
    ),
  ];
  const filled = (sets: NameSet[]) => sets.filter(({ members }) => members.length > 0);
  return [...filled(fixed), ...withoutClashes(filled(derived), model)];
}

/** The artboard "A" with the machine "BC" wants the same names as "AB" with "C". */
function withoutClashes(sets: readonly NameSet[], { valueSets }: Model): NameSet[] {
  const taken = [...RESERVED_EXPORTS, ...valueSets.flatMap(({ id }) => exportsOfSet(id))];
  const wanted = new Set(sets.map(({ id }) => id));
  // A name that is spelled as its identifier keeps it, so these hold their ground.
  const holders = [...new Set(taken.filter((id) => wanted.has(id)))].map((id) => ({
    name: id,
    wanted: id,
    set: undefined,
  }));
  const rivals = sets.map((each) => ({ name: each.key, wanted: each.id, set: each }));
  return identify([...holders, ...rivals], undefined, ({ wanted }) => wanted).flatMap(
    ({ id, set: each }) => (each ? { ...each, id } : []),
  );
}
