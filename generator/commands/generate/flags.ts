import { RUNTIMES } from "../../project/app/frameworks.js";
import { booleanFlag, listFlag, stringFlag } from "../cli/command.js";
import { CONFIG_FLAG } from "../cli/config-flag.js";
import { TARGET_NAMES } from "../../project/config/targets.js";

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
