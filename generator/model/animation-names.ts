import { groupBy } from "../base/lists.js";
import { capitalize } from "../base/text.js";
import { words } from "./identifiers.js";

const OPENING = /^(?:open(?:ing)?|in|intro|enter|show|reveal|appear|expand)$/i;

interface Parted {
  readonly value: number;
  readonly parts: string[];
}

/**
 * Names each value after its animation, less what the siblings share: `BG_8_forest_night` gives
 * `Forest Night`. A value whose animation says nothing, such as `Timeline 12`, gets no name.
 */
export function namesFromAnimations(animations: ReadonlyMap<number, string>): Map<number, string> {
  const names = Array.from(animations, ([value, animation]): Parted => ({
    value,
    // Digits stand apart, so that the number in `BG8` is seen.
    parts: words(animation).flatMap((word) => word.split(/(?<=\D)(?=\d)/)),
  }));
  // One odd name among many, such as a typing slip, does not keep the affix on all the others.
  const quorum = Math.max(2, names.length - Math.floor((names.length + 4) / 10));

  const ownNumber = ({ value, parts }: Parted) => parts.findIndex((part) => Number(part) === value);
  if (names.filter((name) => ownNumber(name) >= 0).length >= quorum) {
    for (const name of names) if (ownNumber(name) >= 0) name.parts.splice(ownNumber(name), 1);
  }

  stripSharedWords(names, quorum, -1, (word) => !OPENING.test(word));
  stripOpeningWords(names);
  stripSharedWords(names, quorum, -1);
  stripSharedWords(names, quorum, 0);

  return new Map(
    names
      .filter(({ parts }) => parts.some((part) => /\D/.test(part)))
      .map(({ value, parts }) => [value, parts.map(capitalize).join(" ")]),
  );
}

/** Takes words off one end for as long as `quorum` names share them. */
function stripSharedWords(
  names: readonly Parted[],
  quorum: number,
  end: 0 | -1,
  mayStrip: (word: string) => boolean = () => true,
): void {
  for (;;) {
    const groups = groupBy(names, ({ parts }) => parts.at(end)?.toLowerCase());
    const [word, sharers] = [...groups].find(([, group]) => group.length >= quorum) ?? [];
    if (!word || !sharers || !mayStrip(word)) return;
    for (const { parts } of sharers) parts.splice(end, 1);
  }
}

/** A large pack may call one opening `home_open` and another `rocket_in`. */
function stripOpeningWords(names: readonly Parted[]): void {
  const hasAt =
    (end: number) =>
    ({ parts }: Parted) =>
      parts.length > 1 && OPENING.test(parts.at(end) ?? "");
  const count = (end: number) => names.filter(hasAt(end)).length;
  // In `open_zoom_in`, the word to take off is at the end where the others have theirs.
  const ends = count(0) > count(-1) ? [0, -1] : [-1, 0];
  const found = names.flatMap((name) => {
    const end = ends.find((each) => hasAt(each)(name));
    return end === undefined ? [] : { name, end };
  });
  if (found.length < 2 || found.length * 3 < names.length) return;
  for (const { name, end } of found) name.parts.splice(end, 1);
}
