import { InputError } from "../../base/problems.js";
import { emptyReport, type Report } from "../../pipeline/report.js";
import { installCommand } from "../../project/app/manager.js";
import { withMajor } from "../../project/app/rive-package.js";
import { print, printJson, printNotices, printProblems } from "../cli/print.js";

/** Bad input that stopped a run before it began, as a report, so that `--json` always gives one. */
export function asReport(error: unknown): Report {
  if (!(error instanceof InputError)) throw error;
  return { ...emptyReport(), errors: [error.problem] };
}

export function printReport(report: Report, json: boolean, force = false): void {
  const hasWritten = report.outputs.some(({ written }) => written.length > 0);
  const hasRemoved = [report, ...report.outputs].some(({ removed }) => removed.length > 0);
  // They would otherwise be repeated on every install.
  if (hasWritten || hasRemoved || force) printNotices(report.notices);
  printProblems(report.warnings, report.errors);
  if (json) printJson(report);
  else if (report.errors.length === 0 || hasWritten) print(summarize(report));
}

/** What a message calls the packages that the output imports. */
export const nameOfPackages = (names: readonly string[]): string =>
  names.every((name) => name.includes("rive")) ? "Rive" : names.join(" and ");

/** One line, since it is printed on every install. */
export function summarize({ outputs, absent, removed, toInstall }: Report): string {
  const count = (number: number, verb: string) =>
    number > 0 ? `${number} ${number === 1 ? "file" : "files"} ${verb}` : [];
  const changes = [
    count(outputs.flatMap((output) => output.written).length, "written"),
    count(outputs.flatMap((output) => output.removed).length + removed.length, "removed"),
  ].flat();
  const subjects =
    outputs.length > 3
      ? `${outputs.length} Rive files`
      : outputs
          .map(({ name, contents, directory }) => `${name} (${contents}) → ${directory}`)
          .join(", ");
  const missing = [...new Set(absent)].join(", ");
  const sentences = [
    outputs.length > 0 ? `${subjects}: ${changes.join(", ") || "up to date"}.` : [],
    absent.length > 0 ? `${missing} not found, so the earlier output is kept.` : [],
    toInstall.length > 0
      ? `The code needs ${nameOfPackages(toInstall)}: ${installCommand(process.cwd(), toInstall.map(withMajor))}`
      : [],
  ];
  return `omnifx-codegen: ${sentences.flat().join(" ")}`;
}
