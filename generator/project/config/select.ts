// Joins the packs and files that the options name with those of the config.
import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { displayPath, isInside, isSamePath } from "../../base/paths.js";
import { quietly } from "../../base/problems.js";
import { fold, isVendorPack, packNames } from "../../read/find/names.js";
import type { Entry } from "./entries.js";
import type { GenerateOptions, Job } from "./options.js";

export type Wanted = Pick<Job, "kind" | "spec">;

export const wantedBy = ({ pack = [], riv = [] }: GenerateOptions): Wanted[] => [
  ...[pack].flat().map((spec): Wanted => ({ kind: "pack", spec })),
  ...[riv].flat().map((spec): Wanted => ({ kind: "file", spec })),
];

export const isPackPath = (spec: string): boolean => /[/\\]|^\.|\.(?:riv|zip)$/i.test(spec);

const nameOf = (spec: string) => fold(packNames(basename(spec)).name);

/** The entries of a config in `root` that stand for what an option names, given from `cwd`. */
export function entriesFor(
  { kind, spec }: Wanted,
  cwd: string,
  entries: readonly Entry[],
  root: string,
): Entry[] {
  const path = resolve(cwd, spec);
  const ofKind = entries.filter((entry) => entry.kind === kind);
  const same = ofKind.filter((entry) => isSamePath(resolve(root, entry.spec), path));
  if (same.length > 0 && (kind === "file" || isPackPath(spec))) return same;
  return ofKind.filter((entry) =>
    kind === "pack"
      ? nameOf(entry.spec) === nameOf(spec)
      : isInside(resolve(root, entry.spec), path),
  );
}

/** A path that was given from `cwd`, as seen from `root`. */
export const rebase = (path: string, cwd: string, root: string): string =>
  cwd === root ? path : displayPath(root, resolve(cwd, path));

/** What a job in `root` looks for. A pack's name stays a name, to be looked up in the app. */
export function rebaseSpec({ kind, spec }: Wanted, cwd: string, root: string): string {
  if (kind === "file" || cwd === root) return rebase(spec, cwd, root);
  const isFolder = () => quietly(() => statSync(resolve(cwd, spec)).isDirectory());
  if (!isPackPath(spec) && (isVendorPack(spec) || !isFolder())) return spec;
  const path = rebase(spec, cwd, root);
  return isPackPath(path) ? path : `./${path}`;
}
