import { booleanFlag, defineCommand } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { where } from "../usage/location.js";
import type { LintReport } from "./types.js";

/** One line for each finding, and a summary. */
function describeLint({ findings, passed, unchecked }: LintReport): string {
  const lines = findings.map((finding) => `${where(finding)}: error: ${finding.message}`);
  const wrong = findings.length === 1 ? "1 name is" : `${findings.length} names are`;
  const summary = `${wrong} wrong, ${passed} right and ${unchecked.length} unchecked.`;
  return [...lines, summary].join("\n");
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
      .options({ json: booleanFlag("Print the report as JSON") })
      .example("$0 lint", "Find artboards, machines and inputs that the files do not have"),
  async run({ paths = [], json }) {
    const { lint } = await import("./index.js");
    const report = lint(paths);
    printProblems(report.warnings);
    if (json) printJson(report);
    else print(describeLint(report));
    return report.findings.length > 0 ? 1 : 0;
  },
});
