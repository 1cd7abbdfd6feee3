import { booleanFlag, defineCommand, stringFlag } from "../cli/command.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";
import { print, printError, printJson, printProblems } from "../cli/print.js";

export const inspectCommand = defineCommand({
  usage: "inspect <files..>",
  summary: "Show what Rive files and icon packs hold",
  flags: (parser) =>
    parser
      .positional("files", {
        type: "string",
        array: true,
        demandOption: true,
        default: undefined,
        describe: "Rive files, folders of them, or packs by zip or by name",
      })
      .options({
        json: booleanFlag("Print one JSON object for each file, one to a line"),
        naming: stringFlag("A file to use instead of the NAMING.md that is found"),
        sample: booleanFlag("Use the sample packs that ship with omnifx-codegen"),
        config: CONFIG_FLAG,
      })
      .example("$0 inspect assets/rewards.riv", "Print a tree")
      .example("$0 inspect assets --json", "Describe every file below a folder"),
  async run({ files = [], json, naming, sample, config }) {
    const { inspectEach } = await import("./index.js");
    const { drawTree } = await import("./tree.js");
    let failed = false;
    let gap = "";
    for await (const result of inspectEach(files, { naming, sample, config })) {
      if ("error" in result) {
        failed = true;
        printError(`${result.file}: ${result.error}`);
      } else {
        printProblems(result.warnings);
        if (!json) print(gap + drawTree(result));
        gap = "\n";
      }
      if (json) printJson(result);
    }
    return failed ? 1 : 0;
  },
});
