import type { Target } from "./target.js";
import { FRAMEWORKS } from "./frameworks.js";
import { types } from "./types.js";
import { web } from "./web.js";

const USUAL: Readonly<Record<string, Target>> = { types, web, ...FRAMEWORKS };

/** The built-in targets by name. The native ones load only when some other name is asked for. */
export async function loadTargets(names: readonly string[]): Promise<ReadonlyMap<string, Target>> {
  const needsMore = names.some((name) => !Object.hasOwn(USUAL, name));
  return new Map(
    Object.entries({ ...USUAL, ...(needsMore && (await import("./native.js")).NATIVE) }),
  );
}
