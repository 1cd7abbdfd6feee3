// How well names agree with those that a file's animations give.
import type { FileNames, NamedValue } from "./types.js";
import { wordsOf } from "./words.js";

/** Above this share, a reading is borne out by the file. A pack's synonyms take it below 1. */
export const AGREES = 0.5;

const tellingWords = (name: string) =>
  wordsOf(name).filter((word) => !/^(?:icon|color|background|bg)$/.test(word));

/** 1 for one name in two spellings, a half for names with a part in common, and else 0. */
export function likeness(name: string, other: string): number {
  const [words, otherWords] = [tellingWords(name), tellingWords(other)];
  const [key, otherKey] = [words.join(""), otherWords.join("")];
  if (key === otherKey) return 1;
  const startsAlike = key.length > 2 && otherKey.startsWith(key);
  return startsAlike || words.some((word) => otherWords.includes(word)) ? 0.5 : 0;
}

/** The mean likeness, from 0 to 1. It is `undefined` if the file names none of these values. */
export function agreement(
  entries: readonly Pick<NamedValue, "value" | "name">[],
  fileNames: FileNames | undefined,
): number | undefined {
  const scores = entries.flatMap(({ value, name }) => {
    const own = fileNames?.get(value);
    return own ? [likeness(name, own)] : [];
  });
  if (scores.length === 0) return undefined;
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

/** The option that agrees best, and the first of equals, if the file bears any out. */
export function bestAgreeing<Option>(
  options: readonly Option[],
  agreementOf: (option: Option) => number | undefined,
): Option | undefined {
  const scores = options.map((option) => agreementOf(option) ?? 0);
  const top = Math.max(0, ...scores);
  return top > AGREES ? options[scores.indexOf(top)] : undefined;
}
