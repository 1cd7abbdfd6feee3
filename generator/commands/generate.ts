import { RUNTIMES } from "../app/frameworks.js";
import { booleanFlag, defineCommand, listFlag, stringFlag } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { resolveJobs } from "../config/jobs.js";
import type { GenerateOptions } from "../config/options.js";
import { TARGET_NAMES } from "../config/targets.js";
import { runJobs } from "../pipeline/generate.js";
import type { Report } from "../pipeline/report.js";

const FLAGS = {
  pack: listFlag("An icon pack: a name, a folder, a .riv or the vendor's zip. Can repeat"),
  riv: listFlag("Any Rive file, or a folder of them. Can repeat"),
  naming: stringFlag("A file to use in place of the pack's NAMING.md"),
  sample: booleanFlag("Look among the sample packs that ship with omnifx-codegen"),
  out: stringFlag("Write to <out>/<name>/ (default: generated)"),
  target: listFlag(`Any of ${TARGET_NAMES.join(", ")} (default: web and the app's frameworks)`),
  runtime: stringFlag(`One of ${RUNTIMES.join(", ")} (default: the one that the app has)`),
  namespace: stringFlag("The package or namespace of native code"),
  js: booleanFlag("Emit .js and .d.ts in place of TypeScript"),
  "import-extension": stringFlag("js, ts or none (default: as the app's tsconfig needs)"),
  format: booleanFlag("Run Prettier even without a config; --no-format never runs it"),
  pictures: booleanFlag("Draw each icon into its doc comment"),
  templates: stringFlag("A folder of templates that override the built-in ones or add targets"),
  "copy-to": stringFlag("Copy the .riv to this folder, such as the one that the app serves"),
  check: booleanFlag("Write nothing; fail if a file is stale, missing or left over"),
  strict: booleanFlag("Turn warnings into errors"),
  "if-present": booleanFlag("Pass, and keep the earlier output, when the pack is not there"),
  json: booleanFlag("Print the report as JSON"),
};

export const generateCommand = defineCommand({
  usage: "$0",
  summary: "Generate typed code for icon packs and Rive files",
  flags: (parser) =>
    parser
      .options(FLAGS)
      .example("$0 --pack studio", "Write generated/studio/")
      .example("$0 --pack ./omnifx_core.zip --target web,react", "Straight from the vendor's zip")
      .example("$0 --riv assets/rewards.riv", "Type any Rive file")
      .example("$0 --pack studio --sample", "Try it on a sample pack"),
  async run({ _, $0, json, ...flags }) {
    const given = Object.entries(flags).filter(([key]) => !key.includes("-"));
    const options = Object.fromEntries(given) as GenerateOptions;
    const report = await runJobs(await resolveJobs(options), options.check === true);
    printProblems(report.warnings, report.errors);
    if (json) printJson(report);
    else if (
      report.errors.length === 0 ||
      report.outputs.some(({ written }) => written.length > 0)
    ) {
      print(summarize(report));
    }
    return report.errors.length > 0 ? 1 : 0;
  },
});

/** One line, since it is printed on every install. */
function summarize({ outputs, absent, removed, toInstall }: Report): string {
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
  const sentences = [
    outputs.length > 0 ? `${subjects}: ${changes.join(", ") || "up to date"}.` : [],
    absent.length > 0 ? `${absent.join(", ")} not found, so the earlier output is kept.` : [],
    toInstall.length > 0 ? `The code needs Rive: npm install ${toInstall.join(" ")}` : [],
  ];
  return `omnifx-codegen: ${sentences.flat().join(" ")}`;
}
