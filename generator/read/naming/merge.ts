// Joins the groups of one input into one name for each value.
import { groupBy } from "../../base/lists.js";
import { InputError, quote } from "../../base/problems.js";
import type { Entry, Group, Warning } from "./group.js";
import { lineOf, sortByStart, startOf, valuesOf } from "./group.js";
import { isVendorInput } from "./titles.js";
import type { NamedValue } from "./types.js";
import { keyOf, Prose } from "./words.js";

/** Inputs whose values the manual fixes. Documents explain them more often than they name them. */
const FIXED = /^(?:HoverStyle|GradientFill|DisabledState)$/;

/** As in `ICON_HOME`, `icon-01-home` and `iconHome`. */
const ICON_PREFIX = /^(?:[Ii]con|ICON)(?:[-_](?:\d+[-_])?(?=[A-Za-z])|(?=[A-Z][a-z]))/;

interface Merge {
  readonly file: string;
  readonly input: string;
  readonly warnings: Warning[];
  /** By value, the entry that names it so far. */
  readonly accepted: Map<number, Entry & { group: Group }>;
}

/** An entry, and the accepted one that gives its value another name. */
type Conflict = readonly [entry: Entry, accepted: Entry & { group: Group }];

const isForPack = ({ scope }: Group) => scope.packs.length > 0 && !scope.isPackAssumed;
const startsOver = (group: Group) => group.entries.length > 1 && startOf([group]) <= 1;
/** The zero state and the fixed values go by many names, none of which is used. */
const isNameIgnored = ({ input }: Merge, value: number) =>
  FIXED.test(input) || (value === 0 && isVendorInput(input));

/** Puts a list below `Icons` before one below `More`, and then `2 = Menu` before `2. Menu`. */
const byClarity = (a: Group, b: Group) =>
  Number(!a.scope.isInputNamed) - Number(!b.scope.isInputNamed) ||
  Number(b.isExplicit) - Number(a.isExplicit);

/** Of equally clear groups, this pack's own comes first, and then one that agrees with the file. */
const byPriority = (a: Group, b: Group) =>
  byClarity(a, b) ||
  Number(isForPack(b)) - Number(isForPack(a)) ||
  Number(b.agrees) - Number(a.agrees);

export function merge(groups: readonly Group[], file: string, input: string, warnings: Warning[]) {
  const state: Merge = { file, input, warnings, accepted: new Map() };
  for (const group of groups.toSorted(byPriority)) if (!group.isUncertain) addCertain(state, group);
  const uncertain = groups.filter(({ isUncertain }) => isUncertain);
  warnOfUnused(state, addUncertain(state, uncertain));

  const entries = [...state.accepted.values()].sort((a, b) => a.line - b.line);
  for (const { prose, name, line, value } of entries) {
    if (prose !== Prose.Surely || isNameIgnored(state, value)) continue;
    const cause = `${quote(name)} reads as a sentence, so it was not used as the name of ${value}.`;
    warnings.push({ line, cause, mend: "Put the name first, then a dash and the description." });
  }
  return finishNames(entries.filter(({ prose }) => prose !== Prose.Surely));
}

function conflictsOf(state: Merge, entries: readonly Entry[]): Conflict[] {
  return entries.flatMap((entry): Conflict[] => {
    const other = state.accepted.get(entry.value);
    const differs = other !== undefined && keyOf(other.name) !== keyOf(entry.name);
    return differs && !isNameIgnored(state, entry.value) ? [[entry, other]] : [];
  });
}

/** Takes a group's names. A second name for a value is an error. */
function accept(state: Merge, group: Group): void {
  for (const entry of group.entries) {
    for (const [, other] of conflictsOf(state, [entry])) {
      const [first, second] = other.line <= entry.line ? [other, entry] : [entry, other];
      throw new InputError({
        file: state.file,
        line: second.line,
        cause: `${state.input} ${first.value} has two names: ${quote(first.name)} on line ${first.line} and ${quote(second.name)} on line ${second.line}.`,
        mend: "Keep one, or put each list under a heading that names its input or its pack.",
      });
    }
    if (!state.accepted.has(entry.value)) state.accepted.set(entry.value, { ...entry, group });
  }
  for (const warning of group.warnings) state.warnings.push(warning);
}

function warnOfConflict({ input, warnings }: Merge, [entry, other]: Conflict): void {
  warnings.push({
    line: entry.line,
    cause: `This list was left out: it calls ${entry.value} ${quote(entry.name)}, but line ${other.line} calls it ${quote(other.name)}.`,
    mend: `If it names values of ${input}, give each value one name. If not, give it a heading that says what it is.`,
  });
}

/**
 * `1. Linear, 2. Cubic` after the icons starts over with other names, so it is on another subject
 * and is left out. A list that mostly repeats the icons is about them, so a difference is an error.
 */
