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
      .example("$0", "Run the config, which init writes")
      .example("$0 --pack studio", "Write generated/studio/")
      .example("$0 --pack ./omnifx_core.zip --target web,react", "Straight from the vendor's zip")
      .example("$0 --riv assets/rewards.riv", "Type any Rive file")
      .example("$0 --pack studio --sample", "Try it on a sample pack")
      .example("$0 --watch", "Follow the packs and the config")
      .example("$0 --check --if-present", "In CI: fail on stale output, if the pack is there"),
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
