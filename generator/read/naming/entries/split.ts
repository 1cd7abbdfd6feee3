import type { Pair } from "./pairs.js";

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
export function splitLine(text: string, read: (part: string) => Pair | undefined): Pair[] {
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
export function splitCounting(text: string): string[] {
  const parts: string[] = [];
  const start = Number(/^\d+(?= )/.exec(text)?.[0]);
  for (const piece of start >= 0 ? text.split(/ (?=\d+(?: |$))/) : []) {
    const isNext = Number.parseInt(piece) === start + parts.length;
    parts.push(isNext ? piece : `${parts.pop()} ${piece}`);
  }
  return parts;
}
