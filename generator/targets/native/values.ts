import type { Model, ValueSet } from "../../model/types.js";
import { describeSets } from "../value-docs.js";
import type { Names } from "./names.js";

/** Whether the values fit the integer type of every language. A pack's always do. */
export const isWhole = ({ members }: ValueSet) =>
  members.every(({ value }) => (value | 0) === value);

/** The enums of a file's number inputs. */
export function valueContext(model: Model, names: Names) {
  const sets = describeSets(model).map((set) => {
    const whole = isWhole(set);
    return {
      ...set,
      type: names.type("set", set.id),
      whole,
      members: names.constants(set.members).map((member) => ({
        ...member,
        literal: whole ? String(member.value) : names.language.fraction(member.value),
      })),
    };
  });
  /** The first member of each set, by the set's `id`: a pack's defaults. */
  const first = Object.fromEntries(sets.map(({ id, members }) => [id, members[0]?.id]));
  return { sets, first, extraInputs: extraInputContext(model, names) };
}

/** A method of the controller for each input beyond the manual's. The suffix keeps it from a clash. */
function extraInputContext({ pack, valueSets }: Model, names: Names) {
  const inputs = pack?.extraInputs ?? [];
  const wishes = inputs.map(({ id, type }) => ({
    key: id,
    id: `${type === "trigger" ? "Fire" : "Set"}${id}Input`,
  }));
  const member = names.members("IconController", wishes);
  return inputs.map(({ id, name, type, valueSet }) => {
    const set = valueSets.find((each) => each.id === valueSet);
    const named = set && { type: names.type("set", set.id), whole: isWhole(set) };
    return { method: member(id), name, kind: type, set: named };
  });
}
