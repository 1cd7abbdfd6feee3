// Works out which item of the new file is which of the old. A Rive file keeps no history, so a
// rename is only ever inferred, and it breaks app code just as a removal does.
import { groupBy } from "../../base/lists.js";
import { looseKey } from "../../model/identifiers.js";
import type { Named } from "../../model/types.js";
import type { Place } from "./change.js";

export class Matching<Item> {
  /** From each old item to its new self. */
  readonly pairs = new Map<Item, Item>();
  readonly #old: readonly Item[];
  readonly #new: Set<Item>;

  constructor(before: readonly Item[], after: readonly Item[]) {
    this.#old = before;
    this.#new = new Set(after);
  }

  get removed(): Item[] {
    return this.#old.filter((item) => !this.pairs.has(item));
  }

  get added(): Item[] {
    return [...this.#new];
  }

  /** Pairs the items left over whose key one on each side has, and no other. */
  by(keyOf: (item: Item) => unknown): this {
    const candidates = groupBy(this.#new, keyOf);
    for (const [key, [old, ...rivals]] of groupBy(this.removed, keyOf)) {
      const [found, ...others] = candidates.get(key) ?? [];
      if (key === undefined || found === undefined || rivals.length + others.length > 0) continue;
      this.pairs.set(old, found);
      this.#new.delete(found);
    }
    return this;
  }
}

export interface ListRules<Item> {
  readonly subject: string;
  /** How app code names it. Its `name` by default. */
  nameOf?(item: Item): string;
  /** What it is, apart from its name. Only items of one shape can be a rename. */
  shapeOf?(item: Item): unknown;
  /** Whether its shape says enough to recognise it anywhere in the list. */
  readonly distinctive?: boolean;
  /** Another mark by which to recognise it. */
  sameAs?(item: Item): unknown;
  /** Whether no generated code names it. */
  readonly internal?: boolean;
  compare?(before: Item, after: Item, place: Place): void;
}

/** Reports what was added, removed and renamed, and gives the new `id` for each old one that is left. */
export function compareLists<Item extends Named>(
  before: readonly Item[],
  after: readonly Item[],
  parent: Place,
  rules: ListRules<Item>,
): Map<string, string> {
  const { subject, nameOf = ({ name }: Item) => name, internal = false } = rules;
  const shapeOf = (item: Item) => JSON.stringify(rules.shapeOf?.(item) ?? null);
  const matching = new Matching(before, after)
    .by((item) => `${nameOf(item)}\0${shapeOf(item)}`)
    // Events and enums can share a name.
    .by((item) => `${nameOf(item)}\0${item.id}`)
    .by(nameOf)
    .by((item) => looseKey(nameOf(item)) || undefined);
  if (rules.distinctive) matching.by(shapeOf);
  if (rules.sameAs) matching.by(rules.sameAs);
  const slots = slotsOf(before, after, matching.pairs);
  matching.by((item) => `${slots.get(item)}\0${shapeOf(item)}`);

  for (const old of before) {
    const place = parent.child(subject, nameOf(old));
    const next = matching.pairs.get(old);
    if (!next) place.report("removed", !internal);
    else if (nameOf(old) !== nameOf(next)) {
      place.report("renamed", !internal, { from: nameOf(old), to: nameOf(next) });
    } else if (!internal) {
      // A new name that cleans up to the same identifier takes it away.
      place.compare("identifier", old.id, next.id, true);
    }
    if (next) rules.compare?.(old, next, place);
  }
  for (const item of matching.added) parent.child(subject, nameOf(item)).report("added", false);
  return new Map(Array.from(matching.pairs, ([old, next]) => [old.id, next.id]));
}

/** For each item without a partner, the paired item that comes before it. */
function slotsOf<Item>(
  before: readonly Item[],
  after: readonly Item[],
  pairs: ReadonlyMap<Item, Item>,
): Map<Item, number> {
  const anchors = new Map(
    [...pairs].flatMap((pair, index) => pair.map((item) => [item, index] as const)),
  );
  const slots = new Map<Item, number>();
  for (const list of [before, after]) {
    let slot = -1;
    for (const item of list) slots.set(item, (slot = anchors.get(item) ?? slot));
  }
  return slots;
}
