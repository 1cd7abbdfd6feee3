import { nameOf } from "./bindings.js";
import type { Bindings, Break, Use } from "./types.js";

/** The uses that would fail with another pack, or silently come to mean something else. */
export function findBreaks(uses: readonly Use[], other: Bindings): Break[] {
  return uses.flatMap((use) => {
    const cause = causeOf(use, other);
    return cause === undefined ? [] : { ...use, cause };
  });
}

function causeOf({ set, name, value, form }: Use, other: Bindings): string | undefined {
  const values = other.sets.get(set);
  if (form === "constant" || form === "name") {
    return values?.has(name ?? "") ? undefined : `${other.name} has no ${set}.${name}`;
  }
  const meaning = nameOf(values, value);
  const was = name === undefined ? `${value}` : `${value} (${set}.${name})`;
  // Every pack has the zero state.
  if (meaning === undefined)
    return form === "raw" && value === 0 ? undefined : `${other.name} has no ${set} ${was}`;
  if (name === undefined || meaning === name) return undefined;
  return `${was} would silently mean ${set}.${meaning} in ${other.name}`;
}
