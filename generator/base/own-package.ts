// The installed omnifx-codegen itself, whether it runs from source or from dist/.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoize } from "./memoize.js";
import { findUp } from "./paths.js";
import { walk } from "./walk.js";

const MANIFEST = findUp(import.meta.dirname, "package.json");

export function ownPath(...parts: string[]): string {
  if (!MANIFEST) throw new Error("omnifx-codegen cannot find its own package.json.");
  return join(dirname(MANIFEST), ...parts);
}

/** The files below one of our folders, relative to it. */
export const ownFiles = memoize((folder: string): string[] =>
  walk(ownPath(folder), { cwd: ownPath(), followsLinks: false }).map(({ below }) => below),
);

let build: string | undefined;

/**
 * A hash of our code and templates. A version number would not do: installs from git share one,
 * and a patched package keeps it.
 */
export function buildHash(): string {
  if (build !== undefined) return build;
  const code = readdirSync(ownPath("dist"))
    .sort()
    .filter((path) => path.endsWith(".cjs"));
  const hash = createHash("sha256");
  for (const path of code) hash.update(readFileSync(ownPath("dist", path)));
  for (const path of ownFiles("templates")) hash.update(readFileSync(ownPath("templates", path)));
  return (build = hash.digest("hex"));
}
