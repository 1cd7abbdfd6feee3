import { booleanFlag, defineCommand, stringFlag } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";

export const usageCommand = defineCommand({
  usage: "usage [paths..]",
  summary: "List the icons that the app uses, and replace raw numbers with names",
  flags: (parser) =>
    parser
      .positional("paths", {
        type: "string",
        array: true,
        describe: "The files or folders to report on (default: the current folder)",
      })
      .options({
        pack: stringFlag("Another pack; list the uses that would break with it"),
        naming: stringFlag("A file to use instead of that pack's NAMING.md"),
        sample: booleanFlag("Use the sample pack of that name"),
        from: stringFlag("Report on one pack only, named as its output folder is"),
        config: CONFIG_FLAG,
        fix: booleanFlag("Replace raw numbers with constants, where that is certain"),
        json: booleanFlag("Print the report as JSON"),
      })
      .example("$0 usage", "Which icons are used, and where")
      .example("$0 usage --pack ./omnifx_core.zip", "What would break with another pack")
      .example("$0 usage src --fix", "Turn input.value = 2 into Icon.Menu"),
  async run({ paths = [], pack, naming, sample, from, config, fix = false, json }) {
    const { findUsage } = await import("./index.js");
    const { describeUsage } = await import("./describe.js");
    const report = await findUsage({ paths, pack, naming, sample, from, config, fix });
    printProblems(report.warnings);
    if (json) printJson(report);
    else print(describeUsage(report));
    return report.against?.breaks.length ? 1 : 0;
  },
});
