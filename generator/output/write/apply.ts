import fs from "node:fs";
import { basename, dirname } from "node:path";
import { onDisk, quietly } from "../../base/problems.js";
import { isAbandoned, removeQuietly, retryWhileBusy, writeAll, type FilePath } from "./atomic.js";
import { INDEX_FILES, OutputFolder } from "./folder.js";
import { isSameManifest, MANIFEST, printManifest, type Manifest } from "./manifest.js";
import type { Plan } from "./plan.js";

/**
 * Carries out a plan. The manifest comes last, so that a run killed on the way leaves the old one,
 * whose key and hashes send the next run through the work again.
 *
 * @param manifest Absent when the plan only removes files.
 * @param jsonIndent Looks up the indent that the app's formatter wants for a new manifest.
 */
export function applyPlan(
  folder: OutputFolder,
  plan: Plan,
  manifest?: Manifest,
  jsonIndent?: () => string | undefined,
): void {
  const abandoned = folder.files.filter((file) => isAbandoned(basename(file)));
  for (const file of abandoned) removeQuietly(folder.locate(file).path);

  const present = folder.read(MANIFEST);
  const isChanged = manifest && !(present && isSameManifest(printManifest(manifest), present));
  const content = isChanged && printManifest(manifest, indexText(folder, plan), jsonIndent?.());
  writeAll([...plan.writes, ...(content ? [{ ...folder.locate(MANIFEST), content }] : [])]);
  // Only now, so that a failed write leaves the earlier files with all that they import.
  for (const leftover of plan.leftovers) remove(leftover, dirname(folder.directory));
}

/** Removes a file, and the folders below `top` that it leaves empty. */
export function remove({ path, label }: FilePath, top: string): void {
  onDisk(label, () => retryWhileBusy(() => fs.rmSync(path, { force: true })));
  // The first folder that still holds something ends the climb.
  quietly(() => {
    for (let folder = dirname(path); folder !== top; folder = dirname(folder)) fs.rmdirSync(folder);
  });
}

/** The folder's `index` file, as it will be once the plan is carried out. */
function indexText(folder: OutputFolder, plan: Plan): string | undefined {
  const paths = INDEX_FILES.map((name) => folder.locate(name).path);
  const written = plan.writes.find(({ path }) => paths.includes(path))?.content;
  return typeof written === "string" ? written : folder.readIndex();
}
