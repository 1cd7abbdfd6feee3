import type { Problem } from "../base/problems.js";
import { applyPlan } from "../output/write/apply.js";
import type { FilePath } from "../output/write/atomic.js";
import { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import type { Plan } from "../output/write/plan.js";
import type { Output, Report } from "./report.js";

export interface Settlement {
  readonly folder: OutputFolder;
  readonly plan: Plan;
  readonly manifest?: Manifest;
  readonly check: boolean;
  readonly strict: boolean | undefined;
}

const problemsAt = (files: readonly FilePath[], cause: string, mend: string): Problem[] =>
  files.map(({ label }) => ({ file: label, cause, mend }));

/**
 * Applies a plan or, under `--check`, reports each of its changes as an error. Gives nothing when a
 * warning stopped it under `--strict`.
 */
export function settle(
  { folder, plan, manifest, check, strict }: Settlement,
  report: Report,
): Pick<Output, "written" | "removed"> | undefined {
  const warnings = [...(manifest?.warnings ?? []), ...(check ? [] : editWarnings(plan, strict))];
  if (strict && warnings.length > 0) return void report.errors.push(...warnings);
  if (check) report.errors.push(...checkErrors(plan));
  else applyPlan(folder, plan, manifest);
  report.warnings.push(...warnings);
  report.notices.push(...(manifest?.notices ?? []));
  const labels = (files: readonly FilePath[]) => (check ? [] : files.map(({ label }) => label));
  return { written: labels(plan.writes), removed: labels(plan.leftovers) };
}

function editWarnings({ edited, kept }: Plan, strict: boolean | undefined): Problem[] {
  const undo = strict ? "Undo the edit, or delete the file. " : "";
  return [
    ...problemsAt(
      edited,
      `This generated file was edited, and ${strict ? "generating would lose the edit" : "the edit has been overwritten"}.`,
      `${undo}To change the output, use --templates.`,
    ),
    ...problemsAt(
      kept,
      "This file is no longer generated, but it was edited, so it is kept.",
      "Move or delete it.",
    ),
  ];
}

function checkErrors({ writes, leftovers, kept }: Plan): Problem[] {
  const mend = "Run omnifx-codegen without --check.";
  return [
    ...writes.map(({ label, reason }) => ({ file: label, cause: `This file is ${reason}.`, mend })),
    ...problemsAt(leftovers, "This file is left over.", mend),
    ...problemsAt(kept, "This file is left over, and was edited.", "Move or delete it."),
  ];
}
