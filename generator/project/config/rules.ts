// Checks of values. The config, the flags and the library's options share them.
import { quote } from "../../base/problems.js";
import { didYouMean } from "./suggest.js";

/** The keys and list positions that lead to a value. */
export type Place = readonly (string | number)[];

/** A wrong value, before it is known whether it came from a file, a flag or a caller. */
export class SettingError extends Error {
  readonly place: Place;
  /** Goes on from the value's name: `takes true or false, not "yes".` */
  readonly complaint: string;
  readonly mend: string;

  constructor(place: Place, complaint: string, mend: string) {
    super(complaint);
    this.place = place;
    this.complaint = complaint;
    this.mend = mend.trim();
  }
}

/** `packs[0].out` */
export function describePlace(place: Place): string {
  const steps = place.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return quote(steps.join("").replace(/^\./, ""));
}

export type Rule = (value: unknown, place: Place) => void;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

function describe(value: unknown): string {
  if (typeof value === "string") return value === "" ? "an empty string" : quote(value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function refuse(value: unknown, place: Place, wanted: string, mend: string): never {
  throw new SettingError(place, `takes ${wanted}, not ${describe(value)}.`, mend);
}

export const yesOrNo: Rule = (value, place) => {
  if (typeof value === "boolean") return;
  refuse(value, place, "true or false", "Write one of them without quotes, or leave it out.");
};

export function text(wanted: string, example: string): Rule {
  return (value, place) => {
    if (typeof value !== "string" || value.trim() === "") {
      refuse(value, place, wanted, `Give one such as ${quote(example)}.`);
    }
    // In JSON, the Windows path "src\types" holds a tab.
    if (/[^ -~\xa0-\uffff]/.test(value)) {
      const complaint = `holds a control character: ${quote(value)}.`;
      throw new SettingError(place, complaint, "Remove it, and write paths with forward slashes.");
    }
  };
}

export function oneOf(choices: readonly string[]): Rule {
  return (value, place) => {
    if (typeof value === "string" && choices.includes(value)) return;
    const hint = typeof value === "string" && didYouMean(value.replace(/^@.*\//, ""), choices);
    refuse(value, place, `one of ${choices.join(", ")}`, hint || "Choose one, or leave it out.");
  };
}

export function oneOrMore(rule: Rule): Rule {
  return (value, place) => {
    if (!Array.isArray(value)) return rule(value, place);
    for (const [index, item] of value.entries()) rule(item, [...place, index]);
  };
}

/** Checks each key of an object by its rule, and refuses a key that has none. */
export function checkKeys(
  object: Readonly<Record<string, unknown>>,
  rules: Readonly<Record<string, Rule>>,
  place: Place,
): void {
  const known = Object.keys(rules);
  for (const [key, value] of Object.entries(object)) {
    if (!known.includes(key)) {
      const mend = didYouMean(key, known) || `Remove it, or use one of: ${known.join(", ")}.`;
      throw new SettingError([...place, key], "is not a known setting.", mend);
    }
    if (value !== undefined) rules[key]?.(value, [...place, key]);
  }
}

export const target: Rule = (value, place) => {
  if (Array.isArray(value) && value.length === 0) {
    refuse(value, place, "at least one target", 'For the enums alone, give "types".');
  }
  // The names are checked once it is known which templates apply.
  oneOrMore(text("a target", "react"))(value, place);
};

export const icons: Rule = (value, place) => {
  if (Array.isArray(value) && value.length === 0) {
    refuse(value, place, "at least one icon", "For all icons, leave it out.");
  }
  const name = text("the names or numbers of icons", "Menu");
  oneOrMore((each, at) => (at !== place && Number.isInteger(each)) || name(each, at))(value, place);
};

export const DOTTED_NAME = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/;

export const namespace: Rule = (value, place) => {
  if (typeof value === "string" && DOTTED_NAME.test(value)) return;
  const mend = "Use letters, digits and underscores between the dots.";
  refuse(value, place, "a dotted name such as com.example.icons", mend);
};

export const rename: Rule = (sets, place) => {
  const mend = 'Write it as "rename": { "BackgroundStyle": { "Pulm": "Plum" } }.';
  if (!isRecord(sets)) refuse(sets, place, "an object with a key for each enum", mend);
  for (const [set, names] of Object.entries(sets)) {
    if (!isRecord(names)) refuse(names, [...place, set], "an object of old and new names", mend);
    for (const [from, to] of Object.entries(names)) {
      text("a new name", "Plum")(to, [...place, set, from]);
    }
  }
};

export const PATH_SETTINGS = ["out", "copyTo", "naming", "templates"] as const;

export const PACK = text("a pack's name or path", "studio");
export const RIV = text("the path of a Rive file or a folder", "assets/rewards.riv");
