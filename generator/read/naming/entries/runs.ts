// Judges a run, which is lines of one form that follow each other: a mapping, perhaps one, or not.
import { groupBy } from "../../../base/lists.js";
import type { Node } from "../document/block.js";
import type { Group } from "../group.js";
import { areDistinct, most } from "../lists.js";
import { type Reader, type Scope, withInputs } from "../scope.js";
import { hasLetter, isFact, isOffTopic, isOldOrPlanned, isQuantity } from "../words.js";
import { type Pair, readPairs } from "./pairs.js";

type Run = readonly [Pair, ...Pair[]];

/**
 * The mean `Prose` score from which a run is uncertain, and from which it is text, never to be used
 * or mentioned. The more it looks like a mapping, the more names like `Switch Camera` it may have.
 */
const PROSE_LIMITS = {
  /** `2 = Menu`: uncertain if all may be sentences, and text if half of those surely are. */
  explicit: { uncertain: 1, text: 1.5 },
  /** `2. Menu` below `Icons`: uncertain if half may be sentences, and text if nearly all may be. */
  belowInput: { uncertain: 0.5, text: 0.9 },
  /** Any other list: text if clearly more than half may be sentences, as in a list of steps. */
  other: { uncertain: 0.5, text: 0.6 },
};

/** Values may skip to the next ten. Those that lie further apart, as 100 and 400 do, are amounts. */
const WIDEST_STEP = 10;

export function groupsOfRun(pairs: Pair[], nodes: Node[], outer: Scope, reader: Reader): Group[] {
  const isList = nodes[0]?.kind === "item";
  const all = pairs[0]?.form === "numbered" ? numberList(pairs, isList, reader) : pairs;
  const named = withoutFacts(all).filter(({ name }) => name !== "");
  const byInput = groupBy(splitConstants(named, reader), ({ inputs }) => inputs.join());
  return [...byInput.values()].flatMap((entries) => judge(entries, nodes, outer, reader) ?? []);
}

/** `1. Close = 3` has a value of its own. Items that are all written `1.` count up, as they show. */
function numberList(pairs: readonly Pair[], isList: boolean, reader: Reader): Pair[] {
  const start = pairs[0]?.value ?? 0;
  const countsUp = isList && pairs.every(({ value }) => value === start);
  const inner = pairs.map(({ rest, line }) => readPairs(rest, line, reader.title)[0]);
  const allHaveValues =
    inner.every((own) => own?.name && own.form !== "spaced" && own.form !== "prefixed") &&
    areDistinct(inner.map((own) => own?.value));
  return pairs.map((pair, index) => {
    const own = inner[index];
    if (own?.name && (allHaveValues || (own.form === "keyed" && !own.prose))) return own;
    return countsUp ? { ...pair, value: start + index } : pair;
  });
}

/** Constants such as `ICON_HOME` and `Color.Red` say their input before their name. */
function splitConstants(pairs: readonly Pair[], { title }: Reader): readonly Pair[] {
  const split = pairs.flatMap((pair) => {
    const [, prefix = "", name = ""] =
      /^([A-Z]+(?=_[A-Z\d_]+$)|\w+(?=\.\w+$))[_.](.+)/.exec(pair.name) ?? [];
    const { inputs, isOneInput } = title(prefix);
    return isOneInput ? [{ ...pair, name, inputs }] : [];
  });
  return split.length === pairs.length ? split : pairs;
}

/** Drops `2025 OMNI FX` and `Total: 7`, unless the number has a place among the other values. */
function withoutFacts(pairs: readonly Pair[]): Pair[] {
  const mayBeFact = ({ form, name }: Pair) => form === "nameFirst" && isFact(name);
  const values = new Set(pairs.flatMap((pair) => (mayBeFact(pair) ? [] : pair.value)));
  return pairs.filter((pair) => {
    const { name, value } = pair;
    const hasNeighbour = values.has(value - 1) || values.has(value + 1);
    if (mayBeFact(pair)) return !name.includes(" ") && !values.has(value) && hasNeighbour;
    const isYear = value >= 1900 && value <= 2100;
    return !isYear || hasNeighbour;
  });
}

