import type { SetName, Snippet } from "../app/data.js";
import type { Member, Pack, ValueSet } from "../../../model/types.js";

/** Spells the argument for every member of the pack's four sets. */
export function spellParts(
  pack: Pack,
  spell: (option: SetName, set: ValueSet, member: Member, index: number) => string,
): Snippet["parts"] {
  const partsOf = (option: SetName) =>
    Object.fromEntries(
      pack[option].members.map((each, at) => [each.value, spell(option, pack[option], each, at)]),
    );
  return {
    icon: partsOf("icon"),
    color: partsOf("color"),
    background: partsOf("background"),
    hover: partsOf("hover"),
  };
}
