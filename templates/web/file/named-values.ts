import { invalid } from "./checks.js";
import type { NamedValues } from "./schema.js";

/** The value for what an app gave, which may be the name of one. */
export function toValue(
  name: string,
  { values, suggested }: NamedValues,
  choice: unknown,
): unknown {
  const members = values ?? (typeof choice === "string" ? suggested : undefined);
  if (!members) return choice;
  const found = Object.entries(members).find((member) => member.includes(choice as number));
  if (!found) throw invalid(`value for ${name}`, choice, Object.keys(members));
  return found[1];
}

/** Rive keeps 32 bits, and a named value must still equal its member. */
export function fromStored({ values = {} }: NamedValues, stored: unknown): unknown {
  return Object.values(values).find((each) => Math.fround(each) === stored) ?? stored;
}
