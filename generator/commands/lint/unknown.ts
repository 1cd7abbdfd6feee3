import type { Origins } from "../../analysis/origins.js";
import type { Origin } from "../../analysis/trail.js";
import type { ts } from "ts-morph";

/** Thrown where a name cannot be checked. The message is the reason, as a sentence. */
export class Unknown extends Error {}

/** Nothing shows that the value has to do with Rive at all. */
export class Untraced extends Unknown {}

/** The result of `work`, or why there is none. */
export function catchUnknown<Result>(work: () => Result): Result | Unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unknown) return error;
    throw error;
  }
}

/**
 * Joins the answers for each origin, and throws if one has none. A value that is missing, such as
 * `null` before load, is passed over.
 */
export function union<Item>(
  origins: Origins,
  found: readonly Origin[],
  reason: string,
  answer: (node: ts.Node, path: string, origin: Origin) => readonly Item[] | undefined,
): Item[] {
  const answers = found.flatMap((origin) => {
    const { node, path } = origin;
    return node ? [origins.within(origin, () => answer(node, path.join("."), origin))] : [];
  });
  const all = answers.flatMap((each) => each ?? []);
  if (all.length === 0) throw new Untraced(reason);
  if (answers.includes(undefined)) throw new Unknown(reason);
  return all;
}

export function nonEmpty<Item>(items: Item[], reason: string): Item[] {
  if (items.length === 0) throw new Unknown(reason);
  return items;
}

/** For code that is known to be Rive's, so that it is listed as unchecked if it cannot be traced. */
export function asRiveCode<Result>(work: () => Result): Result {
  const result = catchUnknown(work);
  if (result instanceof Unknown) throw new Unknown(result.message);
  return result;
}
