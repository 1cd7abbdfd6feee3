import { InputError } from "../../base/problems.js";
import { booleanFlag, defineCommand, listFlag, stringFlag } from "../cli/command.js";
import { print, printJson, printProblems } from "../cli/print.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";
import type { Verification } from "./types.js";

export const verifyCommand = defineCommand({
  usage: "verify",
  summary: "Play every icon and style in Rive's runtime, to check that each works",
  flags: (parser) =>
    parser
      .options({
        pack: listFlag("An icon pack (default: those of the config). Can be repeated"),
        riv: listFlag("Any Rive file with named values, or a folder of them. Can be repeated"),
        naming: stringFlag("A file to use instead of the pack's NAMING.md"),
        sample: booleanFlag("Use the sample packs that ship with omnifx-codegen"),
        "convert-inputs": booleanFlag("Also compare each file with its converted copy"),
        config: CONFIG_FLAG,
        strict: booleanFlag("Also fail on warnings, and on values that cannot be checked"),
        json: booleanFlag("Print the report as JSON"),
      })
      .example("$0 verify", "Verify the packs of the config")
      .example("$0 verify --pack ./omnifx_studio.zip", "Check a pack that you have just bought")
      .example("$0 verify --pack studio --json", "List the states that each value reaches"),
  async run({ pack, riv, naming, sample, config, strict, json, "convert-inputs": convertInputs }) {
    const { selectModels } = await import("../../pipeline/select.js");
    const { problemsOf, summarize, verify } = await import("./index.js");
    const { models, absent, errors } = await selectModels({
      pack,
      riv,
      naming,
      sample,
      convertInputs,
      config,
      strict,
    });
    const files: Verification[] = [];
    const warnings: typeof errors = [];
    for (const loaded of models) {
      const doubts = loaded.job.settings.strict ? errors : warnings;
      doubts.push(...loaded.warnings);
      try {
        const verification = await verify(loaded);
        const problems = problemsOf(verification);
        files.push(verification);
        errors.push(...problems.errors);
        doubts.push(...problems.warnings);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        errors.push(error.problem);
      }
    }

    printProblems(warnings, errors);
    if (json) printJson({ files, absent, warnings, errors });
    else {
      for (const file of files) print(summarize(file));
      for (const spec of absent) print(`${spec}: not found, so not verified.`);
    }
    return errors.length > 0 ? 1 : 0;
  },
});
