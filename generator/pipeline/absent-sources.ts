// Under `ifPresent`, an output whose source is missing cannot be compared with it. Its checksums
// still show whether it is as it was generated.
import { basename } from "node:path";
import { displayPath, isInside } from "../base/paths.js";
import type { Problem } from "../base/problems.js";
import type { OutputFolder } from "../output/write/folder.js";
import { ownerOf } from "../output/write/ownership.js";
import { pathOf } from "../project/config/options.js";
import { isPackPath } from "../project/config/select.js";
import { fold, isVendorPack, packNames } from "../read/find/names.js";
import { outputsIn } from "./clean-up.js";
import { editProblems } from "./edited-files.js";
import type { Run } from "./run.js";
import type { Setup } from "./setup.js";

/** The files that hold a pack's artwork, which stay out of git with the pack. */
const ARTWORK = /^(stills|recording)\./;

/** Checks the earlier output of the files that a job did not find, and marks it as wanted. */
export function checkAbsent(setup: Setup, run: Run): void {
  const { job, out } = setup;
  const { check, report } = run;
  const isAbsent = report.absent.includes(job.spec);
  const folders = earlierOutputs(setup, run, isAbsent);
  const problems: Problem[] = [];
  for (const folder of folders) {
    run.visited.add(folder.directory);
    problems.push(...findEditedOrMissing(folder));
  }
  const isFatal = check || job.settings.strict;
  (isFatal ? report.errors : report.warnings).push(...problems);
  if (!check || !isAbsent || folders.length > 0) return;
  (job.settings.strict ? report.errors : report.warnings).push({
    file: job.spec,
    cause: `It was not found, and ${displayPath(job.root, out)} holds no earlier output of it, so nothing was checked.`,
    mend: "Generate where the file is present, and commit the output.",
  });
}

function earlierOutputs({ job, out }: Setup, run: Run, isAbsent: boolean): OutputFolder[] {
  if (job.kind === "pack" && !isAbsent) return [];
  const others = outputsIn(out, job.root, run.updated);
  if (job.kind === "file") {
    const path = pathOf(job);
    return others.filter((folder) => isInside(path, folder.pathOf("source") ?? folder.directory));
  }
  const name = fold(packNames(basename(job.spec)).name);
  const named = others.filter(({ directory }) => fold(basename(directory)) === name);
  // The path of a folder or a zip need not say which pack it holds.
  const mayBeAny = isPackPath(job.spec) || !isVendorPack(job.spec);
  return named.length > 0 || !mayBeAny ? named : others.filter(({ manifest }) => !manifest.source);
}

function findEditedOrMissing(folder: OutputFolder): Problem[] {
  return [...folder.manifest.files.keys()].flatMap((file) => {
    const text = folder.read(file);
    const location = folder.locate(file);
    if (text !== undefined) {
      return ownerOf(folder, file, text) === "ours" ? [] : editProblems("absent", [location]);
    }
    const cause = "This file is missing, and cannot be regenerated without its source.";
    const mend = "Restore it from version control.";
    return ARTWORK.test(file) ? [] : { file: location.label, cause, mend };
  });
}
