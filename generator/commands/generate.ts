import { RUNTIMES } from "../app/frameworks.js";
import { UsageError } from "../base/problems.js";
import { booleanFlag, defineCommand, listFlag, stringFlag } from "../cli/command.js";
import { CONFIG_FLAG } from "../config/flag.js";
import { resolveJobs } from "../config/jobs.js";
import type { GenerateOptions } from "../config/options.js";
import { TARGET_NAMES } from "../config/targets.js";
import { isVendorPack } from "../find/names.js";
import { runJobs } from "../pipeline/generate.js";
import { asReport, printReport } from "./summary.js";

export const FLAGS = {
  pack: listFlag("An icon pack: a name, a folder, a .riv or the vendor's zip. Can repeat"),
  riv: listFlag("Any Rive file, or a folder of them. Can repeat"),
  config: CONFIG_FLAG,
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
  watch: booleanFlag("Keep running, and generate again whenever an input changes"),
  json: booleanFlag("Print the report as JSON"),
};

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
  async run({ json = false, watch, ...flags }) {
    const options = optionsOf(flags);
    if (watch) {
      if (options.check) throw new UsageError("--watch writes and --check does not. Choose one.");
      return (await import("./watching.js")).watchUntilStopped(options, json);
    }
    const report = await resolveJobs(options, "flag").then(
      (jobs) => runJobs(jobs, options.check === true),
      asReport,
    );
    printReport(report, json);
    return report.errors.length > 0 ? 1 : 0;
  },
});

/** The flags alone, each under its camelCase name. `resolveJobs` checks their values. */
export function optionsOf(flags: object): GenerateOptions {
  const given = Object.entries(flags).filter(([key]) => /^[a-z][A-Za-z]+$/.test(key));
  return Object.fromEntries(given);
}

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