function judge(entries: Run, nodes: Node[], outer: Scope, { title }: Reader): Group | undefined {
  const [{ form, inputs, value: start, rest }] = entries;
  // `ColorStyle = 2` below `Usage` is still off topic.
  const staysOffTopic = outer.isOffTopic && (form === "keyed" || form === "prefixed");
  const scope = staysOffTopic ? { ...outer, inputs } : withInputs(outer, inputs);
  const { isInputNamed = false } = scope;
  const names = entries.map(({ name }) => name);
  const isSingle = entries.length === 1;
  const isCode = nodes[0]?.kind === "code" || nodes[0]?.kind === "comment";
  const hasSign = form === "separated" || form === "keyed" || form === "record";
  const reach = entries.length * WIDEST_STEP;
  const isDense = entries.every(({ value }) => Math.abs(value - start) <= reach);
  const prose = entries.reduce((sum, entry) => sum + entry.prose, 0) / entries.length;
  const limits = PROSE_LIMITS[hasSign ? "explicit" : isInputNamed ? "belowInput" : "other"];
  const isWords = (name: string) => hasLetter(name) && !/[{}<>=]|\p{Ll}{2}\.\p{L}{2}/u.test(name);
  if (prose >= limits.text || !most(names, isWords)) return undefined;

  // `Width: 48` and `Colors: 15` are settings. `1. Colors` and `2. License` list the sections.
  const isHeading = (name: string) =>
    isOffTopic(name) || isOldOrPlanned(name) || title(name).isSubjectOnly;
  const isSetting = (name: string) => isQuantity(name) || isHeading(name);
  if ((form === "nameFirst" || form === "record") && most(names, isSetting)) return undefined;
  if (!hasSign && !isSingle && !most(names, (name) => !isHeading(name))) return undefined;

  // Code is full of `name = number`. Only what looks like an enum is a mapping.
  const isAssignment = isCode && form === "nameFirst";
  const isOwnList = !isSingle && !scope.isOffTopic && entries.some(({ value }) => value <= 1);
  const isEnum = areDistinct(names) && isDense && (isInputNamed || isOwnList);
  if (isAssignment && !isEnum) return undefined;

  // `icon_3_cross` may be the name of an animation, so a list of proper names wins over it.
  const isExample =
    form === "prefixed" ||
    (form === "keyed" && (isCode || ((isSingle || scope.isOffTopic) && entries.every(isRemark)))) ||
    (isSingle && isInputNamed && /^\s*\((?:[a-z]|Default|Recommended)/.test(rest));
  const isContents = nodes.length > 0 && nodes.every(({ isAnchor }) => isAnchor);
  const isUncertain =
    scope.isOffTopic ||
    isExample ||
    prose >= limits.uncertain ||
    (isSingle && form !== "separated" && !(isCode && form === "record")) ||
    (!hasSign && (isContents || (!isDense && !isInputNamed)));
  const isExplicit = hasSign || (isAssignment && !isSingle);
  const group = { scope, entries, isExplicit, isUncertain, isExample, warnings: [] };
  return { ...group, markedBy: markOf(group, outer) };
}

/** `ColorStyle: 1 (default)` and `IconIndex 4: great for buttons` are remarks on a value. */
const isRemark = ({ name, rest }: Pair) =>
  /^[a-z]/.test(name) && (name.includes(" ") || /^\s*\(/.test(rest));

function markOf(group: Omit<Group, "markedBy"> & { entries: Run }, outer: Scope) {
  const { inputs, isOffTopic, isInputGuessed } = group.scope;
  const [{ form, inputs: spelt }] = group.entries;
  const isUntitled = outer.title === "";
  if (isOffTopic) return "nothing";
  // `icon_1_home_open` below `Animations` is no name. Below `Icons`, it may be one.
  if (form === "prefixed" && !outer.isInputNamed && !isUntitled) return "nothing";
  if (form === "prefixed" && spelt.length > 0) return "list";
  // `ColorStyle = 2 → Night` names its input itself, and may stand in a section on anything.
  const isInOtherSection = form === "keyed" && outer.inputs.join() !== inputs.join() && !isUntitled;
  if (group.isExample || isInOtherSection) return "mention";
  if (group.isExplicit) return "line";
  // The document is there to name icons. What it lists below `Colors` may as well be advice.
  return inputs.every((input) => input === "IconIndex") || !isInputGuessed ? "list" : "mention";
}
