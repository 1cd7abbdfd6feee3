import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** `folder` and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The nearest file with one of these names, in `folder` or above. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  for (const each of ancestors(folder)) {
    const found = findIn(each, names);
    if (found) return found;
  }
  return undefined;
}

/** The first of these names that exists in `folder`. Every run makes dozens of these look-ups. */
export function findIn(folder: string, names: readonly string[]): string | undefined {
  const name = names.find((each) => existsSync(folder + sep + each));
  return name === undefined ? undefined : join(folder, name);
}

export function isInside(folder: string, path: string): boolean {
  const step = relative(folder, path);
  return step !== ".." && !step.startsWith(`..${sep}`) && !isAbsolute(step);
}

/** A path for messages: relative to `cwd`, with forward slashes on every system. */
export function displayPath(cwd: string, path: string): string {
  const isBelow = path.startsWith(cwd + sep) && !path.includes(`${sep}.`) && !path.endsWith(sep);
  const step = isBelow ? path.slice(cwd.length + 1) : relative(cwd, path) || ".";
  return (step.length <= path.length ? step : path).split(sep).join("/");
}
