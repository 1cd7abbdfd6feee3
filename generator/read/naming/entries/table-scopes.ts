// Tells which input and which packs the rows and columns of a table are for.
import type { Row } from "../document/block.js";
import { NameRank } from "../headers.js";
import { most } from "../lists.js";
import { type Reader, type Scope, withInputs, withPacks } from "../scope.js";
import { hasAnyOf, LONGEST } from "../words.js";
import { type Column, filled, isNumeric, isTick, textAt } from "./columns.js";
import type { Reading } from "./layout.js";

const asksForOthers = hasAnyOf("also, too, other, as well, shared");

/**
 * Drops the columns that list the other packs with each row, so that they do not take it from this
 * one: `Also in`, or any that never mention the pack in the table's title. The values must be this
 * file's, since a table of what only other packs have looks the same.
 */
export function withoutOtherPacks(columns: Column[], scope: Scope, reader: Reader): Column[] {
  const { packKey, fileNames, defaultInput = "" } = reader;
  const value = columns.find(({ role }) => role === "value");
  const listed = new Set(value?.keys.filter((key) => key !== 0));
  const input = value?.title.inputs[0] ?? scope.inputs[0] ?? defaultInput;
  const own = [...(fileNames?.get(input)?.keys() ?? [])];
  if (!most(own, (each) => listed.has(each))) return columns;
  const ofPacks = columns.filter(({ role }) => role === "pack" || role === "tick");
  const mentionsOwn = ofPacks.some(({ keys }) => keys.includes(packKey) || keys.includes("all"));
  const areOthers = scope.packs.includes(packKey) && !mentionsOwn && listed.size === own.length;
  return columns.filter(
    (each) => !ofPacks.includes(each) || !(areOthers || asksForOthers(each.header)),
  );
}

/** A row has no scope if it is for an input that we do not know, or is ticked for no pack. */
export function rowScopes(body: Row[], columns: Column[], outer: Scope, { title }: Reader) {
  const ticks = columns.filter(({ role }) => role === "tick");
  const indexOf = (wanted: Column["role"]) =>
    columns.find(({ role }) => role === wanted)?.index ?? -1;
  let section = outer;
  let [input, pack] = ["", ""];
  return body.map((row): Scope | undefined => {
    // A row with only `Colors` in it is the title of the rows below.
    const [only, more] = filled(row);
    if (only && !more && !isNumeric(only.text)) {
      section = withPacks(withInputs(section, title(only.text).inputs), title(only.text).packs);
    }
    // A blank cell repeats the one above it.
    input = textAt(row, indexOf("input")) || input;
    pack = textAt(row, indexOf("pack")) || pack;
    if (input !== "" && title(input).inputs.length === 0) return undefined;
    const scope = withInputs(section, title(input).inputs);
    if (ticks.length > 0) {
      const packs = ticks.flatMap(({ index, keys }) => (isTick(textAt(row, index)) ? keys : []));
      return packs.length > 0 ? withPacks(scope, packs.map(String)) : undefined;
    }
    return pack === "" ? scope : withPacks(scope, title(pack).packs ?? [pack.slice(0, LONGEST)]);
  });
}

/** Adds what headers say, such as `IconIndex` above the values, or `Core` above the names. */
export function columnScope(row: Scope, { value, name }: Reading, columns: Column[]): Scope {
  const scope = withPacks(row, value.title.packs ?? name.title.packs);
  if (columns.some(({ role }) => role === "input")) return scope;
  if (value.title.inputs.length > 0) return withInputs(scope, value.title.inputs);
  // Below "Backgrounds", a column headed "Color" holds the backgrounds' colors.
  const isOwnColor =
    name.title.inputs[0] === "ColorStyle" &&
    !name.title.isExact &&
    scope.inputs[0] === "BackgroundStyle" &&
    !columns.some(({ title, role }) => role === "name" && title.inputs[0] === "BackgroundStyle");
  if (isOwnColor) return scope;
  if (name.title.inputs.length > 0) return withInputs(scope, name.title.inputs);
  // In `# | Color | Name`, a column of swatches or pictures tells the subject.
  const pictures = columns.filter(
    ({ title, role, rank }) => title.isSubjectOnly && (role === "other" || rank === NameRank.File),
  );
  const inputs = [...new Set(pictures.flatMap(({ title }) => title.inputs))];
  const isOpen = !scope.isInputNamed && scope.inputs.every((input) => input === "IconIndex");
  return isOpen && inputs.length === 1 ? withInputs(scope, inputs) : scope;
}