function addCertain(state: Merge, group: Group): void {
  const conflicts = conflictsOf(state, group.entries);
  const [conflict] = conflicts;
  const shared = valuesOf([group]).filter(
    (value) => state.accepted.has(value) && !isNameIgnored(state, value),
  );
  const mostlyDiffers = conflicts.length * 2 > shared.length;
  if (!conflict || !mostlyDiffers || !startsOver(group)) return accept(state, group);

  const winner = conflict[1].group;
  // A pack's own list replaces the list for all packs.
  if (isForPack(winner) && !isForPack(group) && startsOver(winner)) return;
  if (winner.agrees && !group.agrees) return warnOfConflict(state, conflict);
  // With nothing to choose between the two, this is the error for two names.
  const isSameSection = group.scope.line === winner.scope.line;
  if (byClarity(winner, group) === 0 || (group.isExplicit && isSameSection))
    return accept(state, group);
  // A plain numbered list under a heading of its own is common, and needs no warning.
  const isPlainList = !group.isExplicit && !group.scope.isInputNamed && !isSameSection;
  if (!isPlainList || isForPack(group) !== isForPack(winner)) warnOfConflict(state, conflict);
}

/** `8. Mail` below `Support` is used if 7 or 9 has a name. Returns the groups that are not used. */
function addUncertain(state: Merge, groups: readonly Group[]): Set<Group> {
  const { accepted, input } = state;
  const first = accepted.size === 0 ? likeliestMapping(groups) : undefined;
  if (first) accept(state, first);
  if (first?.scope.isOffTopic && !first.scope.isInputNamed) {
    state.warnings.push({
      line: lineOf(first),
      cause: `These entries were read as values of ${input}, though their heading is about something else.`,
      mend: `Put them under the heading "${input}".`,
    });
  }
  const fits = ({ entries, isExplicit, isExample }: Group) => {
    if (isExample && !first?.isExample) return false;
    if (entries.some(({ prose }) => prose === Prose.Surely)) return false;
    // A stray `8. Contact` continues a list, but not a table.
    const isStray = !isExplicit && entries.length === 1;
    const neighbours = entries.flatMap(({ value }) => [value - 1, value + 1]);
    const sources = neighbours.flatMap((value) => accepted.get(value)?.group ?? []);
    const continues = sources.some((source) => !(isStray && source.isExplicit));
    return continues && conflictsOf(state, entries).length === 0;
  };
  // Each group that is used may let in the next, upwards or downwards.
  const unused = new Set(groups.filter((group) => group !== first));
  const rising = sortByStart([...unused]);
  for (const group of [...rising, ...rising.toReversed()]) {
    if (fits(group) && unused.delete(group)) accept(state, group);
  }
  return unused;
}

/** With no certain group at hand, the longest uncertain one that could be the mapping. */
function likeliestMapping(groups: readonly Group[]): Group | undefined {
  const single = groups.filter(({ entries, scope }) => entries.length === 1 && !scope.isOffTopic);
  const shown = valuesOf(groups.filter(({ isExample }) => isExample));
  const isLikely = ({ entries, scope, isExplicit, isExample }: Group) => {
    // Examples are the mapping only if they go through the values from the start.
    if (isExample && !(shown.includes(1) && shown.includes(2))) return false;
    if (scope.isOffTopic) return isExplicit && entries.length > 1;
    if (isExplicit) return true;
    // `Switch Camera` may be an instruction, so it takes a heading and more than a couple of entries.
    if (entries.some(({ prose }) => prose)) return scope.isInputNamed && entries.length > 2;
    // Each entry may have a heading of its own. Then the list starts at the one for 1.
    const isFirstOfMany = single.length > 1 && entries.length === 1 && entries[0]?.value === 1;
    return scope.isInputNamed || isFirstOfMany;
  };
  return groups.filter(isLikely).sort((a, b) => b.entries.length - a.entries.length)[0];
}

/** `2 = Burger` below `Notes` is not used, but draws a warning if the main list says `Menu`. */
function warnOfUnused(state: Merge, groups: Iterable<Group>): void {
  const names = new Set(Array.from(state.accepted.values(), ({ name }) => keyOf(name)));
  for (const group of groups) {
    if (!group.isExplicit || (group.scope.isOffTopic && startsOver(group))) continue;
    // An example may put a name its own way, `// the menu icon`, or give none: `// Next`.
    const conflict = conflictsOf(state, group.entries).find(
      ([{ name, prose }, other]) =>
        !prose &&
        (!group.isExample || names.has(keyOf(name))) &&
        !keyOf(name).includes(keyOf(other.name)),
    );
    if (conflict) warnOfConflict(state, conflict);
  }
}

/** `Arrow (left)` and `Arrow (right)` keep what tells them apart. `Home icon` loses what all share. */
function finishNames(entries: readonly Entry[]): NamedValue[] {
  const byName = groupBy(entries, ({ name }) => keyOf(name));
  const shared = [ICON_PREFIX, / icon$/i].filter(
    (affix) => entries.length > 1 && entries.every(({ name }) => affix.test(name)),
  );
  return entries.map(({ value, name: written, description, line, tail }) => {
    const name = shared.reduce((rest, affix) => rest.replace(affix, ""), written);
    // Only a word or two can be part of a name.
    const qualifier = /^\(([^\s()#,]+(?: [^\s(),]+)?)\)/.exec(tail)?.[1] ?? /^\w+$/.exec(tail)?.[0];
    const needsQualifier = qualifier !== undefined && byName.get(keyOf(written))?.length !== 1;
    return needsQualifier
      ? { value, name: `${name} (${qualifier})`, line }
      : { value, name, description, line };
  });
}
