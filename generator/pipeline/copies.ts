// The copies of a `.riv`: the one that `copyTo` asks for, and the one for the app's bundler.
import { join } from "node:path";
import { displayPath, isSamePath } from "../base/paths.js";
import { InputError, type Problem } from "../base/problems.js";
import { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import { planCopy, refuseObstacle, type Plan } from "../output/write/plan.js";
import type { Source } from "../read/find/source.js";
import { bundledPath } from "../targets/typescript/entries.js";
import type { Task } from "./output.js";

const copyPathOf = ({ source, setup }: Task) => setup.copyTo && join(setup.copyTo, source.fileName);

function isAtCopyPath(task: Task): boolean {
  const copyPath = copyPathOf(task);
  return copyPath !== undefined && task.source.paths.some((path) => isSamePath(path, copyPath));
}

/** Adds the copies to the plan. Gives what the manifest notes of them, and those in the folder. */
export function planCopies(
  task: Task,
  folder: OutputFolder,
  plan: Plan,
  rivHash: string,
): Pick<Manifest, "copy" | "copied"> & { bundled: string[]; firstNotices: Problem[] } {
  const { source, setup } = task;
  const content = source.riv.bytes;
  const path = isAtCopyPath(task) ? undefined : copyPathOf(task);
  if (path)
    planCopy(plan, folder, { path, label: displayPath(folder.root, path), content }, "--copy-to");

  const bundled = setup.renderOptions.bundle ? [bundledPath(source.fileName)] : [];
  for (const file of bundled) {
    refuseObstacle(folder, file);
    planCopy(plan, folder, { ...folder.locate(file), content }, "--out");
  }
  const { copy, copied } = folder.manifest;
  return {
    copy: path ? rivHash : copy,
    copied: path || bundled.length > 0 ? [...copied, rivHash] : copied,
    bundled,
    firstNotices: [],
  };
}

/** What `copyTo` left has no NAMING.md beside it, and would give other names without a word. */
export function isOrphanedCopy(task: Task, folder: OutputFolder, rivHash: string): boolean {
  const { copy, copied } = folder.manifest;
  return (
    isAtCopyPath(task) && !task.source.naming && copy !== undefined && copied.includes(rivHash)
  );
}

export function orphanedCopyError({ riv }: Source): InputError {
  return new InputError({
    file: riv.label,
    cause: "This is the copy that --copy-to made, and the file that it came from is gone.",
    mend: "Restore that file with its NAMING.md, pass --if-present, or drop --copy-to to use the copy.",
  });
}
