import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { describe, it } from "vitest";

export const root = resolve(import.meta.dirname, "../..");

/** Files that may not be committed: the real Starter pack and Rive's public examples. */
export const shared = resolve(root, "../shared");
export const realStarter = join(shared, "packs/starter");

/** The full path of the first of these programs on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A suite that needs a tool: without it, skipped by name on a user's machine and failed in CI. */
export function describeWith(tool, present, title, body) {
  if (present) return describe(title, body);
  if (!process.env.CI) return describeIf(tool, false, title, body);
  describe(title, () => {
    it(`needs ${tool}`, () => {
      throw new Error(`${tool} is missing, and .ci/run should have installed it.`);
    });
  });
}

/** A suite that needs something that CI may lack too. */
export function describeIf(what, present, title, body) {
  if (present) return describe(title, body);
  console.warn(`Skipped "${title}": ${what} is missing.`);
  describe(title, () => it.skip(`needs ${what}`, () => {}));
}

export const describeShared = (title, body) =>
  describeIf("../shared", existsSync(shared), title, body);

/** A folder of heavy tools that `npm run test:setup` installs. */
export const toolchain = (name) => join(root, "test/toolchains", name);
