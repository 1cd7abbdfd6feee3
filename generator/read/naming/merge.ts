import { groupBy } from "../../base/lists.js";
import { InputError, quote } from "../../base/problems.js";
import { startOf } from "./packs.js";
import type { Entry, Group, Note } from "./scope.js";
import { isVendorInput } from "./titles.js";
import type { NamedValue } from "./types.js";
import { keyOf } from "./words.js";

/** Inputs whose values the manual fixes. Documents explain them more often than they name them. */
const FIXED = /^(?:HoverStyle|GradientFill|DisabledState)$/;

/** As in `ICON_HOME`, `icon-01-home` and `iconHome`. */
const ICON_PREFIX = /^(?:[Ii]con|ICON)(?:[-_](?:\d+[-_])?(?=[A-Za-z])|(?=[A-Z][a-z]))/;

const isForPack = ({ scope }: Group) => scope.packs.length > 0 && !scope.isPackAssumed;
const rankOf = (group: Group) => Number(group.scope.isDirect) * 2 + Number(group.isFirm);
const startsOver = (group: Group) => group.entries.length > 1 && startOf([group]) <= 1;

interface Clash {
  readonly entry: Entry;
  readonly other: { entry: Entry; group: Group };
}

/** The names that have been accepted for one input so far. */
class Accepted {
  readonly byValue = new Map<number, Clash["other"]>();
  readonly input: string;
  readonly notes: Note[];
  private readonly file: string;

  constructor(file: string, input: string, notes: Note[]) {
    this.file = file;
    this.input = input;
    this.notes = notes;
  }

  /** Whether a value may have several names. The zero state has many, none of which is used. */
  isFree(value: number): boolean {
    return FIXED.test(this.input) || (value === 0 && isVendorInput(this.input));
  }

  clashesOf(entries: readonly Entry[]): Clash[] {
    return entries.flatMap((entry) => {
      const other = this.byValue.get(entry.value);
      const isSame = other === undefined || keyOf(other.entry.name) === keyOf(entry.name);
      return isSame || this.isFree(entry.value) ? [] : { entry, other };
    });
  }

  accept(group: Group): void {
    for (const entry of group.entries) {
      const [clash] = this.clashesOf([entry]);
      if (clash !== undefined) throw twoNames(this.file, this.input, clash.other.entry, entry);
      if (!this.byValue.has(entry.value)) this.byValue.set(entry.value, { entry, group });
    }
    for (const note of group.notes) this.notes.push(note);
  }

  leaveOut({ entry, other }: Clash): void {
    this.notes.push({
      line: entry.line,
      cause: `This list was left out: it calls ${entry.value} ${quote(entry.name)}, but line ${other.entry.line} calls it ${quote(other.entry.name)}.`,
      mend: `If it names values of ${this.input}, give each value one name. If not, give it a heading that says what it is.`,
    });
  }
}

/** Joins the groups of one input into one name for each value. */
export function merge(
  file: string,
  input: string,
  groups: readonly Group[],
  notes: Note[],
): NamedValue[] {
  const accepted = new Accepted(file, input, notes);
  const weight = (group: Group) =>
    rankOf(group) * 4 + Number(isForPack(group)) * 2 + Number(group.agrees === true);
  const solid = groups.filter(({ isDoubtful }) => !isDoubtful);
  for (const group of solid.toSorted((a, b) => weight(b) - weight(a))) addSolid(accepted, group);
  const leftOver = addDoubtful(
    accepted,
    groups.filter(({ isDoubtful }) => isDoubtful),
  );
  reportClashes(accepted, leftOver);
  const entries = Array.from(accepted.byValue.values(), ({ entry }) => entry).sort(
    (a, b) => a.line - b.line,
  );
  return qualify(entries.filter((entry) => isName(entry, accepted.isFree(entry.value), notes)));
}

function addSolid(accepted: Accepted, group: Group): void {
  const clashes = accepted.clashesOf(group.entries);
  const [clash] = clashes;
  const shared = group.entries.filter(
    ({ value }) => accepted.byValue.has(value) && !accepted.isFree(value),
  );
  // A list that mostly agrees with another is about the same thing, so a difference is an error.
  const isAboutOther = clashes.length * 2 > shared.length && startsOver(group);
  if (clash === undefined || !isAboutOther) return accepted.accept(group);

  const winner = clash.other.group;
  const isOverruled =
    isForPack(winner) && !isForPack(group) && startsOver(winner) && rankOf(winner) >= rankOf(group);
  if (isOverruled) return;
  if (winner.agrees && group.agrees === false) return accepted.leaveOut(clash);
  const isSameSection = group.scope.line === winner.scope.line;
  if (rankOf(winner) === rankOf(group) || (group.isFirm && isSameSection))
    return accepted.accept(group);
  if (
    group.isFirm ||
    group.scope.isDirect ||
    isForPack(group) !== isForPack(winner) ||
    isSameSection
  ) {
    accepted.leaveOut(clash);
  }
}

