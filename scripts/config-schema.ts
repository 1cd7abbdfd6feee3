import { EDITION_NAMES } from "../generator/base/editions.js";
import { SETTINGS, TEXT } from "../generator/project/config/settings.js";
import { TARGET_NAMES } from "../generator/targets/index.js";

const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const settings = Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, ref(key)]));

function listOf(key: string, description: string): object {
  const properties = { [key]: ref(key), ...settings };
  const entry = { type: "object", required: [key], additionalProperties: false, properties };
  return { description, type: "array", items: { anyOf: [ref(key), entry] } };
}

/** The JSON Schema of the config, which editors read from schema.json. */
export const CONFIG_SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "omnifx-codegen config",
  description:
    "Settings at the top apply to every pack and file, and an entry's own settings win. Paths are relative to this file.",
  type: "object",
  allowComments: true,
  allowTrailingCommas: true,
  additionalProperties: false,
  properties: {
    $schema: { description: "Where editors find this schema.", ...TEXT },
    packs: listOf(
      "pack",
      'The icon packs: each a name or a path, or an object with "pack" and its own settings.',
    ),
    files: listOf(
      "riv",
      'Any other Rive files: each a path, or an object with "riv" and its own settings.',
    ),
    ...settings,
  },
  definitions: {
    pack: {
      description: "An icon pack: a name, a folder, a .riv or the vendor's zip.",
      ...TEXT,
      examples: EDITION_NAMES,
    },
    riv: { description: "A Rive file, or a folder of them.", ...TEXT },
    targetName: {
      description: 'A built-in target, or the name of a folder in "templates".',
      anyOf: [{ enum: TARGET_NAMES }, TEXT],
    },
    ...Object.fromEntries(
      Object.entries(SETTINGS).map(([key, { description, schema }]) => [
        key,
        { description, ...schema },
      ]),
    ),
  },
};
