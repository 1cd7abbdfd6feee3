// How well names agree with those that a file's animations give.
import { largest } from "../../base/lists.js";
import type { FileNames, NamedValue, NamingQuery } from "./types.js";
import { wordsOf } from "./words.js";

type Names = readonly Pick<NamedValue, "value" | "name">[];

/** The likeness of names with a part in common: `Check` and `Checkmark`, `Blue` and `Slate Blue`. */
const PARTLY = 0.5;

/** Synonyms, such as `Close` for `cross`, keep a right list below 1. It must only beat a partial match. */
export const agrees = (score = 0): boolean => score > PARTLY;

const ownWords = (name: string) =>
  wordsOf(name).filter((word) => !/^(?:icon|color|background|bg)$/.test(word));

/** 1 for one name in two spellings, a half for names with a part in common, and else 0. */
export function likeness(name: string, other: string): number {
  const [words, otherWords] = [ownWords(name), ownWords(other)];
  const [key, otherKey] = [words.join(""), otherWords.join("")];
  if (key === otherKey) return 1;
  // One or two letters start many words by chance.
  const startsAlike = key.length > 2 && otherKey.startsWith(key);
  return startsAlike || words.some((word) => otherWords.includes(word)) ? PARTLY : 0;
}

/** The mean likeness, from 0 to 1. It is `undefined` if the file names none of these values. */
export function agreement(entries: Names, fileNames: FileNames | undefined): number | undefined {
  const scores = entries.flatMap(({ value, name }) => {
    const own = fileNames?.get(value);
    return own ? [likeness(name, own)] : [];
  });
  if (scores.length === 0) return undefined;
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

/** For entries whose input is not known yet: the agreement with the input that they fit best. */
export const agreementWithAny = (entries: Names, { fileNames }: NamingQuery): number =>
  largest(Array.from(fileNames?.values() ?? [], (names) => agreement(entries, names) ?? 0));

/** The option that agrees best with the file, and the first of equals. There is none if none agrees. */
export function bestAgreeing<Option>(
  options: readonly Option[],
  agreementOf: (option: Option) => number | undefined,
): Option | undefined {
  const scores = options.map((option) => agreementOf(option) ?? 0);
  const top = largest(scores);
  return agrees(top) ? options[scores.indexOf(top)] : undefined;
}