/** Accepts the doubtful groups that go on from what is there, and gives the others. */
function addDoubtful(accepted: Accepted, groups: readonly Group[]): Set<Group> {
  const { byValue, input, notes } = accepted;
  const first = byValue.size === 0 ? seedOf(groups) : undefined;
  if (first) accepted.accept(first);
  if (first?.scope.isAside && !first.scope.isDirect) {
    notes.push({
      line: first.entries[0]?.line ?? 0,
      cause: `These entries were read as values of ${input}, though their heading is about something else.`,
      mend: `Put them under the heading "${input}".`,
    });
  }
  // A stray `8. Contact` goes on from a list, but not from a table.
  const fits = ({ entries, isFirm, isExample }: Group) =>
    (!isExample || first?.isExample === true) &&
    entries.every((entry) => entry.prose < 2) &&
    accepted.clashesOf(entries).length === 0 &&
    entries.some(({ value }) =>
      [byValue.get(value - 1), byValue.get(value + 1)].some(
        (next) => next && (isFirm || entries.length > 1 || !next.group.isFirm),
      ),
    );
  const waiting = new Set(groups.filter((group) => group !== first));
  const rising = [...waiting]
    .map((group) => ({ group, start: startOf([group]) }))
    .sort((a, b) => a.start - b.start || 0);
  for (const { group } of [...rising, ...rising.toReversed()]) {
    if (fits(group) && waiting.delete(group)) accepted.accept(group);
  }
  return waiting;
}

function reportClashes(accepted: Accepted, groups: Iterable<Group>): void {
  const names = new Set(Array.from(accepted.byValue.values(), ({ entry }) => keyOf(entry.name)));
  for (const group of groups) {
    // An example may put a name its own way, `// the menu icon`, or give none: `// Next`.
    const clash = accepted
      .clashesOf(group.entries)
      .find(
        ({ entry, other }) =>
          entry.prose === 0 &&
          (!group.isExample || names.has(keyOf(entry.name))) &&
          !keyOf(entry.name).includes(keyOf(other.entry.name)),
      );
    if (clash && group.isFirm && !(group.scope.isAside && startsOver(group)))
      accepted.leaveOut(clash);
  }
}

/** With nothing surer at hand, the doubtful group to start from. */
function seedOf(groups: readonly Group[]): Group | undefined {
  const alone = groups.filter(({ entries, scope }) => entries.length === 1 && !scope.isAside);
  const shown = groups.flatMap(({ entries, isExample }) => (isExample ? entries : []));
  // Examples are the mapping only where they go through the values from the start.
  const areListing = [1, 2].every((wanted) => shown.some(({ value }) => value === wanted));
  const isLikely = (group: Group) => {
    const { entries, scope, isFirm, isExample } = group;
    if (isExample && !areListing) return false;
    if (entries.some(({ prose }) => prose > 0) && !isFirm)
      return scope.isDirect && !scope.isAside && entries.length > 2;
    if (scope.isAside) return isFirm && entries.length > 1;
    return (
      isFirm ||
      scope.isDirect ||
      (entries.length === 1 && alone.length > 1 && entries[0]?.value === 1)
    );
  };
  return groups.filter(isLikely).sort((a, b) => b.entries.length - a.entries.length)[0];
}

function isName({ prose, name, line, value }: Entry, isFree: boolean, notes: Note[]): boolean {
  if (prose < 2) return true;
  const cause = `${quote(name)} reads as a sentence, so it was not used as the name of ${value}.`;
  if (!isFree)
    notes.push({ line, cause, mend: "Put the name first, then a dash and the description." });
  return false;
}

/** `Arrow (left)` and `Arrow (right)` keep what tells them apart. `Home icon` loses what does not. */
function qualify(entries: readonly Entry[]): NamedValue[] {
  const alike = new Set(
    [...groupBy(entries, ({ name }) => keyOf(name)).values()]
      .filter((group) => group.length > 1)
      .flat(),
  );
  const isSuffixed = entries.length > 1 && entries.every(({ name }) => / icon$/i.test(name));
  const isPrefixed = entries.length > 1 && entries.every(({ name }) => ICON_PREFIX.test(name));
  return entries.map((entry) => {
    const { value, description, line, qualifier } = entry;
    const stem = isPrefixed ? entry.name.replace(ICON_PREFIX, "") : entry.name;
    const name = isSuffixed ? stem.replace(/ icon$/i, "") : stem;
    if (qualifier !== undefined && alike.has(entry))
      return { value, name: `${name} (${qualifier})`, line };
    return description === undefined ? { value, name, line } : { value, name, description, line };
  });
}

function twoNames(file: string, input: string, a: Entry, b: Entry): InputError {
  const [first, second] = a.line <= b.line ? [a, b] : [b, a];
  return new InputError({
    file,
    line: second.line,
    cause: `${input} ${first.value} has two names: ${quote(first.name)} on line ${first.line} and ${quote(second.name)} on line ${second.line}.`,
    mend: "Keep one, or put each list under a heading that names its input or its pack.",
  });
}
