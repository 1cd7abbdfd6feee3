import fs from "node:fs";
import { resolve } from "node:path";
import { LIMITS, megabytes } from "../../base/limits.js";
import { displayPath } from "../../base/paths.js";
import { errorCode, InputError, onDisk } from "../../base/problems.js";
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
