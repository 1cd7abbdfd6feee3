import { groupBy } from "../../../base/lists.js";
import type { Node } from "../document/block.js";
import { areDistinct, share } from "../lists.js";
import { type Group, type Reader, type Scope, withInputs } from "../scope.js";
import { hasLetter, isAside, isFact, isMeasure, isVoid } from "../words.js";
import { type Pair, readPairs } from "./pairs.js";

/** A line with the pairs that it gives. */
export interface Member {
  readonly node: Pick<Node, "kind" | "isAnchor">;
  readonly pairs: readonly Pair[];
}

/** The values of an ordered list: its items' own numbers, else those that a reader sees. */
function numberList(pairs: readonly Pair[], isList: boolean, reader: Reader): Pair[] {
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

/** Drops a year, and a line such as `Total: 7`, unless its number has a place among the others. */
function withoutFacts(pairs: readonly Pair[]): Pair[] {
  const isSuspect = ({ form, name }: Pair) => form === "reversed" && isFact(name);
  const values = new Set(pairs.flatMap((pair) => (isSuspect(pair) ? [] : pair.value)));
  const hasNeighbour = (value: number) => values.has(value - 1) || values.has(value + 1);
  return pairs.filter((pair) => {
    const { name, value } = pair;
    if (isSuspect(pair)) return !name.includes(" ") && !values.has(value) && hasNeighbour(value);
    return value < 1900 || value > 2100 || hasNeighbour(value);
  });
}

function markingOf(
  form: Pair["form"],
  isFirm: boolean,
  scope: Scope,
  outer: Scope,
): Group["marking"] {
  if (scope.isAside) return "none";
  // `ColorStyle = 2 → Night` names its input itself, and may stand in a section on anything.
  const isAtHome = outer.inputs.join() === scope.inputs.join() || outer.title === "";
  if (isFirm) return form !== "keyed" || isAtHome ? "line" : "mention";
  // The document is there to name icons. What it lists below `Colors` may as well be advice.
  const isAboutIcons = scope.inputs.every((input) => input === "IconIndex");
  return isAboutIcons || !scope.isInputGuessed ? "list" : "mention";
}

/** Judges lines of one form that follow each other: a mapping, perhaps one, or something else. */
export function groupsOfRun(members: readonly Member[], outer: Scope, reader: Reader): Group[] {
  const kind = members[0]?.node.kind;
  const isCode = kind === "code" || kind === "comment";
  const isContents = members.every(({ node }) => node.isAnchor);
  let all: readonly Pair[] = members.flatMap(({ pairs }) => pairs);
  if (all[0]?.form === "counted") all = numberList(all, kind === "item", reader);
  const named = splitConstants(
    withoutFacts(all).filter(({ name }) => name !== ""),
    reader,
  );

  function judge(
    entries: readonly Pair[],
    { form, inputs, value: start }: Pair,
  ): Group | undefined {
    // An example stays one, though it names its input.
    const scope =
      form === "keyed" && outer.isAside ? { ...outer, inputs } : withInputs(outer, inputs);
    const names = entries.map(({ name }) => name);
    const isHeading = (name: string) => isAside(name) || isVoid(name) || reader.title(name).isPure;
    const isSetting = (name: string) => isMeasure(name) || isHeading(name);
    const isLone = entries.length === 1;
    const isMarked = form === "marked" || form === "keyed" || form === "recorded";
    const isDense = entries.every(({ value }) => Math.abs(value - start) <= entries.length * 10);
    const prose = entries.reduce((sum, entry) => sum + entry.prose, 0) / entries.length;
    // Code is full of `name = number`. Only what looks like an enum is a mapping.
    const isAssigned = isCode && form === "reversed";
    const isEnum =
      areDistinct(names) && isDense && (scope.isDirect || entries.some(({ value }) => value <= 1));
    if (
      share(names, (name) => hasLetter(name) && !/[{}<>=]|\p{Ll}{2}\.\p{L}{2}/u.test(name)) <=
        0.5 ||
      prose >= (isMarked ? 1.5 : scope.isDirect ? 0.9 : 0.6) ||
      (isAssigned &&
        (!isEnum || (scope.isAside && !scope.isDirect) || (isLone && !scope.isDirect))) ||
      ((form === "reversed" || form === "recorded") && share(names, isSetting) > 0.5) ||
      (!isMarked && !isLone && share(names, isHeading) >= 0.5)
    ) {
      return undefined;
    }
    // `ColorStyle: 1 (default)` is a remark on a value.
    const isRemark =
      (isLone || scope.isAside) &&
      entries.every(
        ({ name, rest }) => /^[a-z]/.test(name) && (name.includes(" ") || /^\s*\(/.test(rest)),
      );
    const isExample =
      (form === "keyed" && (isCode || isRemark)) ||
      (isLone &&
        scope.isDirect &&
        /^\s*\((?:[a-z]|Default|Recommended)/.test(entries[0]?.rest ?? ""));
    const isDoubtful =
      scope.isAside ||
      (isLone && form !== "marked" && !(isCode && form === "recorded")) ||
      isExample ||
      prose >= (isMarked ? 1 : 0.5) ||
      (!isMarked && (isContents || (!isDense && !scope.isDirect)));
    const isFirm = isMarked || (isAssigned && !isLone);
    const marking = isExample && !scope.isAside ? "mention" : markingOf(form, isFirm, scope, outer);
    return { scope, entries, isFirm, isDoubtful, isExample, marking, notes: [] };
  }

  return [...groupBy(named, ({ inputs }) => inputs.join()).values()].flatMap(
    (entries) => (entries[0] && judge(entries, entries[0])) ?? [],
  );
}
