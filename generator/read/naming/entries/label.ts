import type { Entry } from "../group.js";
import { isPlaceholder, keyOf, LONGEST, LONGEST_LABEL, proseScore } from "../words.js";

const PICTURE = /[\p{Extended_Pictographic}\p{So}\p{Emoji_Modifier}][\uFE0F\u200D]*/gu;
const SHORTCODE = /(?<!\w):[a-z][a-z\d_+-]*:(?!\w)/g;
const ARROW = /^[\u2190-\u21FF\u2794-\u27BF]/;
const COLOR =
  /(?:#(?:[\da-f]{6}(?:[\da-f]{2})?|[\da-f]{3})|0x[\da-f]{6,8})\b|(?:rgb|hsl)a?\([^()]*\)/i;
const LEADING_COLOR = new RegExp(`^[([]?(${COLOR.source})[)\\]]?`, "i");
const LEADING = /^(?:[\s=:|>,;*"'“”‘’«»„•·–—\-\u2190-\u21FF\u27F0-\u27FF]|\/\/|#\s)+/u;
const NAME_END = new RegExp(
  String.raw`\s(?:-{1,2}|[~#=|•·]|[-=]>)\s|\s–|–\s|[—\t\n\u2190-\u21FF\u27F0-\u27FF、。]|[:;,.](?=\s)|(?<!\w)[([]|[([](?![)\]])|\/\/|["”»]|\s(?=${COLOR.source})`,
  "i",
);
/** `[new] Add`, `NEW! Add` and `Add NEW`, but not `New File` or `NEW FILE`. */
const BADGE =
  /^(?:[([](?:[Nn]ew|NEW|[Pp]ro|PRO|[Bb]eta|BETA|[Ff]ree|FREE)[)\]]\s*(?=\w)|(?:NEW|PRO|BETA)!?\s+(?=[A-Z][a-z]))|(?<=^[\w -]*[a-z]) (?:NEW|BETA)!?$/;

/** The text without emoji and symbols. Each leaves a gap, since it may end a name. */
export const withoutPictures = (text: string): string =>
  text
    .replace(PICTURE, (sign) => (ARROW.test(sign) ? "→" : "\t"))
    .replace(SHORTCODE, "\t")
    .replace(/[^\S\n]{2,}/g, "\t")
    .trim();

/** Takes off signs at the end, in one pass. */
function trimEnd(text: string, signs: string): string {
  let end = text.length;
  while (end > 0 && signs.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/**
 * Splits `Menu - opens the drawer`, the text beside a value, into a name and a description. The
 * name is empty where the text holds none.
 */
export function readLabel(text: string): Omit<Entry, "value" | "line"> {
  let rest = withoutPictures(text.slice(0, LONGEST_LABEL)).replace(LEADING, "").replace(BADGE, "");
  const color = LEADING_COLOR.exec(rest);
  if (color) rest = rest.slice(color[0].length).replace(LEADING, "");
  rest = rest.replace(/^[([]([^()[\]]*)[)\]]/, "$1\t").replace(LEADING, "");

  const found = rest.search(NAME_END);
  const end = found < 0 ? rest.length : found;
  const name = trimEnd(rest.slice(0, end), " \t.,;:!?*'’-/").slice(0, LONGEST);
  const tail = trimEnd(rest.slice(end).replace(/^\./, "").replace(LEADING, ""), " \t,;");
  const bracketed = /^[([]([^()[\]]*)[)\]]\.?$/.exec(tail)?.[1];
  const description = [color?.[1] ?? "", bracketed ?? tail].join(" ").replace(/\s+/g, " ").trim();
  const endsInStop = /^[.!?。]|^$/.test(rest.slice(end)) && /[.!?。]$/.test(rest);
  const isName =
    keyOf(name) !== "" && !isPlaceholder(name) && !/^(?:https?$|\.{0,2}\/|#)/.test(name);
  return {
    name: isName ? name : "",
    description: description || undefined,
    tail,
    prose: proseScore(name, description, endsInStop),
  };
}

/** `1–7`, `8+`, `>= 8`, `8 and up`. */
export const isRange = (text: string): boolean =>
  /^(?:[<>≤≥]=?\s?-?\d|\d+\s?(?:\+|(?:[-–—~]|\.{2,3}|to\s|through\s)\s?\d+\b|(?:and|or|&) (?:up|above|more|higher|over)))/.test(
    text,
  );

/** The number that is all of a cell: `2`, `02`, `#2`, `2.`, `2.0`, `IconIndex = 2`. */
export function readNumber(text: string): number | undefined {
  if (text.length > LONGEST) return undefined;
  const digits =
    /^(?:\w*(?:index|style|value)\s?[=:]?\s?)?["'#([]?(-?\d{1,9})(?:[.,]0{1,2})?["'.):\]*]?$/i.exec(
      withoutPictures(text),
    )?.[1];
  return digits === undefined ? undefined : Number(digits) || 0;
}
