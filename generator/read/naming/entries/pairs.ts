import type { Entry } from "../group.js";
import { isNameKey, ValueRank, valueRank } from "../headers.js";
import type { ReadTitle } from "../titles.js";
import { hasLetter, isQuantity, isUnit, LONGEST, LONGEST_LABEL } from "../words.js";
import { isRange, readLabel, readNumber, withoutPictures } from "./label.js";

/** A value and its name, as one line gives them. */
export interface Pair extends Entry {
  readonly form:
    | "separated" // 2 = Menu
    | "numbered" // 2. Menu
    | "spaced" // 2 Menu
    | "nameFirst" // Menu = 2
    | "keyed" // `IconIndex = 2 // Menu` or `Menu (index 2)`, which say what the number is
    | "prefixed" // icon_2_menu
    | "record"; // `Index: 2` and `Name: Menu`, on two lines
  readonly inputs: readonly string[];
  /** What follows the number. */
  readonly rest: string;
}

const SIGN = String.raw`(?:<?[-=]{1,2}>|={1,3}|:|\||[–—\u2190-\u21FF\u27F0-\u27FF]|-{1,2}(?=\s)|\.{3,})`;
const NUMBER = String.raw`(-?\d{1,9})(?:\.0(?=\s?[=;,/)]|$))?(?![\d]|[.,]\d)`;
const NUMBER_FIRST = new RegExp(String.raw`^(#\s?|no\.?\s?|[([])?${NUMBER}(.*)$`, "isu");
const MARK = new RegExp(String.raw`^[)\].]?\s?(?:${SIGN}|-(?=\p{L})|[·•]|\/\/|#\s)|^\t`, "u");
const LINK = /^\s?(?:— )?(?:is|for|shows|displays|means|gives|selects)\s(?=[A-Z])/;
const KEYED = new RegExp(
  String.raw`^(\p{L}[\p{L}_. ]{0,40}?)\s?(={1,3}|:|\s|#)\s?#?${NUMBER}[;,]?(.*)$`,
  "su",
);
const NAME_FIRST = new RegExp(
  String.raw`(?:${SIGN}|[\t([]|\s(?=#))\s?(?:(\p{L}[\p{L} ]{0,24}?)\s?[=:\s]\s?)?#?${NUMBER}[)\]]?(?=[.,;]?$|[,;]\s|\s?(?:[(\t—]|\/\/|[-–:#]\s(?!\d)))`,
  "gu",
);

const PREFIXED = /^(\p{L}[\p{L}_-]{0,40})(\d.*)/su;

/** A line without its bullet, task box and pictures. */
export const bare = (text: string): string =>
  withoutPictures(text)
    .replace(/^(?:[-*+•◦‣·–—→]\s|[•◦‣])?(?:\[[ xX]\]\s?)?/, "")
    .trim();

/** The inputs that a key such as `IconIndex` or `Index` gives the value of; else `undefined`. */
function keyedInputs(key: string, title: ReadTitle): readonly string[] | undefined {
  const { inputs, isExact, isOneInput } = title(key);
  if (isOneInput && (isExact || valueRank(key) >= ValueRank.Id)) return inputs;
  return /^(?:index|idx|value|id|number|input(?:[ .]value)?)$/i.test(key.trim()) ? [] : undefined;
}

function readPair(whole: string, line: number, title: ReadTitle): Pair | undefined {
  const text = whole.slice(0, LONGEST_LABEL);
  const pair = (form: Pair["form"], digits: string, rest: string, inputs: Pair["inputs"] = []) => ({
    ...readLabel(rest.replace(LINK, "")),
    value: Number(digits) || 0,
    line,
    form,
    inputs,
    rest,
  });
  // In `5 - 404 Page` the second number is too large to end a range.
  if (isRange(text) && !/^\d{1,2}\s[-–—]\s\d{3}/.test(text)) return undefined;

  const [, prefix, digits, after = ""] = NUMBER_FIRST.exec(text) ?? [];
  if (digits !== undefined) {
    // In `5. ↓ Download`, the sign is a picture, and the line is an item like those around it.
    const mark = /^\.\s[\u2190-\u21FF]/.test(after) ? undefined : MARK.exec(after)?.[0];
    if (mark !== undefined) return pair("separated", digits, after.slice(mark.length));
    if (/^_[a-z]/i.test(after)) return pair("separated", digits, after.slice(1));
    if (/^[.)\]、]/.test(after))
      return pair(prefix ? "separated" : "numbered", digits, after.slice(1).trim());
    // `404 Page = 5` starts with a number too.
    if (after.startsWith(" ") && !/=\s?\d+$/.test(after)) {
      if (isUnit(after.slice(1))) return undefined;
      return pair(prefix || after.startsWith(" (") ? "separated" : "spaced", digits, after);
    }
  }

  const [, key = "", sign = "", number, tail = ""] = KEYED.exec(text) ?? [];
  const endsThere = /^(?:$|[\s:.)=→]|\/\/)/.test(tail);
  if (number !== undefined && endsThere && !isRange(number + tail)) {
    // `Color 3: Red` gives a value of an input, but `Color = 3` may be an icon of that name.
    const isSubject = !/[=:]/.test(sign) && title(key).isOneInput;
    const inputs = keyedInputs(key, title) ?? (isSubject ? title(key).inputs : undefined);
    const rest = tail.replace(/^[.)]/, " ").replace(LINK, " ");
    if (inputs !== undefined) {
      const isSentence = /^ [\p{Ll}\d]/u.test(rest) && /\S\s\S/.test(rest.trim());
      return isSentence || isUnit(rest.trim()) ? undefined : pair("keyed", number, rest, inputs);
    }
  }

  for (const match of text.slice(0, LONGEST).matchAll(NAME_FIRST)) {
    const [all, said, value = ""] = match;
    if (isRange(text.slice(Math.max(0, match.index - 1))) && !/^\s/.test(all)) continue;
    const inputs = said === undefined ? [] : keyedInputs(said, title);
    const name = text.slice(0, match.index).trim();
    const found = pair(said === undefined ? "nameFirst" : "keyed", value, name, inputs);
    if (inputs === undefined || found.name === "" || !hasLetter(name)) continue;
    if (said === undefined && keyedInputs(name, title)) return undefined;
    const { description } = readLabel(`x\t${text.slice(match.index + all.length)}`);
    return { ...found, description: found.description ?? description, rest: "" };
  }

  // `BG1 Mist` and `ic_2_menu` are pairs behind a prefix. `v2 Icons` and `step_1_unzip` are not.
  const [, word = "", behind = ""] = PREFIXED.exec(text) ?? [];
  const { inputs, isOneInput } = title(word);
  const isIdentifier = /[_-]$/.test(word) && /^\d+[_-]/.test(behind) && !isQuantity(word);
  const found = isOneInput || isIdentifier ? readPair(behind, line, title) : undefined;
  return found?.name ? { ...found, form: "prefixed", inputs: isOneInput ? inputs : [] } : undefined;
}

