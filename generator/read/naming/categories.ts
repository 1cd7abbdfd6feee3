import { startOf } from "./packs.js";
import type { Group } from "./scope.js";

const endOf = ({ entries }: Group): number =>
  entries.reduce((most, { value }) => Math.max(most, value), 0);

/**
 * `Theme` may head the colors, or the sun and the moon among the icons. The numbers tell: a
 * category goes on from the list above it, where an input would start over.
 */
export function followCategories(groups: readonly Group[], defaultInput = ""): Group[] {
  const inputOf = ({ scope }: Group) => scope.inputs.join() || defaultInput;
  const ends = new Map<string, number>();
  let above: Group | undefined;
  const lineOf = ({ entries }: Group) => entries[0]?.line ?? 0;
  const moved = new Map<Group, Group>();
  for (const given of groups.toSorted((a, b) => lineOf(a) - lineOf(b))) {
    const before = startOf([given]) - 1;
    const goesOn = above !== undefined && before > 0 && before === endOf(above);
    const isCategory = goesOn && given.scope.isInputGuessed && ends.get(inputOf(given)) !== before;
    const group =
      above && isCategory
        ? { ...given, scope: { ...given.scope, inputs: above.scope.inputs } }
        : given;
    if (goesOn || !group.isDoubtful) {
      above = group;
      ends.set(inputOf(group), endOf(group));
    }
    moved.set(given, group);
  }
  return groups.map((group) => moved.get(group) ?? group);
}
