import { groupBy } from "../base/lists.js";
import { capitalize } from "../base/text.js";
import { words } from "./identifiers.js";

/**
 * Names each value after its animation, less what the siblings share: `BG_8_forest_night` gives
 * `Forest Night`. A value whose animation says nothing, such as `Timeline 12`, gets no name.
 */
export function namesFromAnimations(animations: ReadonlyMap<number, string>): Map<number, string> {
  const names = Array.from(animations, ([value, animation]) => ({
    value,
    // Digits stand apart, so that the number in `BG8` is seen.
    parts: words(animation).flatMap((word) => word.split(/(?<=\D)(?=\d)/)),
  }));
  // One odd name among many, such as a typing slip, does not keep the affix on all the others.
  const quorum = Math.max(2, names.length - Math.floor((names.length + 4) / 10));

  const ownNumber = ({ value, parts }: (typeof names)[number]) =>
    parts.findIndex((part) => /^\d+$/.test(part) && Number(part) === value);
  if (names.filter((name) => ownNumber(name) >= 0).length >= quorum) {
    for (const name of names) if (ownNumber(name) >= 0) name.parts.splice(ownNumber(name), 1);
  }

  for (const end of [-1, 0]) {
    for (;;) {
      const groups = groupBy(names, ({ parts }) => parts.at(end)?.toLowerCase());
      groups.delete(undefined);
      const sharers = [...groups.values()].find((group) => group.length >= quorum);
      if (!sharers) break;
      for (const { parts } of sharers) parts.splice(end, 1);
    }
  }

  return new Map(
    names
      .filter(({ parts }) => parts.some((part) => /\D/.test(part)))
      .map(({ value, parts }) => [value, parts.map(capitalize).join(" ")]),
  );
}
