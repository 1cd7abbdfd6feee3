import { statSync } from "node:fs";
import { quietly } from "../../base/problems.js";

/** For each path at which something is, a text that changes whenever it does. */
export type Snapshot = Map<string, string>;

export function snapshot(paths: readonly string[]): Snapshot {
  const marks: Snapshot = new Map();
  for (const path of new Set(paths)) {
    const stats = quietly(() => statSync(path, { throwIfNoEntry: false }));
    // A folder's times change with any file in it, our own among them.
    if (stats?.isDirectory()) marks.set(path, `folder ${stats.mode}`);
    else if (stats) marks.set(path, [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join());
  }
  return marks;
}

export const isSame = (a: Snapshot, b: Snapshot): boolean =>
  a.size === b.size && [...a].every(([path, mark]) => b.get(path) === mark);

/** Accepts these paths as they are `now`, so that they do not count as changed. */
export function adopt(seen: Snapshot, now: Snapshot, paths: readonly string[]): void {
  for (const path of paths) {
    const mark = now.get(path);
    if (mark === undefined) seen.delete(path);
    else seen.set(path, mark);
  }
}
