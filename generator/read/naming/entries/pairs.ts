import type { Entry } from "../scope.js";
import type { ReadTitle } from "../titles.js";
import { hasLetter, isNameKey, isUnit, LONGEST, valueRank } from "../words.js";
import { isRange, readLabel, readNumber, withoutPictures } from "./label.js";
import { splitCounting, splitLine } from "./split.js";

/** A value and its name, as one line gives them. */
export interface Pair extends Entry {
  /**
   * `marked` is `2 = Menu`, `counted` is `2. Menu`, `spaced` is `2 Menu`, `reversed` is `Menu = 2`,
   * and `keyed` says what the number is: `IconIndex = 2 // Menu`, `Menu (index 2)`. A `recorded`
   * pair takes several lines.
   */
  readonly form: "marked" | "counted" | "spaced" | "reversed" | "keyed" | "recorded";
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
const REVERSED = new RegExp(
  String.raw`(?:${SIGN}|[\t([]|\s(?=#))\s?(?:(\p{L}[\p{L} ]{0,24}?)\s?[=:\s]\s?)?#?${NUMBER}[)\]]?(?=[.,;]?$|[,;]\s|\s?(?:[(\t—]|\/\/|[-–:#]\s(?!\d)))`,
  "gu",
);

/** A line less its bullet, task box and pictures. */
export const bare = (text: string): string =>
  withoutPictures(text)
    .replace(/^(?:[-*+•◦‣·–—→]\s|[•◦‣])?(?:\[[ xX]\]\s?)?/, "")
    .trim();

/** The inputs that a key such as `IconIndex` or `Index` gives the value of; else `undefined`. */
function keyedInputs(key: string, title: ReadTitle): readonly string[] | undefined {
  const { inputs, isExact, isPure } = title(key);
  if (isPure && inputs.length === 1 && (isExact || valueRank(key) > 1)) return inputs;
  return /^(?:index|idx|value|id|number|input(?:[ .]value)?)$/i.test(key.trim()) ? [] : undefined;
}

function readPair(whole: string, line: number, title: ReadTitle): Pair | undefined {
  const text = whole.slice(0, LONGEST * 4);
  const pair = (
    form: Pair["form"],
    digits: string,
    rest: string,
    inputs: readonly string[] = [],
  ) => ({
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
    if (mark !== undefined) return pair("marked", digits, after.slice(mark.length));
    if (/^_[a-z]/i.test(after)) return pair("marked", digits, after.slice(1));
    if (/^[.)\]、]/.test(after))
      return pair(prefix ? "marked" : "counted", digits, after.slice(1).trim());
    // `404 Page = 5` starts with a number too.
    if (after.startsWith(" ") && !/=\s?\d+$/.test(after)) {
      if (isUnit(after.slice(1))) return undefined;
      return pair(prefix || after.startsWith(" (") ? "marked" : "spaced", digits, after);
    }
  }

  const [, key = "", sign = "", number, tail = ""] = KEYED.exec(text) ?? [];
  if (
    number !== undefined &&
    !isRange(number + tail) &&
    !/^\S/.test(tail.replace(/^[:.)=→]|^\/\//, " "))
  ) {
    // `Color 3: Red` gives a value of an input, but `Color = 3` may be an icon of that name.
    const isSubject = !/[=:]/.test(sign) && title(key).isPure && title(key).inputs.length === 1;
    const inputs = keyedInputs(key, title) ?? (isSubject ? title(key).inputs : undefined);
    const rest = tail.replace(/^[.)]/, " ").replace(LINK, " ");
    if (inputs !== undefined) {
      const isLoose = /^ [\p{Ll}\d]/u.test(rest) && /\S\s\S/.test(rest.trim());
      return isLoose || isUnit(rest.trim()) ? undefined : pair("keyed", number, rest, inputs);
    }
  }

  for (const match of text.slice(0, LONGEST).matchAll(REVERSED)) {
    const [all, said, value = ""] = match;
    if (isRange(text.slice(Math.max(0, match.index - 1))) && !/^\s/.test(all)) continue;
    const inputs = said === undefined ? [] : keyedInputs(said, title);
    const name = text.slice(0, match.index).trim();
    const found = pair(said === undefined ? "reversed" : "keyed", value, name, inputs);
    if (inputs === undefined || found.name === "" || !hasLetter(name)) continue;
    if (said === undefined && keyedInputs(name, title)) return undefined;
    const { description } = readLabel(`x\t${text.slice(match.index + all.length)}`);
    return { ...found, description: found.description ?? description, rest: "" };
  }
  return undefined;
}

/** The pairs on a line: none, one, or several such as `1 = Home, 2 = Menu`. */
export function readPairs(source: string, line: number, title: ReadTitle): Pair[] {
  if (!/\d/.test(source)) return [];
  const text = bare(source);
  const read = (part: string) => (/\d/.test(part) ? readPair(part.trim(), line, title) : undefined);
  const several = splitLine(text, read);
  if (several.length > 1) return several;
  const counting = splitCounting(text).flatMap((part) => read(part) ?? []);
  if (counting.length > 2) return counting;
  const one = read(text);
  return one === undefined ? [] : [one];
}

/** One half of an entry that takes two lines: `index: 2`, or `name: Menu`. */
export type Field = { value: number; inputs: readonly string[] } | { label: string };

export function readField(source: string, title: ReadTitle): Field | undefined {
  const [, key, text] = /^(\p{L}[\p{L}_ ]{0,30}?)\s?[:=]\s?(\S.*)$/u.exec(bare(source)) ?? [];
  if (key === undefined || text === undefined) return undefined;
  if (isNameKey(key)) return /^\d+$/.test(text) ? undefined : { label: text };
  const value = readNumber(text);
  const inputs = value === undefined ? undefined : keyedInputs(key, title);
  return value === undefined || inputs === undefined ? undefined : { value, inputs };
}
