// The installed omnifx-codegen itself, whether it runs from source or from dist/.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { findUp } from "./paths.js";

export const PACKAGE_NAME = "omnifx-codegen";

const MANIFEST = findUp(import.meta.dirname, "package.json");

export function ownPath(...parts: string[]): string {
  if (!MANIFEST) throw new Error("omnifx-codegen cannot find its own package.json.");
  return join(dirname(MANIFEST), ...parts);
}

/** Loads a dependency when it is first needed, for a caller that cannot await an `import()`. */
export function requireDependency<Module>(specifier: string): Module {
  return createRequire(ownPath("package.json"))(specifier) as Module;
}

/** What the build notes in `dist/build.json`. */
export interface BuildInfo {
  /** A hash of the source. A version number would not do, since installs from git share one. */
  readonly hash: string;
  /** The paths of the built-in templates, and of the files that they copy. */
  readonly templates: readonly string[];
}

let info: BuildInfo | undefined;

export function buildInfo(): BuildInfo {
  return (info ??= JSON.parse(readFileSync(ownPath("dist/build.json"), "utf8")) as BuildInfo);
}
