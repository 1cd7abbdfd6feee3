// What the snippets of the native targets share.
import type { Member, ValueSet } from "../../model/types.js";
import type { valueContext } from "./values.js";

/** Spells members with the names that a target's own templates get. */
export function memberNames({ sets }: ReturnType<typeof valueContext>) {
  const setOf = ({ id }: ValueSet) => sets.find((set) => set.id === id);
  const bare = (set: ValueSet, member: Member) =>
    setOf(set)?.members[set.members.indexOf(member)]?.id;
  const qualified = (set: ValueSet, member: Member) => `${setOf(set)?.type}.${bare(set, member)}`;
  return { bare, qualified };
}

/** The syntax of a call with named arguments. */
export const CALL = {
  separator: ", ",
  close: ")",
  gradient: "gradient: true",
  disabled: "disabled: true",
} as const;
