import type { Node } from "../document/block.js";
import { type Group, type Note, type Reader, type Scope, withInputs } from "../scope.js";
import { isAside, isMeasure, isVoid } from "../words.js";
import { type Pair, readPairs } from "./pairs.js";

/** A line with the pairs that it gives. */
export interface Member {
  readonly node: Pick<Node, "kind" | "isAnchor">;
  readonly pairs: readonly Pair[];
}

export const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / Math.max(1, items.length);

export const areDistinct = (items: readonly unknown[]): boolean =>
  new Set(items).size === items.length;

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group === undefined) groups.set(keyOf(item), [item]);
    else group.push(item);
  }
  return [...groups.values()];
}

/** The values of an ordered list: its items' own numbers, else those that a reader sees. */
function numberList(
  pairs: readonly Pair[],
  isList: boolean,
  reader: Reader,
  notes: Note[],
): Pair[] {
  const start = pairs[0]?.value ?? 0;
  const isLazy = isList && pairs.every(({ value }) => value === start);
  const counted = pairs.map((pair, index) => (isLazy ? { ...pair, value: start + index } : pair));
  const inner = counted.map(({ rest, line }) => readPairs(rest, line, reader.title)[0]);
  const own = inner.flatMap((pair) =>
    pair && pair.name !== "" && pair.form !== "spaced" ? [pair] : [],
  );
  if (own.length < counted.length || !areDistinct(own.map(({ value }) => value))) {
    const isKeyed = (pair?: Pair): pair is Pair =>
      pair?.form === "keyed" && pair.name !== "" && pair.prose === 0;
    return counted.map((pair, index) => (isKeyed(inner[index]) ? inner[index] : pair));
  }
  const differs = own.find(
    ({ form, value }, index) =>
      form === "reversed" && value !== counted[index]?.value && !counted[index]?.rest.includes("="),
  );
  if (differs !== undefined) {
    notes.push({
      line: differs.line,
      cause: `The items of this list have two numbers each, and the second (${differs.value}) was taken.`,
      mend: "Keep only the value that the input takes.",
    });
  }
  return own;
}

/** Constants such as `ICON_HOME` and `Color.Red` say their input before their name. */
function splitConstants(pairs: readonly Pair[], { title }: Reader): readonly Pair[] {
  const split = pairs.flatMap((pair) => {
    const [, prefix = "", name = ""] =
      /^([A-Z]+(?=_[A-Z\d_]+$)|\w+(?=\.\w+$))[_.](.+)/.exec(pair.name) ?? [];
    const { inputs, isPure } = title(prefix);
    return isPure && inputs.length === 1 ? [{ ...pair, name, inputs }] : [];
  });
  return split.length === pairs.length ? split : pairs;
}

/** Judges lines of one form that follow each other: a mapping, perhaps one, or something else. */
export function groupsOfRun(members: readonly Member[], scope: Scope, reader: Reader): Group[] {
  const notes: Note[] = [];
  const kind = members[0]?.node.kind;
  let all: readonly Pair[] = members.flatMap(({ pairs }) => pairs);
  if (all[0]?.form === "counted") all = numberList(all, kind === "item", reader, notes);
  const values = new Set(all.map(({ value }) => value));
  const isYear = (value: number) =>
    value > 1900 && value < 2100 && !values.has(value - 1) && !values.has(value + 1);
  const named = all.filter(({ name, value }) => name !== "" && !isYear(value));

  return groupBy(splitConstants(named, reader), ({ inputs }) => inputs.join()).flatMap(
    (entries) => {
      const [first] = entries;
      if (first === undefined) return [];
      const inner =
        first.form === "keyed" && scope.isAside
          ? { ...scope, inputs: first.inputs }
          : withInputs(scope, first.inputs);
      const isFirm = share(entries, ({ form }) => /marked|keyed|recorded/.test(form)) > 0.5;
      const isReversed = first.form === "reversed";
      const isHeading = (name: string) =>
        isAside(name) || isVoid(name) || reader.title(name).isPure;
      const prose = entries.reduce((sum, entry) => sum + entry.prose, 0) / entries.length;
      if (
        share(entries, ({ name }) => /\p{L}/u.test(name)) <= 0.5 ||
        prose >= (isFirm ? 1.5 : inner.isDirect ? 0.9 : 0.6) ||
        (isReversed && share(entries, ({ name }) => isMeasure(name) || isHeading(name)) > 0.5) ||
        (!isFirm && entries.length > 1 && share(entries, ({ name }) => isHeading(name)) >= 0.5)
      ) {
        return [];
      }
      const span = entries.reduce(
        (most, { value }) => Math.max(most, Math.abs(value - first.value)),
        0,
      );
      const isDoubtful =
        inner.isAside ||
        (first.form === "keyed" &&
          (kind === "code" || kind === "comment" || entries.length === 1)) ||
        (!isFirm && entries.length === 1) ||
        (!isFirm && !inner.isDirect && span > entries.length * 10) ||
        (!isFirm && prose >= 0.5) ||
        prose >= 1 ||
        (!isFirm && members.every(({ node }) => node.isAnchor));
      const isAssigned = isReversed && entries.length > 1 && kind === "code";
      return [{ scope: inner, entries, isFirm: isFirm || isAssigned, isDoubtful, notes }];
    },
  );
}
