import fs from "node:fs";
import { dirname, join } from "node:path";
import { onDisk } from "../../base/problems.js";
import { isAbandoned, removeQuietly, writeAll, type Write } from "./atomic.js";
import type { OutputFolder } from "./folder.js";
import { isSameManifest, MANIFEST, printManifest, type Manifest } from "./manifest.js";
import type { Plan } from "./plan.js";

export { OutputFolder } from "./folder.js";
export { readManifest, type Manifest } from "./manifest.js";
export { isOurName, planCopy, planFiles, type Plan } from "./plan.js";

/**
 * Carries out a plan. The manifest comes last, so that a run killed on the way leaves the old one,
 * whose key and hashes send the next run through the work again.
 *
 * @param manifest Absent when the folder is no longer generated at all.
 */
export function applyPlan(folder: OutputFolder, plan: Plan, manifest: Manifest | undefined): void {
  folder.abandoned.forEach(removeQuietly);
  const path = join(folder.directory, MANIFEST);
  const content = manifest && printManifest(manifest, indexText(folder, plan));
  const changed = content && !isSameManifest(content, folder.read(MANIFEST));
  const last: Write[] = changed ? [{ path, label: `${folder.label}/${MANIFEST}`, content }] : [];

  writeAll([...plan.writes, ...last], () => {
    for (const leftover of manifest ? plan.leftovers : [...plan.leftovers, MANIFEST]) {
      const file = join(folder.directory, leftover);
      onDisk(`${folder.label}/${leftover}`, () => fs.rmSync(file, { force: true }));
      removeEmptyFolders(dirname(file), manifest ? folder.directory : dirname(folder.directory));
    }
  });
}

/** The folder's `index` file, as it will be once the plan is carried out. */
function indexText(folder: OutputFolder, plan: Plan): string | undefined {
  const names = ["index.ts", "index.js"];
  const paths = names.map((name) => join(folder.directory, name));
  const written = plan.writes.find(({ path }) => paths.includes(path))?.content;
  return typeof written === "string"
    ? written
    : names.map((name) => folder.read(name)).find(Boolean);
}

/** Clears what a killed run left in a folder that is not ours, such as that of `--copy-to`. */
export function removeAbandoned(directory: string): void {
  const names = fs.existsSync(directory) ? onDisk(directory, () => fs.readdirSync(directory)) : [];
  for (const name of names.filter(isAbandoned)) removeQuietly(join(directory, name));
}

function removeEmptyFolders(from: string, stop: string): void {
  try {
    for (let folder = from; folder !== stop; folder = dirname(folder)) fs.rmdirSync(folder);
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
