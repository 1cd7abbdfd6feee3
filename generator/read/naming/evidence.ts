// Checks what was read against the file's own animation names.
import { quote } from "../../base/problems.js";
import { agreement, agrees, bestAgreeing, likeness } from "./agreement.js";
import { readLabel } from "./entries/label.js";
import type { Entry, Group } from "./group.js";
import { isCertain, lineOf, sortByStart, startOf, valuesOf } from "./group.js";
import { areDistinct, most } from "./lists.js";
import type { FileNames, NamedValue, NamingQuery, Skipped } from "./types.js";

/** `Pack / Group / Use / Home` has three parts before its name. No more are skipped. */
const MOST_SKIPPED_PARTS = 3;

/** One or two entries can agree with the file by chance, or because they are an example. */
const FEWEST_FOR_PROOF = 3;

/** The entry with the next part of its text as its name: `Home` for `Navigation: Home`. */
function skipPart(entry: Entry): Entry {
  const [, afterSlash] = /[/>›»](.+)/.exec(entry.name) ?? [];
  const label = readLabel(afterSlash === undefined ? entry.tail : `${afterSlash}\t${entry.tail}`);
  return label.name === "" ? entry : { ...entry, ...label };
}

/** The entries with their first part as the name, then with their second, and so on. */
function readingsOf({ entries }: Group): (readonly Entry[])[] {
  const readings = [entries];
  // In `Startseite (Home)`, the brackets explain a name that is meant as it stands.
  const isExplained = most(entries, ({ tail }) => tail.startsWith("("));
  if (isExplained && areDistinct(entries.map(({ name }) => name))) return readings;
  while (readings.length <= MOST_SKIPPED_PARTS) readings.push(readings.at(-1)?.map(skipPart) ?? []);
  return readings;
}

/**
 * `1 = Warm: Red` below `Tints` is the color Red, if the file's color 1 is red. This picks the part
 * of each line, and the input unless a title spells it out, that agree best with the file.
 */
export function fitToFile(group: Group, { fileNames, defaultInput }: NamingQuery): Group {
  if (fileNames === undefined) return group;
  const { scope } = group;
  const own = scope.inputs.length === 0 ? [defaultInput ?? ""] : scope.inputs;
  const isSpeltOut = scope.isInputNamed && !scope.isInputGuessed;
  const mayMove = !isSpeltOut && group.entries.length >= FEWEST_FOR_PROOF;
  const inputs = mayMove ? [...own, ...fileNames.keys()] : own;
  const best = bestAgreeing(
    readingsOf(group).flatMap((entries) => inputs.map((input) => ({ entries, input }))),
    ({ entries, input }) => agreement(entries, fileNames.get(input)),
  );
  if (best === undefined) return group;
  return { ...group, entries: best.entries, scope: { ...scope, inputs: [best.input] } };
}

/** English words that are not each capitalised, as in `Dark mode`. */
const isPhrase = ({ name }: Entry) => /^[ -~]+$/.test(name) && / [a-z]/.test(name);

/**
 * `2 = Liste` is a name whatever the file says, and `2 = Light mode` on its own is a tip. The less
 * marks a group as names, the more it must look like them: no phrases, and most values covered.
 */
function isMeantAsNames({ markedBy, entries }: Group, coversMost: boolean): boolean {
  const arePhrases = most(entries, isPhrase);
  if (markedBy === "line") return coversMost || !arePhrases;
  if (markedBy === "list") return !arePhrases;
  if (markedBy === "mention") return coversMost && !arePhrases;
  return markedBy === "header";
}

/** Of one input's groups, those that may hold names. The others only describe the values. */
export function withoutDescriptions(groups: readonly Group[], fileNames: FileNames): Group[] {
  const current = groups.filter(({ scope }) => !scope.isOldOrPlanned);
  const listed = new Set(valuesOf(current.filter(({ markedBy }) => markedBy !== "nothing")));
  const coversMost = most([...fileNames.keys()], (value) => value === 0 || listed.has(value));
  const isTip = (entry: Entry) =>
    !coversMost && isPhrase(entry) && likeness(entry.name, fileNames.get(entry.value) ?? "") === 0;
  const taken = new Set<number>();
  const kept = new Map<Group, Group>();

  for (const group of sortByStart(current)) {
    const score = agreement(group.entries, fileNames);
    const values = valuesOf([group]);
    // A category that continues the names before it holds names, even if all are synonyms.
    const continues = taken.has(startOf([group]) - 1) && !values.some((value) => taken.has(value));
    const isNames = score === undefined || continues || isMeantAsNames(group, coversMost);
    if (!isNames && !agrees(score)) continue;
    const entries = group.entries.filter((entry) => isNames || !isTip(entry));
    kept.set(group, { ...group, entries, agrees: agrees(score) });
    if (!group.isExample) for (const value of values) taken.add(value);
  }
  const old = groups.filter(({ scope }) => scope.isOldOrPlanned);
  return confirmByFile([...current.flatMap((group) => kept.get(group) ?? []), ...old], fileNames);
}

/**
 * `Upcoming events` sounds like plans, but may be a category. An uncertain, old or planned group
 * becomes certain if the file has its names and no other group gives its values.
 */
function confirmByFile(groups: readonly Group[], fileNames: FileNames): Group[] {
  const named = new Set(valuesOf(groups.filter(isCertain)));
  return groups.flatMap((group) => {
    if (isCertain(group)) return group;
    const { entries, scope } = group;
    const isConfirmed =
      (scope.isOldOrPlanned ? named.size > 0 : entries.length >= FEWEST_FOR_PROOF) &&
      entries.every(({ value }) => !named.has(value) && fileNames.has(value)) &&
      agrees(agreement(entries, fileNames));
    if (!isConfirmed) return scope.isOldOrPlanned ? [] : group;
    for (const { value } of entries) named.add(value);
    return { ...group, isUncertain: false, agrees: true };
  });
}

/** Says why groups were not used, where they have values of the file that nothing else names. */
export function findSkipped(
  groups: readonly Group[],
  used: readonly NamedValue[],
  input: string,
  { file, fileNames }: NamingQuery,
): Skipped[] {
  const lines = new Map(used.map(({ value, line }) => [value, line]));
  const isUnnamed = (value: number) =>
    value !== 0 && fileNames?.get(input)?.has(value) && !lines.has(value);
  return groups.flatMap((group) => {
    const { entries, scope, isUncertain, isExample } = group;
    const values = valuesOf([group]).filter(isUnnamed);
    if (values.length === 0 || entries.some(({ value, line }) => lines.get(value) === line))
      return [];
    // Examples and changelogs are all over a document. They matter only beside a list with gaps.
    const isIncidental =
      scope.isOldOrPlanned || scope.isOffTopic || isExample || (isUncertain && !scope.isInputNamed);
    if (isIncidental && used.length === 0) return [];
    const which = scope.title === "" ? "This list" : `The section ${quote(scope.title)}`;
    const why = scope.isOldOrPlanned
      ? "its heading says that it is about old or planned contents"
      : `it reads as a description of ${input} and not as its names (${entries[0]?.value} is ${quote(entries[0]?.name ?? "")})`;
    const cause = `${which} was skipped, since ${why}.`;
    const mend = `If these are the names, put them in a table with the columns "${input}" and "Name"${scope.isOldOrPlanned ? ", under another heading" : ""}.`;
    return { input, values, problem: { file, line: lineOf(group), cause, mend } };
  });
}
