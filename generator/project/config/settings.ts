// Every setting, once. The checks, the flags and schema.json all derive from this table.
import { TARGET_NAMES } from "../../targets/index.js";
import { RUNTIMES } from "../app/rive-package.js";
import type { Settings } from "./options.js";
import * as rules from "./rules.js";

interface Setting {
  /** Whole sentences, for `--help` and for editors. */
  readonly description: string;
  readonly check: rules.Rule;
  /** The JSON Schema of its value. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** The kind of its flag, if it has one. */
  readonly flag?: "string" | "list" | "boolean";
}

export const TEXT = { type: "string", minLength: 1 };
const NUMBER = { type: "integer" };

const onOrOff = (description: string, schema: object = { default: false }): Setting => ({
  description,
  check: rules.yesOrNo,
  schema: { type: "boolean", ...schema },
  flag: "boolean",
});

const path = (kind: "file" | "folder", example: string, description: string): Setting => ({
  description,
  check: rules.text(`the path of a ${kind}`, example),
  schema: TEXT,
  flag: "string",
});

const choice = (choices: readonly string[], description: string): Setting => ({
  description: `${description} One of ${choices.join(", ")}.`,
  check: rules.oneOf(choices),
  schema: { enum: choices },
  flag: "string",
});

const TARGET_NAME = { $ref: "#/definitions/targetName" };

export const SETTINGS: Readonly<Record<keyof Settings, Setting>> = {
  target: {
    description: `Which code to generate besides index.ts. Choose from ${TARGET_NAMES.join(", ")}. The default is web and the app's frameworks.`,
    check: rules.target,
    schema: { anyOf: [TARGET_NAME, { type: "array", minItems: 1, items: TARGET_NAME }] },
    flag: "list",
  },
  out: path(
    "folder",
    "src/omnifx",
    "The output folder. Each pack is written to <out>/<name>/. The default is generated.",
  ),
  renderer: choice(
    ["rive", "svg"],
    "What draws icons: Rive's runtime on a canvas, or recorded frames in an inline SVG. The default is rive.",
  ),
  icons: {
    description:
      "Generate only these icons, by name or number, as in Menu,Close. The default is all of them.",
    check: rules.icons,
    schema: { anyOf: [TEXT, { type: "array", minItems: 1, items: { anyOf: [TEXT, NUMBER] } }] },
    flag: "list",
  },
  convertInputs: onOrOff(
    "Give the copy of the .riv a view model in place of its inputs, which Rive has deprecated.",
  ),
  bundle: onOrOff(
    "Let the app's bundler serve the .riv and Rive's WebAssembly, so that the code needs no URL.",
  ),
  stills: onOrOff(
    "Show each icon as a still picture at once, and load Rive's code only when it is needed.",
  ),
  copyTo: path(
    "folder",
    "public",
    "Copy the .riv to this folder, such as the one that the app serves.",
  ),
  naming: path("file", "docs/NAMING.md", "A file to use instead of the pack's NAMING.md."),
  narrowInputs: onOrOff(
    "Restrict a number input's type to the whole numbers that its state machine tests.",
  ),
  rename: {
    description:
      "New names for values: for each enum, the old name or the number, then the new name.",
    check: rules.rename,
    schema: {
      type: "object",
      additionalProperties: { type: "object", additionalProperties: TEXT },
      examples: [{ BackgroundStyle: { Pulm: "Plum" } }],
    },
  },
  js: onOrOff("Write .js and .d.ts files instead of TypeScript."),
  importExtension: choice(
    ["js", "ts", "none"],
    "The file extension of relative imports. The default follows the app's tsconfig.",
  ),
  runtime: choice(
    RUNTIMES,
    "The Rive package to import on the web. The default is the one that the app has.",
  ),
  format: onOrOff("Run Prettier. The default is to run it when the app has a config for it.", {}),
  pictures: onOrOff("Add a picture of each icon to its doc comment, for editor tooltips."),
  templates: path(
    "folder",
    "templates",
    "A folder of templates that override the built-in ones or add targets.",
  ),
  namespace: {
    description: "The package or namespace of native code, such as com.example.icons.",
    check: rules.namespace,
    schema: { type: "string", pattern: rules.DOTTED_NAME.source },
    flag: "string",
  },
  sample: onOrOff("Use the sample packs that ship with omnifx-codegen."),
  strict: onOrOff("Turn warnings into errors."),
  ifPresent: onOrOff("If the pack or file is missing, keep the earlier output and succeed."),
};

export const SETTING_RULES = Object.fromEntries(
  Object.entries(SETTINGS).map(([key, { check }]) => [key, check]),
) as Readonly<Record<keyof Settings, rules.Rule>>;

/**
 * The settings whose own value is no part of an output. They say where its input is, where it goes
 * or how a run ends, or they count through what they resolve to in the app.
 */
const NOT_IN_OUTPUT: readonly string[] = [
  "target",
  "out",
  "copyTo",
  "naming",
  "templates",
  "format",
  "sample",
  "strict",
  "ifPresent",
] satisfies (keyof Settings)[];

/**
 * The values that a cache key must hold: those that differ from their default. A new setting counts
 * unless it is listed above.
 */
export function outputSettings(settings: Settings): [string, unknown][] {
  return (Object.keys(SETTINGS) as (keyof Settings)[])
    .filter((key) => !NOT_IN_OUTPUT.includes(key))
    .filter((key) => settings[key] !== undefined && settings[key] !== SETTINGS[key].schema.default)
    .map((key) => [key, settings[key]]);
}

/** `copy-to`, for `copyTo`. */
export const flagName = (key: string): string =>
  key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
