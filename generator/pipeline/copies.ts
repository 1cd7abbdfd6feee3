// The copies of a `.riv`: the one that `copyTo` asks for, and the one for the app's bundler.
import { join } from "node:path";
import { hash } from "../base/hash.js";
import { displayPath, isSamePath } from "../base/paths.js";
import { InputError, type Problem } from "../base/problems.js";
import { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import { planCopy, refuseObstacle, type Plan } from "../output/write/plan.js";
import { convertsInputs } from "../project/config/options.js";
import type { Source } from "../read/find/source.js";
import { bundledPath } from "../targets/typescript/entries.js";
import type { Task } from "./run.js";

const copyPathOf = ({ source, setup }: Task) => setup.copyTo && join(setup.copyTo, source.fileName);

function isAtCopyPath(task: Task): boolean {
  const copyPath = copyPathOf(task);
  return copyPath !== undefined && task.source.paths.some((path) => isSamePath(path, copyPath));
}

function noCopyError(task: Task): InputError {
  const file = task.source.riv.label;
  const cause = '"convertInputs" changes a copy of the file and never the file itself';
  if (isAtCopyPath(task)) {
    const mend = "Move the file out of that folder, so that the converted copy can take its place.";
    return new InputError({ file, cause: `${cause}, and "copyTo" names its own folder.`, mend });
  }
  return new InputError({
    file,
    cause: `${cause}, and no copy is made.`,
    mend: task.setup.job.settings.bundle
      ? '"bundle" only serves the web targets, so add "copyTo" (--copy-to) with the folder that the app loads the file from.'
      : 'Add "bundle": true (--bundle), or "copyTo" (--copy-to) with the folder that the app loads the file from.',
  });
}

/** Adds the copies to the plan. Gives what the manifest notes of them, and those in the folder. */
export async function planCopies(
  task: Task,
  folder: OutputFolder,
  plan: Plan,
  rivHash: string,
): Promise<Pick<Manifest, "copy" | "copied"> & { bundled: string[]; firstNotices: Problem[] }> {
  const { source, setup } = task;
  const path = isAtCopyPath(task) ? undefined : copyPathOf(task);
  const bundled = setup.renderOptions.bundle ? [bundledPath(source.fileName)] : [];
  const hasCopy = path !== undefined || bundled.length > 0;
  const conversion = convertsInputs(setup.job)
    ? (await import("./conversion.js")).convertSource(source)
    : undefined;
  const content = (conversion?.source ?? source).riv.bytes;
  const isChanged = content !== source.riv.bytes;
  if (isChanged && !hasCopy) throw noCopyError(task);

  if (path)
    planCopy(plan, folder, { path, label: displayPath(folder.root, path), content }, "--copy-to");
  for (const file of bundled) {
    refuseObstacle(folder, file);
    planCopy(plan, folder, { ...folder.locate(file), content }, "--out");
  }
  const { copy, copied } = folder.manifest;
  const copyHash = isChanged ? hash(content) : rivHash;
  return {
    copy: path ? copyHash : copy,
    copied: hasCopy ? [...copied, copyHash] : copied,
    bundled,
    firstNotices: conversion && !copied.includes(copyHash) ? conversion.firstNotices : [],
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
