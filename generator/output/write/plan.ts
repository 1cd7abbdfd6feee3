// Decides what to change in an output folder. Nothing here writes.
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isAmong } from "../../base/paths.js";
import { InputError, onDisk, quietly } from "../../base/problems.js";
import { BUNDLED_FOLDER } from "../../base/walk.js";
import type { OutputFile } from "../../targets/target.js";
import { canHaveHeader } from "../header.js";
import type { FilePath, Write } from "./atomic.js";
import { OutputFolder } from "./folder.js";
import { isOurCopy, ownerOf, type Owner } from "./ownership.js";

export interface Change extends Write {
  readonly reason: "missing" | "stale";
}

export interface Plan {
  readonly writes: Change[];
  /** Our files that are no longer generated. */
  readonly leftovers: FilePath[];
  /** Those of them that someone has edited, and that are kept for that reason. */
  readonly kept: FilePath[];
  /** The files that someone has edited, and that the writes replace. */
  readonly edited: FilePath[];
}

export const emptyPlan = (): Plan => ({ writes: [], leftovers: [], kept: [], edited: [] });

/** Git and Prettier each choose line ends, and those are no change. */
const withLf = (text: string) => text.replaceAll("\r\n", "\n");

export function planWrites(plan: Plan, folder: OutputFolder, files: readonly OutputFile[]): void {
  for (const { path, text } of files) {
    refuseObstacle(folder, path);
    const location = folder.locate(path);
    const present = folder.read(path);
    if (present !== undefined) {
      if (withLf(present) === withLf(text)) continue;
      const owner = ownerOf(folder, path, present, true);
      if (owner === "foreign") throw notOurs(location.label);
      if (owner === "edited") plan.edited.push(location);
    }
    plan.writes.push({
      ...location,
      content: text,
      reason: present === undefined ? "missing" : "stale",
    });
  }
}

/** Plans to remove those of the `present` files that are ours and are not `wanted`. */
export function planLeftovers(
  plan: Plan,
  folder: OutputFolder,
  wanted: readonly string[],
  present = folder.files,
): void {
  const isWanted = isAmong(wanted.map((file) => join(folder.directory, file)));
  for (const file of present) {
    const location = folder.locate(file);
    if (isWanted(location.path)) continue;
    const owner = ownerOfUnwanted(folder, file);
    if (owner === "ours") plan.leftovers.push(location);
    if (owner === "edited") plan.kept.push(location);
  }
}

function ownerOfUnwanted(folder: OutputFolder, file: string): Owner {
  const isCopy = file.startsWith(`${BUNDLED_FOLDER}/`);
  // Any other file is the user's, and may be too large to read.
  const mayBeOurs = isCopy || canHaveHeader(file) || folder.manifest.files.has(file);
  const bytes = mayBeOurs ? folder.readBytes(file) : undefined;
  if (bytes === undefined) return "foreign";
  if (isCopy) return isOurCopy(folder, bytes) ? "ours" : "foreign";
  return ownerOf(folder, file, bytes.toString("utf8"));
}

/** @param flag The flag that chose the place. */
export function planCopy(
  plan: Plan,
  folder: OutputFolder,
  copy: Write & { content: Uint8Array },
  flag: string,
): void {
  const present = existsSync(copy.path) && onDisk(copy.label, () => readFileSync(copy.path));
  if (present && present.equals(copy.content)) return;
  // A link whose target is missing cannot be read, and is the user's all the same.
  const isForeign = present ? !isOurCopy(folder, present) : quietly(() => lstatSync(copy.path));
  if (isForeign) throw notOurs(copy.label, flag);
  plan.writes.push({ ...copy, reason: present ? "stale" : "missing" });
}

export function refuseObstacle(folder: OutputFolder, file: string): void {
  const obstacle = folder.obstacleTo(file);
  if (obstacle !== undefined) throw notOurs(folder.locate(obstacle).label);
}

function notOurs(file: string, flag = "--out"): InputError {
  return new InputError({
    file,
    cause: "omnifx-codegen did not write this, so it will not overwrite it.",
    mend: `Move or delete it, or choose another folder with ${flag}.`,
  });
}
