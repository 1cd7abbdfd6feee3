// Checks what was read against the file's own animation names.
import { quote } from "../../base/problems.js";
import { agreement, AGREES, bestAgreeing, likeness } from "./agreement.js";
import { readLabel } from "./entries/label.js";
import { areDistinct, share } from "./lists.js";
import { startOf } from "./packs.js";
import type { Entry, Group, Note } from "./scope.js";
import type { FileNames, NamingQuery } from "./types.js";

/** How many parts of a line are tried as the name, after the first. */
const MOST_CUTS = 3;

/** Fewer entries than this can agree with the file by chance, or as an example does. */
const FEWEST_TELLING = 3;

/** The entry with the next part of its text as its name: `Home` for `Navigation: Home`. */
function cutLater(entry: Entry): Entry {
  const [, afterSlash] = /[/>›»](.+)/.exec(entry.name) ?? [];
  const rest = afterSlash === undefined ? entry.tail : `${afterSlash}\t${entry.tail}`;
  const label = readLabel(rest);
  return label.name === "" ? entry : { ...entry, ...label };
}

function cutsOf({ entries }: Group): (readonly Entry[])[] {
  // In `Startseite (Home)`, the brackets explain a name that is meant as it stands.
  const isGlossed = share(entries, ({ tail }) => tail.startsWith("(")) > 0.5;
  if (isGlossed && areDistinct(entries.map(({ name }) => name))) return [entries];
  const cuts = [entries];
  while (cuts.length <= MOST_CUTS) cuts.push((cuts.at(-1) ?? []).map(cutLater));
  return cuts;
}

/** Cuts a group's lines, and gives it to an input, in the way that agrees best with the file. */
export function reread(group: Group, { fileNames, defaultInput }: NamingQuery): Group {
  if (fileNames === undefined) return group;
  const { scope, entries } = group;
  const own = scope.inputs.length === 0 ? [defaultInput ?? ""] : scope.inputs;
  const isOpen = (!scope.isDirect || scope.isInputGuessed) && entries.length >= FEWEST_TELLING;
  const inputs = [...own, ...(isOpen ? fileNames.keys() : [])];
  const readings = cutsOf(group).flatMap((cut) => inputs.map((input) => ({ cut, input })));
  const best = bestAgreeing(readings, ({ cut, input }) => agreement(cut, fileNames.get(input)));
  if (best === undefined) return group;
  const isSameInput = own.join() === best.input;
  return {
    ...group,
    entries: best.cut,
    scope: isSameInput ? scope : { ...scope, inputs: [best.input] },
  };
}

/** English words that are not each capitalised, as in `Dark mode`. */
const isPhrase = ({ name }: Entry) => /^[ -~]+$/.test(name) && / [a-z]/.test(name);

const valuesOf = (groups: readonly Group[]) =>
  new Set(groups.flatMap(({ entries }) => entries.map(({ value }) => value)));

/** Whether a group is meant as names, whatever the file says. It may be a translation. */
function isPlainlyNames({ marking, entries }: Group, isPartial: boolean): boolean {
  const arePhrases = share(entries, isPhrase) > 0.5;
  if (marking === "line") return !(isPartial && arePhrases);
  if (marking === "list") return !arePhrases;
  if (marking === "mention") return !isPartial && !arePhrases;
  return marking === "header";
}

/** Of one input's groups, those that may hold names. The others describe the values. */
export function withoutDescriptions(groups: readonly Group[], fileNames: FileNames): Group[] {
  const current = groups.filter(({ scope }) => !scope.isVoid);
  const listed = valuesOf(current.filter(({ marking }) => marking !== "none"));
  const isPartial =
    share([...fileNames.keys()], (value) => value === 0 || listed.has(value)) <= 0.5;
  const taken = new Set<number>();
  const kept = new Map<Group, Group>();

  for (const group of current.toSorted((a, b) => startOf([a]) - startOf([b]) || 0)) {
    const { entries } = group;
    const score = agreement(entries, fileNames);
    // A category goes on from the names before it, whatever its heading and its synonyms.
    const goesOn =
      taken.has(startOf([group]) - 1) && !entries.some(({ value }) => taken.has(value));
    if (score === undefined || goesOn || isPlainlyNames(group, isPartial)) {
      kept.set(group, { ...group, agrees: (score ?? 0) > AGREES });
    } else if (score > AGREES) {
      const isTip = (entry: Entry) =>
        isPartial &&
        isPhrase(entry) &&
        likeness(entry.name, fileNames.get(entry.value) ?? "") === 0;
      kept.set(group, {
        ...group,
        entries: entries.filter((entry) => !isTip(entry)),
        agrees: true,
      });
    } else continue;
    if (!group.isExample) for (const { value } of entries) taken.add(value);
  }
  return withBorneOut(
    groups.flatMap((group) => kept.get(group) ?? (group.scope.isVoid ? group : [])),
    fileNames,
  );
}

/** A heading such as `Upcoming events` casts no doubt on names that the file has and nothing else gives. */
function withBorneOut(groups: readonly Group[], fileNames: FileNames): Group[] {
  const isSure = ({ isDoubtful, scope }: Group) => !isDoubtful && !scope.isVoid;
  const named = valuesOf(groups.filter(isSure));
  return groups.flatMap((group) => {
    const { entries, scope } = group;
    const isBorneOut =
      !isSure(group) &&
      (scope.isVoid ? named.size > 0 : entries.length >= FEWEST_TELLING) &&
      entries.every(({ value }) => !named.has(value) && fileNames.has(value)) &&
      (agreement(entries, fileNames) ?? 0) > AGREES;
    if (!isBorneOut) return scope.isVoid ? [] : group;
    for (const { value } of entries) named.add(value);
    return { ...group, isDoubtful: false, agrees: true };
  });
}

/** Says why a group was not used, though it has values of the file that nothing else names. */
export function describeSkipped({ scope, entries }: Group, input: string): Note {
  const [first] = entries;
  const which = scope.title === "" ? "This list" : `The section ${quote(scope.title)}`;
  const why = scope.isVoid
    ? "its heading says that it is about old or planned contents"
    : `it reads as a description of ${input} and not as its names (${first?.value} is ${quote(first?.name ?? "")})`;
  return {
    line: first?.line ?? scope.line,
    cause: `${which} was skipped, since ${why}.`,
    mend: `If these are the names, put them in a table with the columns "${input}" and "Name"${scope.isVoid ? ", under another heading" : ""}.`,
  };
}
