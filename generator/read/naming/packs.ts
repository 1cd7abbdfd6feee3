// One document may cover several packs. This picks out what it says of one.
import { EDITION_NAMES } from "../../base/editions.js";
import { largest } from "../../base/lists.js";
import { readLabel } from "./entries/label.js";
import { type Entry, type Group, isCertain, startOf, valuesOf } from "./group.js";
import type { Reader, Scope } from "./scope.js";

const smallerThan = (pack: string) =>
  EDITION_NAMES.slice(0, Math.max(0, EDITION_NAMES.indexOf(pack)));

/** Of one input's groups, those for all packs, for this pack, and for the packs that it builds on. */
export function forPack(groups: readonly Group[], reader: Reader): Group[] {
  const current = groups.filter(({ scope }) => !scope.isOldOrPlanned);
  const packs = new Set([reader.packKey]);
  for (const pack of packs) packs.add(baseOf(pack, current, reader) ?? pack);
  const applies = ({ scope }: Group) => isFor(scope, [...packs]);
  const isCategory = categoryTest(current, applies, reader.packKey);
  const chosen = current.filter((group) => applies(group) || isCategory(group));
  const old = groups.filter(({ scope }) => scope.isOldOrPlanned && isFor(scope, [reader.packKey]));
  return [...chosen, ...old].map((group) => ({
    ...group,
    entries: group.entries.map((entry) => withOwnName(entry, reader)),
  }));
}

const isFor = (scope: Scope, packs: readonly string[]) =>
  scope.packs.length === 0 || scope.packs.some((pack) => packs.includes(pack));

/** The pack whose entries this pack has too. */
function baseOf(pack: string, groups: readonly Group[], { bases }: Reader): string | undefined {
  const sectionOf = (name: string) => groups.filter(({ scope }) => scope.packs.includes(name));
  const own = sectionOf(pack);
  const start = startOf(own.some(isCertain) ? own.filter(isCertain) : own);
  const base = bases.get(pack);
  // A section with `1 = Home` is complete. One with `1. Home` may start at 1 only because lists do.
  if (start <= 1 && own.some(({ isExplicit }) => isExplicit)) return undefined;
  if (typeof base === "string") return base;
  // A section that starts at 8 continues a smaller pack, whether or not it says so.
  const continues = start === Infinity ? base === true : start > 1;
  if (!continues) return undefined;
  return smallerThan(pack).findLast((each) => sectionOf(each).length > 0 || bases.has(each));
}

/**
 * `Core actions` may be a section for the Core pack, or a category of this pack's icons. It is a
 * category if it fills a gap in this pack's values. So is `Core icons`, if the rest of the document
 * continues its values and names no other pack.
 */
function categoryTest(all: readonly Group[], applies: (group: Group) => boolean, pack: string) {
  const own = all.filter(applies);
  const values = new Set(valuesOf(own.filter(isCertain)));
  const [start, end] = [startOf(own), largest([...values])];
  const named = new Set(all.flatMap(({ scope }) => (scope.isPackAssumed ? [] : scope.packs)));
  const isBefore =
    named.size === 1 &&
    valuesOf(all.filter((each) => !applies(each))).every((value) => value < start);
  return ({ scope, entries }: Group): boolean => {
    if (start === Infinity) return false;
    const isSmaller = scope.packs.some((other) => smallerThan(pack).includes(other));
    const isInGap = ({ value }: Entry) => !values.has(value) && (value < end || isSmaller);
    return isBefore || (scope.isPackGuessed === true && values.size > 0 && entries.every(isInGap));
  };
}

/** Takes this pack's name out of `1 = Light (Core) / Blush Pink (Studio)`. */
function withOwnName(entry: Entry, { title, packKey }: Reader): Entry {
  if (!entry.description?.startsWith("(")) return entry;
  const text = `${entry.name} ${entry.description}`;
  const [first, ...others] = Array.from(
    text.matchAll(/(?:^|(?<=\)))(?:\s?(?:[/,;|]|or\s))?([^()]+)\(([^()]+)\)/g),
    ([, name = "", note = ""]) => ({ name, packs: title(note).packs ?? [] }),
  );
  if (!first?.packs.length || first.packs.includes(packKey)) return entry;
  const label = readLabel(others.find(({ packs }) => packs.includes(packKey))?.name ?? "");
  return label.name === "" ? entry : { ...entry, ...label };
}
