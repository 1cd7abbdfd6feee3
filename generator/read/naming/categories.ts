import { largest } from "../../base/lists.js";
import { type Group, lineOf, startOf, valuesOf } from "./group.js";

/**
 * `Theme` may head the colors, or the sun and the moon among the icons. The numbers tell: a
 * category continues the list above it and takes that list's input, where an input starts over.
 */
export function followCategories(groups: readonly Group[], defaultInput = ""): Group[] {
  const inputOf = ({ scope }: Group) => scope.inputs.join() || defaultInput;
  const ends = new Map<string, number>();
  let above: Group | undefined;
  const moved = new Map<Group, Group>();
  for (const given of groups.toSorted((a, b) => lineOf(a) - lineOf(b))) {
    if (given.scope.isOldOrPlanned) continue;
    let group = given;
    const before = startOf([group]) - 1;
    const continues = above !== undefined && before > 0 && before === ends.get(inputOf(above));
    if (above && continues && group.scope.isInputGuessed && ends.get(inputOf(group)) !== before) {
      group = { ...group, scope: { ...group.scope, inputs: above.scope.inputs } };
      moved.set(given, group);
    }
    if (continues || !group.isUncertain) {
      above = group;
      ends.set(inputOf(group), largest(valuesOf([group])));
    }
  }
  return groups.map((group) => moved.get(group) ?? group);
}
