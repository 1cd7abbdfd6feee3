import { UsageError } from "../../base/problems.js";
import type { GenerateOptions } from "./options.js";
import * as rules from "./rules.js";
import { flagName, SETTING_RULES } from "./settings.js";

/** How the user wrote the options, and so how a message names one. */
export type Wording = "flag" | "option";

const OPTIONS: Readonly<Record<keyof GenerateOptions, rules.Rule>> = {
  pack: rules.oneOrMore(rules.PACK),
  riv: rules.oneOrMore(rules.RIV),
  ...SETTING_RULES,
  check: rules.yesOrNo,
  force: rules.yesOrNo,
  cwd: rules.text("the path of a folder", "apps/web"),
  config(value, place) {
    if (value !== false) rules.text("the path of a file", "omnifx.config.json")(value, place);
  },
};

/** Plain JavaScript can pass anything, and so can a command line: `--no-out`, `--pack ""`. */
export function checkOptions(options: unknown, wording: Wording): void {
  if (!rules.isRecord(options)) {
    throw new UsageError('The options must be an object, such as { pack: "studio" }.');
  }
  asUsage(wording, () => rules.checkKeys(options, OPTIONS, []));
}

/** Runs a check of the options, and turns its fault into bad usage. */
export function asUsage(wording: Wording, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof rules.SettingError)) throw error;
    const flag = flagName(String(error.place[0]));
    const name =
      wording === "flag" ? `--${flag}` : `The option ${rules.describePlace(error.place)}`;
    throw new UsageError(`${name} ${error.complaint} ${error.mend}`);
  }
}
