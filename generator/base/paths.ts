import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { groupBy } from "./lists.js";
import { quietly } from "./problems.js";

/** `folder` and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** For `a/b/c`, these are `a`, `a/b` and `a/b/c`. */
export const prefixesOf = (path: string): string[] =>
  path.split("/").map((_, at, steps) => steps.slice(0, at + 1).join("/"));

/** The nearest file with one of these names, in `folder` or above. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  for (const each of ancestors(folder)) {
    const found = findIn(each, names);
    if (found) return found;
  }
  return undefined;
}

/** The first of these names that exists in `folder`. */
export function findIn(folder: string, names: readonly string[]): string | undefined {
  const name = names.find((each) => existsSync(folder + sep + each));
  return name === undefined ? undefined : join(folder, name);
}

/** Whether two paths are one. Where the disk ignores letter case, they may differ in that. */
export function isSamePath(one: string, other: string): boolean {
  if (one === other) return true;
  if (one.toLowerCase() !== other.toLowerCase()) return false;
  const [first, second] = [one, other].map((path) =>
    quietly(() => statSync(path, { bigint: true })),
  );
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** Gives a quick test of whether a path is one of these, by the rule of `isSamePath`. */
export function isAmong(paths: Iterable<string>): (path: string) => boolean {
  const byLowerCase = groupBy(paths, (path) => path.toLowerCase());
  return (path) =>
    byLowerCase.get(path.toLowerCase())?.some((each) => isSamePath(each, path)) ?? false;
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const top = resolve(folder);
  return ancestors(resolve(path)).some((each) => isSamePath(each, top));
}

/** `path` as seen from `folder`, with forward slashes on every system. */
export const relativePath = (folder: string, path: string): string =>
  relative(folder, path).split(sep).join("/");

/** A path for messages: relative to `cwd`, with forward slashes on every system. */
export function displayPath(cwd: string, path: string): string {
  const isBelow = path.startsWith(cwd + sep) && !path.includes(`${sep}.`) && !path.endsWith(sep);
  const step = isBelow ? path.slice(cwd.length + 1) : relative(cwd, path) || ".";
  return (step.length <= path.length ? step : path).split(sep).join("/");
}
