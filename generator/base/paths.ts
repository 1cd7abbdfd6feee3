import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** `folder` and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The nearest file with one of these names, in `folder` or above. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  return ancestors(folder)
    .flatMap((each) => names.map((name) => join(each, name)))
    .find((path) => existsSync(path));
}

export function isInside(folder: string, path: string): boolean {
  const step = relative(folder, path);
  return step !== ".." && !step.startsWith(`..${sep}`) && !isAbsolute(step);
}

/** A path for messages: relative to `cwd`, with forward slashes on every system. */
export function displayPath(cwd: string, path: string): string {
  const step = relative(cwd, path) || ".";
  return (step.length <= path.length ? step : path).split(sep).join("/");
}

/** A path inside the installed omnifx-codegen, whether it runs from source or from `dist/`. */
export function ownPath(...parts: string[]): string {
  const manifest = findUp(import.meta.dirname, "package.json");
  if (manifest === undefined) throw new Error("omnifx-codegen cannot find its own package.json.");
  return join(dirname(manifest), ...parts);
}
