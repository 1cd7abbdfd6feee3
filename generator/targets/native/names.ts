import { uniqueBy } from "../../base/lists.js";
import type { ArtboardModel, AssetModel, Model, Named } from "../../model/types.js";
import type { Language } from "./language.js";
import { nameScope, type ScopeRules, type Wish } from "./scope.js";

/** What a type stands for: its kind, then the model's identifiers that lead to it. */
type TypeKey =
  | [kind: "set" | "enum" | "viewModel" | "instance", id: string]
  | [kind: "artboard" | "machines" | "nestedInputs" | "textRuns" | "events", artboard: string]
  | [kind: "machine" | "event", artboard: string, id: string];

/** The names of one file in one language. */
export interface Names {
  readonly language: Language;
  type(...key: TypeKey): string;
  /** The members of an enum, each with its `id` in the language's style. */
  constants<Item extends { readonly id: string }>(items: readonly Item[]): Item[];
  /** Names the members of the type `owner`. */
  members(
    owner: string,
    wishes: readonly Wish[],
    signature?: ScopeRules["signature"],
  ): (key: string) => string;
}

export const wishOf = ({ id }: { readonly id: string }): Wish => ({ key: id, id });

/** SDKs report an event by its name alone, so those that share one are one type. */
export const distinctEvents = ({ events }: ArtboardModel) => uniqueBy(events, ({ name }) => name);

export function referencedAssets({ assets }: Model): AssetModel[] {
  const referenced = assets.filter(({ location }) => location === "referenced");
  return uniqueBy(referenced, ({ uniqueName }) => uniqueName);
}

export function createNames(model: Model, language: Language, wishes = typeWishes(model)): Names {
  const { pack } = model;
  // A pack's own enums have the same names in every file, so the file's other types give way.
  const fixed = new Map(
    (pack ? [pack.icon, pack.color, pack.background, pack.hover] : []).map(({ id }) => [
      `set ${id}`,
      language.type.spell(id),
    ]),
  );
  const others = wishes.filter(({ key }) => !fixed.has(key));
  const named = nameScope(others, language.type, {
    outer: new Set(fixed.values()),
    // Kotlin writes a file for each class, and some disks ignore case.
    signature: (name) => `type ${name.toLowerCase()}`,
  });
  const type = (key: string) => fixed.get(key) ?? named(key);
  // In a script without capitals, a member could hide the type of the same name.
  const uncased = wishes.map(({ key }) => type(key)).filter((name) => !/^\p{Lu}/u.test(name));
  const outer = new Set(uncased);
  const { quoted } = language;

  return {
    language,
    type: (...key) => type(key.join(" ")),
    constants(items) {
      const name = nameScope(items.map(wishOf), language.constant, { outer, quoted });
      return items.map((item) => ({ ...item, id: name(item.id) }));
    },
    members(owner, members, signature) {
      // C# forbids a member with the name of its class.
      const reserved = new Set([...language.member.reserved, owner]);
      const rules = { outer, quoted, ...(signature && { signature }) };
      return nameScope(members, { ...language.member, reserved }, rules);
    },
  };
}

const wish = (id: string, ...key: TypeKey): Wish => ({ key: key.join(" "), id });

/** Adds a suffix, unless the designer already did. */
const ending = ({ id }: Named, suffix: string) => (id.endsWith(suffix) ? id : id + suffix);

const dataWishes = ({ enums, viewModels }: Model): Wish[] => [
  ...enums.map(({ id }) => wish(id, "enum", id)),
  ...viewModels.flatMap((each) => [
    wish(ending(each, "ViewModel"), "viewModel", each.id),
    wish(`${each.id}Instance`, "instance", each.id),
  ]),
];

/** The types of a layer for Rive's newer APIs, which have no inputs, text runs or events. */
export const layerWishes = (model: Model): Wish[] => [
  ...dataWishes(model),
  ...model.artboards.flatMap((each) => [
    wish(ending(each, "Artboard"), "artboard", each.id),
    wish(`${each.id}StateMachine`, "machines", each.id),
  ]),
];

function typeWishes(model: Model): Wish[] {
  const sets = model.valueSets.map(({ id }) => wish(id, "set", id));
  if (!model.general) return sets;

  const ofArtboard = (artboard: ArtboardModel): Wish[] => {
    const { id, stateMachines, nestedInputs, textRuns, events } = artboard;
    return [
      wish(ending(artboard, "Artboard"), "artboard", id),
      ...stateMachines.map((machine) => wish(id + machine.id, "machine", id, machine.id)),
      ...(nestedInputs.length > 0 ? [wish(`${id}NestedInputs`, "nestedInputs", id)] : []),
      ...(textRuns.length > 0 ? [wish(`${id}TextRuns`, "textRuns", id)] : []),
      ...(events.length > 0 ? [wish(`${id}Event`, "events", id)] : []),
      ...distinctEvents(artboard).map((event) =>
        wish(`${id}${event.id}Event`, "event", id, event.id),
      ),
    ];
  };
  return [...sets, ...dataWishes(model), ...model.artboards.flatMap(ofArtboard)];
}
