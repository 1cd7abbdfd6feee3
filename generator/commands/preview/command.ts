import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { booleanFlag, defineCommand, listFlag, stringFlag } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";
import { optionsOf } from "../generate/run.js";
import { DEFAULT_PAGE } from "../../pipeline/preview-page.js";

export const previewCommand = defineCommand({
  usage: "preview",
  summary: "Write an offline HTML gallery of your packs and Rive files",
  flags: (parser) =>
    parser
      .options({
        pack: listFlag("An icon pack to show as a gallery. Can be repeated"),
        riv: listFlag("Any Rive file, or a folder of them, to show with controls. Can be repeated"),
        naming: stringFlag("A file to use instead of the pack's NAMING.md"),
        sample: booleanFlag("Use the sample packs that ship with omnifx-codegen"),
        renderer: stringFlag(
          "With svg, show the SVG renderer beside Rive (default: as the config says)",
        ),
        icons: listFlag("Show only these icons, as in Menu,Close"),
        out: stringFlag(`The page to write (default: ${DEFAULT_PAGE})`),
        config: CONFIG_FLAG,
        json: booleanFlag("Print the report as JSON"),
      })
      .example("$0 preview", "Show every pack and file in the config")
      .example("$0 preview --pack studio", "Browse a pack, and copy code for its icons")
      .example("$0 preview --pack studio --sample", "Try it on a sample pack")
      .example("$0 preview --renderer svg", "Compare the two renderers side by side")
      .example("$0 preview --riv hero.riv", "Try a file's inputs and properties")
      .epilogue("The page contains the Rive files themselves. Do not publish or commit it."),
  async run({ pack, riv, naming, sample, renderer, icons, config, out = DEFAULT_PAGE, json }) {
    const { writePreview } = await import("./index.js");
    const options = optionsOf({ pack, riv, naming, sample, renderer, icons, config });
    const report = await writePreview(options, out);
    printProblems(report.warnings, report.errors);
    if (json) printJson(report);
    else {
      if (report.absent.length > 0) print(`${report.absent.join(", ")} not found, so not shown.`);
      if (report.page !== null) {
        print(`Wrote ${report.page}. Open ${pathToFileURL(resolve(out)).href}\n${report.notice}`);
      }
    }
    return report.errors.length > 0 || report.page === null ? 1 : 0;
  },
});
