import { UsageError } from "../../base/problems.js";
import { isVendorPack } from "../../read/find/names.js";
import { defineCommand } from "../cli/command.js";
import { FLAGS } from "./flags.js";
import { runGenerate } from "./run.js";

export const generateCommand = defineCommand({
  usage: "$0",
  summary: "Generate typed code for icon packs and Rive files",
  flags: (parser) =>
    parser
      .options(FLAGS)
      .middleware(refuseLists, true)
      .epilogue(
        "In a new app, put the pack's zip in the app's folder and run \"omnifx-codegen init\".",
      )
      .example("$0", "Generate everything in the config")
      .example("$0 --pack studio", "Write generated/studio/")
      .example(
        "$0 --pack ./omnifx_core.zip --target web,react",
        "Read the vendor's zip, and write React code",
      )
      .example("$0 --riv assets/rewards.riv", "Generate types for any Rive file")
      .example("$0 --pack studio --sample", "Try it on a sample pack")
      .example("$0 --watch", "Regenerate when a pack or the config changes")
      .example("$0 --check --if-present", "Fail if the output is out of date"),
  run: (flags) => runGenerate(flags),
});

/** People try `--pack a b`, `--pack a,b` and a shell's `--riv *.riv`. */
function refuseLists({ _: [extra], ...flags }: { _: unknown[]; [flag: string]: unknown }): void {
  const flag = ["pack", "riv", "target"].find((name) => flags[name] !== undefined);
  if (flag === undefined || flags.help) return;
  const mend = `--${flag} takes one value; for more, repeat it: --${flag} A --${flag} B.`;
  if (extra !== undefined) throw new UsageError(`Unknown argument: ${String(extra)}. ${mend}`);
  const packs = [flags.pack].flat().map((pack) => String(pack).split(/, ?/));
  if (packs.some((names) => names.length > 1 && names.every(isVendorPack))) {
    throw new UsageError(mend);
  }
}
