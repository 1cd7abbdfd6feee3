import { booleanFlag, defineCommand, stringFlag } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";

const side = (describe: string) => ({ type: "string", demandOption: true, describe }) as const;

export const diffCommand = defineCommand({
  usage: "diff <old> <new>",
  summary: "List what changed between two packs or Rive files",
  flags: (parser) =>
    parser
      .positional("old", side("The old version: a pack's name, folder or zip, or any .riv"))
      .positional("new", side("The new version, in any of the same forms"))
      .options({
        "old-naming": stringFlag("The NAMING.md to use for the old pack"),
        "new-naming": stringFlag("The NAMING.md to use for the new pack"),
        allow: {
          type: "string",
          array: true,
          nargs: 1,
          describe: "Kinds of change that do not count as breaking, such as default-artboard",
        },
        sample: booleanFlag("Use the sample packs that ship with omnifx-codegen"),
        config: CONFIG_FLAG,
        json: booleanFlag("Print the changes as JSON"),
      })
      .example(
        "$0 diff studio ~/Downloads/omnifx_studio.zip",
        "Check an update before you install it",
      )
      .example("$0 diff old/rewards.riv rewards.riv --json", "Compare any two Rive files")
      .example("$0 diff starter core --sample", "Try it on the sample packs"),
  async run({ old, new: next, oldNaming, newNaming, allow = [], sample, config, json }) {
    const { loadSide } = await import("./side.js");
    const { diffModels } = await import("./index.js");
    const { describeChanges } = await import("./describe.js");
    const applyAllowed = (await import("./allow.js")).allowing(allow);
    const before = await loadSide(old, { naming: oldNaming, sample, config });
    const after = await loadSide(next, { naming: newNaming, sample, config });
    const changes = diffModels(before.model, after.model).map(applyAllowed);
    const breaking = changes.some((change) => change.breaking);
    const warnings = [...before.warnings, ...after.warnings];
    const [from, to] = [before.source.riv, after.source.riv];

    printProblems(warnings);
    if (json) printJson({ old: from.label, new: to.label, breaking, changes, warnings });
    else print(describeChanges(changes, Buffer.compare(from.bytes, to.bytes) === 0).join("\n"));
    return breaking ? 1 : 0;
  },
});
