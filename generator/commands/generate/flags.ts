import { flagName, SETTINGS } from "../../project/config/settings.js";
import { booleanFlag, listFlag, stringFlag } from "../cli/command.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";

const FLAG_KINDS = { string: stringFlag, list: listFlag, boolean: booleanFlag };

const settingFlags = Object.entries(SETTINGS).flatMap(([key, { flag, description }]) =>
  flag ? [[flagName(key), FLAG_KINDS[flag](description.replace(/\.$/, ""))] as const] : [],
);

export const FLAGS = {
  pack: listFlag("An icon pack: a name, a folder, a .riv or the vendor's zip. Can be repeated"),
  riv: listFlag("Any Rive file, or a folder of them. Can be repeated"),
  config: CONFIG_FLAG,
  ...Object.fromEntries(settingFlags),
  check: booleanFlag("Write nothing, and fail if the output is out of date"),
  force: booleanFlag("Generate even if nothing seems to have changed"),
  watch: booleanFlag("Keep running, and regenerate when a pack or the config changes"),
  json: booleanFlag("Print the report as JSON"),
};