/** The pairs on a line: none, one, or several such as `1 = Home, 2 = Menu`. */
export function readPairs(source: string, line: number, title: ReadTitle): Pair[] {
  if (!/\d/.test(source)) return [];
  const text = bare(source);
  const read = (part: string) => (/\d/.test(part) ? readPair(part.trim(), line, title) : undefined);
  const several = splitLine(text, read);
  if (several.length > 1) return several;
  // `1 Volume 2 up` counts by chance, so it takes three.
  const counting = splitCounting(text).flatMap((part) => read(part) ?? []);
  if (counting.length > 2) return counting;
  const one = read(text);
  return one === undefined ? [] : [one];
}

/** Where a line may go on to another pair. */
const BREAK =
  /[,;|·•、]\s?|\s\/\s|\t(?=[#([]?\d)|(?<=[\p{L})])\s(?=#\d|\d{1,9}(?:\s?[=:→]|[.)]\s|\s[-–—]\s))/gu;
/** The same where names come first, as in `Play / Pause (1) Sign In (2)`. */
const AFTER_VALUE =
  /(?<=[=:(]\s?\d{1,9}\)?)(?:\s?[,;|·•/]\s?|\s)(?=[^=:(/\s][^=:(]{0,40}[=:(]\s?\d)/g;

/**
 * `1 = Home, 2 = Menu` is two pairs, and `1 = Home (24 px, 2 states)` is one. A part starts a new
 * pair only if it has the form and the sign of the first, and is outside brackets.
 */
function splitLine(text: string, read: (part: string) => Pair | undefined): Pair[] {
  const breaks = /^[#([]?\d/.test(text) || text.search(AFTER_VALUE) < 0 ? BREAK : AFTER_VALUE;
  const cuts = [...text.matchAll(breaks)].map(({ index, 0: sign }) => [index, index + sign.length]);
  if (cuts.length === 0) return [];
  const spans: { start: number; end: number }[] = [];
  let first: string | undefined;
  let start = 0;
  let brackets = 0;
  for (const [end = 0, next = 0] of [...cuts, [text.length]]) {
    const part = text.slice(start, end);
    const pair = brackets === 0 ? read(part) : undefined;
    const sign = pair?.form === "separated" ? /^\D*\d+\s?([^\p{L}\d\s]?)/u.exec(part)?.[1] : "";
    const shape = pair?.name ? pair.form + sign : undefined;
    first ??= shape;
    const last = spans.at(-1);
    if (shape !== undefined && shape === first) spans.push({ start, end });
    else if (last === undefined) return [];
    else last.end = end;
    brackets = Math.max(0, brackets + part.split("(").length - part.split(")").length);
    start = next;
  }
  return spans.flatMap((span) => read(text.slice(span.start, span.end)) ?? []);
}

/** Splits `1 Home 2 Menu 3 Close`, where only the counting shows what is a value. */
function splitCounting(text: string): string[] {
  const parts: string[] = [];
  const start = Number(/^\d+(?= )/.exec(text)?.[0]);
  for (const piece of start >= 0 ? text.split(/ (?=\d+(?: |$))/) : []) {
    const isNext = Number.parseInt(piece) === start + parts.length;
    parts.push(isNext ? piece : `${parts.pop()} ${piece}`);
  }
  return parts;
}

/** One half of an entry that takes two lines: `index: 2`, or `name: Menu`. */
export type Field = { value: number; inputs: readonly string[] } | { label: string };

export function readField(source: string, title: ReadTitle): Field | undefined {
  const [, key, text] = /^(\p{L}[\p{L}_ ]{0,30}?)\s?[:=]\s?(\S.*)$/u.exec(bare(source)) ?? [];
  if (key === undefined || text === undefined) return undefined;
  if (isNameKey(key)) return /^\d+$/.test(text) ? undefined : { label: text };
  const value = readNumber(text);
  const inputs = keyedInputs(key, title);
  return value === undefined || inputs === undefined ? undefined : { value, inputs };
}
