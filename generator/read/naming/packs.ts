import { EDITION_NAMES } from "../../base/editions.js";
import { readLabel } from "./entries/label.js";
import type { Entry, Group, Reader } from "./scope.js";

/** The lowest value above the zero state. */
export const startOf = (groups: readonly Group[]): number =>
  groups
    .flatMap(({ entries }) => entries)
    .reduce((least, { value }) => (value === 0 ? least : Math.min(least, value)), Infinity);

/** Of one input's groups, those that hold for a pack: its own, the common, and what it builds on. */
export function forPack(groups: readonly Group[], pack: string, bases: Reader["bases"]): Group[] {
  const chosen = new Set(groups.filter(({ scope }) => scope.packs.length === 0));
  const sectionOf = (name: string) => groups.filter(({ scope }) => scope.packs.includes(name));
  const seen = new Set<string>();
  for (let name: string | undefined = pack; name !== undefined && !seen.has(name);) {
    seen.add(name);
    const own = sectionOf(name);
    for (const group of own) chosen.add(group);
    const solid = own.filter(({ isDoubtful }) => !isDoubtful);
    const start = startOf(solid.length > 0 ? solid : own);
    const base = bases.get(name);
    // A section that starts at 8 goes on from a smaller pack, whether or not it says so. One that
    // spells out value 1 stands alone, but a list may start at 1 only because lists do.
    const goesOn = start > 1 && start < Infinity;
    const standsAlone = start <= 1 && (base === true || own.some(({ isFirm }) => isFirm));
    if (standsAlone || (base === undefined && !goesOn)) break;
    const smaller: string[] = EDITION_NAMES.slice(0, Math.max(0, EDITION_NAMES.indexOf(name)));
    name =
      typeof base === "string"
        ? base
        : smaller.findLast((each) => sectionOf(each).length > 0 || bases.has(each));
  }
  // "Core icons" may be a category, whose values the rest of the document goes on from.
  const start = startOf([...chosen]);
  const others = groups.filter((group) => !chosen.has(group));
  const isCategory =
    start < Infinity &&
    new Set(groups.flatMap(({ scope }) => (scope.isPackAssumed ? [] : scope.packs))).size === 1 &&
    others.every(({ entries }) => entries.every(({ value }) => value < start));
  const fillsGap = gapTest([...chosen], pack);
  return groups.filter((group) => isCategory || chosen.has(group) || fillsGap(group));
}

/** `Core actions` is a category too, where it holds just what a pack's other entries leave out. */
function gapTest(chosen: readonly Group[], pack: string): (group: Group) => boolean {
  const solid = chosen.filter(({ isDoubtful }) => !isDoubtful);
  const values = new Set(solid.flatMap(({ entries }) => entries.map(({ value }) => value)));
  const end = [...values].reduce((most, value) => Math.max(most, value), 0);
  const isSmaller = (other: string) =>
    EDITION_NAMES.slice(0, Math.max(0, EDITION_NAMES.indexOf(pack))).includes(other);
  return ({ scope, entries }) =>
    scope.isPackGuessed &&
    values.size > 0 &&
    entries.every(
      ({ value }) => !values.has(value) && (value < end || scope.packs.some(isSmaller)),
    );
}

/** Takes this pack's name out of `1 = Light (Core) / Blush Pink (Studio)`. */
export function withOwnNames(group: Group, pack: string, reader: Reader): Group {
  function own(entry: Entry): Entry {
    if (!entry.description?.startsWith("(")) return entry;
    const text = `${entry.name} ${entry.description}`;
    const choices = Array.from(
      text.matchAll(/(?:^|(?<=\)))(?:\s?(?:[/,;|]|or\s))?([^()]+)\(([^()]+)\)/g),
      ([, name = "", note = ""]) => ({
        name,
        packs: reader.title(note).packs,
      }),
    );
    const mine = choices.find(({ packs }) => packs?.includes(pack));
    if (mine === undefined || mine === choices[0] || !choices[0]?.packs?.length) return entry;
    const label = readLabel(mine.name);
    return label.name === "" ? entry : { ...entry, ...label };
  }
  return { ...group, entries: group.entries.map(own) };
}
