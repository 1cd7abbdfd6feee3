import { basename } from "node:path";
import { booleanFlag, defineCommand, listFlag, stringFlag } from "../cli/command.js";
import { print, printError, printJson, printNotices, printProblems } from "../cli/print.js";
import type { InitReport } from "./index.js";
import { optionsOf } from "../generate/run.js";
import { asReport, summarize } from "../generate/summary.js";

export const initCommand = defineCommand({
  usage: "init",
  summary: "Start here: write a config, add a postinstall script and generate",
  flags: (parser) =>
    parser
      .options({
        pack: listFlag("A pack to use, instead of searching for packs. Can be repeated"),
        riv: listFlag("A Rive file or folder to use, instead of searching. Can be repeated"),
        sample: booleanFlag("Use a sample pack (default: studio)"),
        target: listFlag("The targets (default: detected from the project)"),
        out: stringFlag("The folder for generated code (default: detected from the project)"),
        renderer: stringFlag("rive, or svg for inline SVG icons with no Rive (default: rive)"),
        icons: listFlag("Generate only these icons, as in Menu,Close (default: all)"),
        "convert-inputs": booleanFlag(
          "Give the copy of the .riv a view model in place of its inputs",
        ),
        bundle: booleanFlag(
          "Let the bundler serve the files (default: if the app has a known one)",
        ),
        stills: booleanFlag(
          "Show icons as still pictures until Rive has loaded (default: for the web)",
        ),
        "copy-to": stringFlag(
          "The folder that the app serves (default: detected from the project)",
        ),
        js: booleanFlag("Write .js and .d.ts files (default: if the app has no TypeScript)"),
        "if-present": booleanFlag("Let postinstall succeed when the pack is missing"),
        json: booleanFlag("Print the report as JSON"),
      })
      .example("$0 init", "Find the packs and frameworks here")
      .example("$0 init --sample", "Try it on a sample pack")
      .example("$0 init --renderer svg", "Inline SVG icons, with no Rive to install")
      .example("$0 init --pack vendor/pack.zip", "Name the pack")
      .example("$0 init --if-present", "For a pack that is kept out of git"),
  async run({ json, ...flags }) {
    const { init, unfinished } = await import("./index.js");
    const report = await init(process.cwd(), optionsOf(flags)).catch((error: unknown) =>
      unfinished(asReport(error)),
    );
    const hasFailed = report.errors.length > 0;
    printNotices(report.notices);
    printProblems(report.warnings, report.errors);
    if (json) printJson(report);
    else if (hasFailed) printError("The project is not set up. Fix the above, and run init again.");
    else print(describe(report));
    return hasFailed ? 1 : 0;
  },
});

const CHANGES: Readonly<Record<string, string>> = {
  "package.json": "Added the script that generates on each install to",
  ".gitattributes": "Marked *.riv as binary, and the output as generated, in",
  ".prettierignore": "Added the output to",
  ".gitignore": "Added the preview page, which holds the pack, to",
};

function describe(report: InitReport): string {
  const { changed, config, steps, snippet, tip } = report;
  // A package.json that holds the config may have got the script, a setting, or both.
  const change = (path: string) =>
    `${(path === config ? undefined : CHANGES[basename(path)]) ?? (basename(path) === "package.json" ? "Updated" : "Wrote")} ${path}.`;
  const done = [
    ...(changed.includes(config ?? "") ? [] : [`Kept the config in ${config}.`]),
    ...changed.map(change),
    summarize({ ...report, toInstall: [] }),
  ];
  const where = snippet?.folder === "." ? "beside the config" : `in ${snippet?.folder}/`;
  const parts = [
    done.join("\n"),
    steps.length > 0 ? ["Still to do:", ...steps.map((step) => `- ${step}`)].join("\n") : [],
    snippet ? [`Try it, in a file ${where}:`, snippet.code.replace(/^(?=.)/gm, "  ")] : [],
    tip ?? [],
  ];
  return parts.flat().join("\n\n");
}
