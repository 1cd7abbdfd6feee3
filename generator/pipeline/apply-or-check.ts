// Carries out the plan for one folder, or under `--check` turns it into errors.
import { dirname } from "node:path";
import type { Problem } from "../base/problems.js";
import { applyPlan } from "../output/write/apply.js";
import type { FilePath } from "../output/write/atomic.js";
import type { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import type { Plan } from "../output/write/plan.js";
import { editProblems } from "./edited-files.js";
import type { Output } from "./report.js";
import type { Run } from "./run.js";

interface FolderUpdate {
  readonly folder: OutputFolder;
  readonly plan: Plan;
  readonly manifest?: Manifest;
  /** Those of this run alone, which the manifest does not keep. */
  readonly warnings?: readonly Problem[];
  /** Whether a plain run would find no input changed, and stop early. */
  readonly seemsCurrent?: boolean;
  readonly strict: boolean | undefined;
}

/**
 * Applies a plan or, under `--check`, reports each of its changes as an error. Gives nothing when a
 * warning stopped it under `--strict`.
 */
export function applyOrCheck(
  { folder, plan, manifest, warnings: own = [], seemsCurrent, strict }: FolderUpdate,
  { check, report, jsonIndentIn }: Run,
): Pick<Output, "written" | "removed"> | undefined {
  const warnings = [
    ...(manifest?.warnings ?? []),
    ...own,
    ...(check ? [] : editWarnings(plan, strict)),
  ];
  if (strict && warnings.length > 0) return void report.errors.push(...warnings);
  if (check) report.errors.push(...checkErrors(plan, seemsCurrent));
  else applyPlan(folder, plan, manifest, () => jsonIndentIn(dirname(folder.directory)));
  report.warnings.push(...warnings);
  report.notices.push(...(manifest?.notices ?? []));
  const labels = (files: readonly FilePath[]) => (check ? [] : files.map(({ label }) => label));
  return { written: labels(plan.writes), removed: labels(plan.leftovers) };
}

function editWarnings({ edited, kept }: Plan, strict: boolean | undefined): Problem[] {
  return [
    ...editProblems(strict ? "refused" : "overwritten", edited),
    ...editProblems("kept", kept),
  ];
}

function checkErrors({ writes, leftovers, edited, kept }: Plan, seemsCurrent = false): Problem[] {
  const mend = "Run omnifx-codegen without --check.";
  const unedited = writes.filter((write) => !edited.some(({ path }) => path === write.path));
  return [
    ...unedited.map(({ label, reason, content }) => ({
      file: label,
      cause: `This file is ${reason}.`,
      // A copy of the `.riv` is compared on every run, and code only when an input has changed.
      mend: seemsCurrent && typeof content === "string" ? "Run omnifx-codegen --force." : mend,
    })),
    ...editProblems("stale", edited),
    ...leftovers.map(({ label }) => ({ file: label, cause: "This file is left over.", mend })),
    ...editProblems("leftOver", kept),
  ];
}
