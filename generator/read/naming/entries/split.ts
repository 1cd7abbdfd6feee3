import type { Pair } from "./pairs.js";

/** Where a line may go on to another pair. */
const BREAK =
  /[,;|·•、]\s?|\s\/\s|\t(?=[#([]?\d)|(?<=[\p{L})])\s(?=#\d|\d{1,9}(?:\s?[=:→]|[.)]\s|\s[-–—]\s))/gu;
/** The same where names come first, as in `Play / Pause (1) Sign In (2)`. */
const AFTER_VALUE =
  /(?<=[=:(]\s?\d{1,9}\)?)(?:\s?[,;|·•/]\s?|\s)(?=[^=:(/\s][^=:(]{0,40}[=:(]\s?\d)/g;

/** A part starts a new pair only if it has the form of the first, and is outside brackets. */
export function splitLine(text: string, read: (part: string) => Pair | undefined): Pair[] {
  const breaks = /^[#([]?\d/.test(text) || text.search(AFTER_VALUE) < 0 ? BREAK : AFTER_VALUE;
  const cuts = [...text.matchAll(breaks)].map(({ index, 0: sign }) => [index, index + sign.length]);
  if (cuts.length === 0) return [];
  const spans: { start: number; end: number }[] = [];
  let first: { form: string; sign: string } | undefined;
  let start = 0;
  let brackets = 0;
  for (const [end = 0, next = 0] of [...cuts, [text.length]]) {
    const part = text.slice(start, end);
    const pair = brackets === 0 ? read(part) : undefined;
    const sign =
      pair?.form === "marked"
        ? (/\d\s?(\S)/.exec(part.replace(/\d+/, "0"))?.[1] ?? "").replace(/[\p{L}\d]/u, "")
        : "";
    const isNamed = pair !== undefined && pair.name !== "";
    if (isNamed) first ??= { form: pair.form, sign };
    const last = spans.at(-1);
    if (isNamed && pair.form === first?.form && sign === first.sign) spans.push({ start, end });
    else if (last === undefined) return [];
    else last.end = end;
    brackets = Math.max(0, brackets + part.split("(").length - part.split(")").length);
    start = next;
  }
  return spans.flatMap((span) => read(text.slice(span.start, span.end)) ?? []);
}

/** Splits `1 Home 2 Menu 3 Close`, where only the counting shows what is a value. */
export function splitCounting(text: string): string[] {
  const parts: string[][] = [];
  let next = Number(/^\d+(?= )/.exec(text)?.[0]);
  if (Number.isNaN(next)) return [];
  for (const word of text.split(" ")) {
    if (/^\d+$/.test(word) && Number(word) === next) {
      parts.push([]);
      next++;
    }
    parts.at(-1)?.push(word);
  }
  return parts.map((words) => words.join(" "));
}
