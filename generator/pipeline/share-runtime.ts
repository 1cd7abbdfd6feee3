// Outputs can differ in settings that change the runtime, and must not rewrite each other's copy.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { hash } from "../base/hash.js";
import { groupBy } from "../base/lists.js";
import { collectErrors, ignoreInputError } from "../base/problems.js";
import { foldersIn } from "../base/walk.js";
import { SHARED_FOLDER } from "../output/shared-folder.js";
import { MANIFEST, readManifest } from "../output/write/manifest.js";
import type { RuntimeSetup } from "./choose-runtime.js";
import type { Setup } from "./setup.js";
import { findSources } from "./sources.js";

type Variant = RuntimeSetup["variant"];

const agree = (one: Variant, other: Variant) =>
  Object.entries(one).every(([setting, value]) => (other[setting] ?? value) === value);

/**
 * Gives a copy of its own to each output that cannot use the shared runtime. That stays as the
 * outputs outside this run need it. After those, the first job decides.
 */
export async function shareRuntime(setups: readonly Setup[]): Promise<Setup[]> {
  const apart = new Set<Setup>();
  for (const neighbours of groupBy(setups, ({ out }) => out).values()) {
    const claims = await claimsFromOutside(neighbours, setups);
    for (const setup of neighbours) {
      const { variant } = setup.runtime;
      if (claims.every((claim) => agree(claim, variant))) claims.push(variant);
      else apart.add(setup);
    }
  }
  return setups.map((setup) =>
    apart.has(setup)
      ? {
          ...setup,
          runtime: { ...setup.runtime, isShared: false },
          key: hash(`${setup.key} apart`),
        }
      : setup,
  );
}

/** What the manifests in `out` ask of the shared runtime, if one of these jobs needs otherwise. */
async function claimsFromOutside(
  neighbours: readonly [Setup, ...Setup[]],
  all: readonly Setup[],
): Promise<Variant[]> {
  const [{ out }] = neighbours;
  if (!existsSync(join(out, SHARED_FOLDER))) return [];
  const claims = new Map<string, Variant>();
  for (const name of foldersIn(out)) {
    // The folder of a newer release is an error only for a run that would write to it.
    const claim = ignoreInputError(() => readManifest(join(out, name, MANIFEST), name).runtime);
    if (claim && !neighbours.every(({ runtime }) => agree(claim, runtime.variant)))
      claims.set(name, claim);
  }
  if (claims.size === 0) return [];
  const jobs = all.map(({ job }) => job);
  for (const { job } of neighbours) {
    // A source that cannot be found is reported when its job runs.
    await collectErrors([], async () => {
      for (const { name } of (await findSources(job, jobs)) ?? []) claims.delete(name);
    });
  }
  return [...claims.values()];
}
