// The shape of a config: settings for all, and lists of packs and files with their own.
import type { Job, Settings } from "./options.js";
import * as rules from "./rules.js";
import { SETTING_RULES } from "./settings.js";

export interface Entry extends Pick<Job, "kind" | "spec" | "settings"> {
  readonly place: rules.Place;
}

export interface Contents {
  readonly settings: Settings;
  readonly entries: readonly Entry[];
}

const LISTS = [
  { list: "packs", key: "pack", kind: "pack", rule: rules.PACK, example: "studio" },
  { list: "files", key: "riv", kind: "file", rule: rules.RIV, example: "assets/rewards.riv" },
] as const;

const commandOnly: rules.Rule = (_, place) => {
  const mend = `Remove it, and pass --${place.at(-1)} to the command.`;
  throw new rules.SettingError(
    place,
    "is a command-line flag, and cannot be set in a config.",
    mend,
  );
};

/** Checks the data of a config. It throws a `SettingError`. */
export function readContents(data: unknown): Contents {
  if (!rules.isRecord(data)) rules.refuse(data, [], "an object", 'Write { "packs": ["studio"] }.');
  for (const key of ["check", "force", "watch", "json"]) {
    if (key in data) commandOnly(data[key], [key]);
  }
  const { $schema, packs, files, ...settings } = data;
  const checkedBelow = () => {};
  const $schemaRule = rules.text("a path or a URL", "./node_modules/omnifx-codegen/schema.json");
  rules.checkKeys(
    data,
    { packs: checkedBelow, files: checkedBelow, ...SETTING_RULES, $schema: $schemaRule },
    [],
  );
  const entries = LISTS.flatMap((shape) => {
    const items = data[shape.list];
    if (items === undefined) return [];
    if (!Array.isArray(items)) {
      const example = typeof items === "string" && items.length < 80 ? items : shape.example;
      rules.refuse(items, [shape.list], "a list", `Write it as ${JSON.stringify([example])}.`);
    }
    return items.map((item, index) => readEntry(item, [shape.list, index], shape));
  });
  return { settings: portable(settings), entries };
}

function readEntry(item: unknown, place: rules.Place, shape: (typeof LISTS)[number]): Entry {
  const { key, kind, rule, example } = shape;
  if (!rules.isRecord(item)) {
    rule(item, place);
    return { kind, spec: withSlashes(String(item)), settings: {}, place };
  }
  rules.checkKeys(item, { [key]: rule, ...SETTING_RULES }, place);
  const { [key]: spec, ...settings } = item;
  if (typeof spec !== "string") {
    throw new rules.SettingError(
      place,
      `has no "${key}".`,
      `Add one, as in "${key}": "${example}".`,
    );
  }
  return { kind, spec: withSlashes(spec), settings: portable(settings), place };
}

/** A config that was written on Windows is run on other systems too. */
const withSlashes = (path: string) => path.replaceAll("\\", "/");

const portable = (checked: Settings) => mapPaths(checked, withSlashes);

export function mapPaths(settings: Settings, change: (path: string) => string): Settings {
  const changed = rules.PATH_SETTINGS.flatMap((key) => {
    const path = settings[key];
    return path === undefined ? [] : [[key, change(path)] as const];
  });
  return { ...settings, ...Object.fromEntries(changed) };
}
