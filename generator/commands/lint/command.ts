import { quote } from "../../base/problems.js";
import { booleanFlag, defineCommand } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { where } from "../../analysis/site.js";
import type { LintReport } from "./types.js";

/** One line for each finding, and a summary. */
function describeLint(report: LintReport, listsUnchecked: boolean): string {
  const { findings, passed, unchecked, suppressed } = report;
  const lines = [
    ...(listsUnchecked ? unchecked : []).map(
      (each) =>
        `${where(each)}: unchecked: ${each.name === undefined ? "" : `${quote(each.name)}. `}${each.reason}`,
    ),
    ...findings.map((finding) => `${where(finding)}: error: ${finding.message}`),
  ];
  const wrong = findings.length === 1 ? "1 name is" : `${findings.length} names are`;
  const summary = `${wrong} wrong, ${passed} right and ${unchecked.length} unchecked.`;
  const silenced = suppressed.length > 0 ? ` Comments suppress ${suppressed.length} more.` : "";
  return [...lines, summary + silenced].join("\n");
}

export const lintCommand = defineCommand({
  usage: "lint [paths..]",
  summary: "Check the names in hand-written Rive code against its .riv files",
  flags: (parser) =>
    parser
      .positional("paths", {
        type: "string",
        array: true,
        describe: "The files or folders to check (default: the current folder)",
      })
      .options({
        unchecked: booleanFlag("List the names that were not checked, with the reason for each"),
        strict: booleanFlag("Fail on a warning too, such as that no name was checked"),
        json: booleanFlag("Print the report as JSON"),
      })
      .example("$0 lint", "Find artboards, machines and inputs that the files do not have"),
  async run({ paths = [], unchecked = false, strict, json }) {
    const { lint } = await import("./index.js");
    const report = await lint(paths);
    printProblems(report.warnings);
    if (json) printJson(report);
    else print(describeLint(report, unchecked));
    return report.findings.length > 0 || (strict && report.warnings.length > 0) ? 1 : 0;
  },
});
