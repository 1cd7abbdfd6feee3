import fs from "node:fs";
import { join, resolve } from "node:path";
import { LIMITS, megabytes } from "../../base/limits.js";
import { displayPath } from "../../base/paths.js";
import { errorCode, InputError, onDisk } from "../../base/problems.js";
import { compare } from "./names.js";
import type { Loaded } from "./source.js";

const KINDS = {
  riv: [
    LIMITS.rivBytes,
    "a Rive file",
    "Export it with its large assets referenced, not embedded.",
  ],
  naming: [LIMITS.namingBytes, "a naming file", "Keep only the lists of values and names in it."],
  zip: [LIMITS.zipBytes, "a zip", "Unpack it, and pass the folder or the .riv file."],
} as const;

export type Kind = keyof typeof KINDS;

export function checkSize(file: string, kind: Kind, size: number): void {
  const [limit, what, mend] = KINDS[kind];
  if (size <= limit) return;
  const cause = `It holds ${megabytes(size)}, and the limit for ${what} is ${megabytes(limit)}.`;
  throw new InputError({ file, cause, mend });
}

/** Refuses what is too large, and pipes and devices, which may never end. */
export function checkFile(file: string, path: string, kind: Kind): number {
  const stats = onDisk(file, () => fs.statSync(path));
  if (!stats.isFile()) {
    const cause = `This is ${stats.isDirectory() ? "a folder" : "a pipe or a device"}, not a file.`;
    throw new InputError({ file, cause, mend: `Give the path of ${KINDS[kind][1]}.` });
  }
  checkSize(file, kind, stats.size);
  return stats.size;
}

export function loadFile(cwd: string, path: string, kind: Kind): Loaded {
  const label = displayPath(cwd, path);
  checkFile(label, path, kind);
  return { label, bytes: onDisk(label, () => fs.readFileSync(path)) };
}

/** What is at a path, following links; `undefined` when nothing is. */
export function statOf(cwd: string, path: string): fs.Stats | undefined {
  return onDisk(displayPath(cwd, path), () => {
    try {
      return fs.statSync(path, { throwIfNoEntry: false });
    } catch (error) {
      if (errorCode(error) === "ENOTDIR") return undefined;
      throw error;
    }
  });
}

/** The absolute form of a path that a user gave, perhaps in a config written on Windows. */
export function resolveGiven(cwd: string, given: string): string {
  const exact = resolve(cwd, given);
  const isAsTyped = !given.includes("\\") || statOf(cwd, exact) !== undefined;
  return isAsTyped ? exact : resolve(cwd, given.replaceAll("\\", "/"));
}

/** Runs file-system calls whose failure only means that there is nothing to find. */
export function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

const NEVER_ENTERED = /^(?:\..*|node_modules|__MACOSX)$/s;
/** Entries that one walk looks at: more than an app's own folders hold. */
const WALK_ENTRIES = 500_000;

export interface Walk {
  readonly cwd: string;
  readonly wantsFile: (name: string) => boolean;
  /** `depth` is 0 for a folder directly in the one that is walked. */
  readonly entersFolder: (name: string, depth: number) => boolean;
  /** Told of each folder that cannot be listed. */
  readonly onClosed?: (path: string, error: InputError) => void;
}

/**
 * The wanted files below `top`, in the same order on every system. Links are followed last and
 * each real folder is entered once, so a loop ends and a file is known by its real place.
 */
export function walk(top: string, { cwd, wantsFile, entersFolder, onClosed }: Walk): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const links: [path: string, depth: number][] = [[top, 0]];
  let count = 0;

  function list(folder: string): fs.Dirent[] {
    try {
      return onDisk(displayPath(cwd, folder), () => {
        const real = fs.realpathSync.native(folder);
        if (entered.has(real)) return [];
        entered.add(real);
        return fs.readdirSync(folder, { withFileTypes: true });
      });
    } catch (error) {
      if (folder === top || !(error instanceof InputError)) throw error;
      onClosed?.(folder, error);
      return [];
    }
  }

  function enter(folder: string, depth: number): void {
    const entries = list(folder);
    if ((count += entries.length) > WALK_ENTRIES) {
      const cause = `There are more than ${WALK_ENTRIES} files to search here.`;
      throw new InputError({ file: displayPath(cwd, top), cause, mend: "Give the file's path." });
    }
    const kept = entries.filter((entry) => !entry.isFile() || wantsFile(entry.name));
    for (const entry of kept.sort((a, b) => compare(a.name, b.name))) {
      if (NEVER_ENTERED.test(entry.name)) continue;
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? quietly(() => fs.statSync(path)) : entry;
      if (!target?.isDirectory()) {
        if (wantsFile(entry.name)) files.push(path);
      } else if (depth < LIMITS.depth && entersFolder(entry.name, depth)) {
        if (target === entry) enter(path, depth + 1);
        else links.push([path, depth + 1]);
      }
    }
  }

  for (const [path, depth] of links) enter(path, depth);
  return files;
}
