// Pairs the columns of values in a table with the columns that name them.
import { groupBy, largest } from "../../../base/lists.js";
import { bestAgreeing } from "../agreement.js";
import { isDescription, NameRank, ValueRank } from "../headers.js";
import { areDistinct } from "../lists.js";
import type { Scope } from "../scope.js";
import type { Column } from "./columns.js";

/** A column of values with the column that names them. */
export interface Reading {
  readonly value: Column;
  readonly name: Column;
  readonly description: Column | undefined;
}

/** How well a reading agrees with the file, from 0 to 1. */
type Score = (reading: Reading) => number;

const mayBeNames = ({ rank }: Column) => rank > NameRank.Description;

/** The columns with the best header. Of those, any with repeats come last, as a category has them. */
function best(columns: readonly Column[]): Column[] {
  const top = largest(columns.map(({ rank }) => rank));
  const tied = columns.filter(({ rank }) => rank === top);
  const distinct = tied.filter(({ keys }) => areDistinct(keys));
  return distinct.length > 0 ? distinct : tied;
}

export function readLayout(columns: readonly Column[], scope: Scope, score: Score): Reading[] {
  const values = columns.filter(({ role }) => role === "value");
  const names = columns.filter(({ role }) => role === "name");
  const read = (value: Column, among = names) => withNames(value, among, scope, score);
  const sides = sideBySide(values, names);
  if (sides) return sides.flatMap(({ value, own }) => read(value, own));
  const byPack = values.filter(({ title }) => title.packs?.length);
  if (byPack.length > 0) return byPack.flatMap((value) => read(value));

  // Of two columns of numbers that name no input, one that runs 1, 2, 3 may only count the rows.
  const tied = best(values);
  const namesInput = tied.some(({ title }) => title.inputs.length > 0);
  const likely =
    tied.find(({ keys }) => namesInput || keys.some((key, at) => key !== at + 1)) ?? tied[0];
  if (likely === undefined) return [];
  // The file may prove another column right. One headed `Index` gives way only to another such.
  const rivals = likely.rank === ValueRank.Index ? tied : values;
  const layouts = [...new Set([likely, ...rivals])].map((value) => read(value));
  return bestAgreeing(layouts, ([first]) => first && score(first)) ?? layouts[0] ?? [];
}

/** Splits `# | Name | # | Name` into its parts. */
function sideBySide(all: readonly Column[], names: readonly Column[]) {
  const top = largest(all.map(({ rank }) => rank));
  const values = all.filter(
    ({ rank, keys, title }) =>
      (rank === top || title.isSubjectOnly) && (rank > 0 || areDistinct(keys)),
  );
  const isValueFirst = (values[0]?.index ?? 0) < (names.find(mayBeNames)?.index ?? 0);
  const sides = values.map((value, at) => {
    const from = isValueFirst ? value.index : (values[at - 1]?.index ?? -1);
    const to = isValueFirst ? (values[at + 1]?.index ?? Infinity) : value.index;
    return { value, own: names.filter(({ index }) => index > from && index < to) };
  });
  return sides.length > 1 && sides.every(({ own }) => own.some(mayBeNames)) ? sides : undefined;
}

function withNames(value: Column, all: readonly Column[], scope: Scope, score: Score): Reading[] {
  // Beside `IconIndex`, a column headed `Color` is not the icons' names.
  const [input] = value.title.inputs;
  const fitting = all.filter(
    ({ title: { inputs } }) => !input || inputs.length === 0 || inputs.includes(input),
  );
  const names = fitting.some(mayBeNames) ? fitting : all;
  const reading = (name: Column): Reading => {
    const description = all.find((column) => column !== name && isDescription(column.header));
    return { value, name, description };
  };

  // `# | Core | Studio` has names for each pack, and `# | Icon | Color` has names for each input.
  const headed = names.filter(({ title, rank }) => title.isSubjectOnly && rank >= NameRank.Subject);
  const byPack = headed.filter(({ title }) => title.packs?.length);
  if (byPack.length > 0) return byPack.map(reading);
  const ofInputs = headed.filter(({ title, keys }) => title.isOneInput && areDistinct(keys));
  const byInput = groupBy(ofInputs, ({ title }) => title.inputs.join());
  const isPlainName = ({ rank, title }: Column) => rank > NameRank.Subject && !title.inputs.length;
  if (byInput.size > 1 && !names.some(isPlainName)) {
    // Below `Icons`, the colors in such a table are only those that the icons have.
    const own = scope.isInputNamed && byInput.get(scope.inputs.join());
    const wanted = own ? [own] : [...byInput.values()];
    return wanted.flatMap((columns) => best(columns).slice(0, 1).map(reading));
  }

  const likely = best(names).slice(0, 1).map(reading);
  const rivals = names.filter(({ rank }) => rank >= lowestRival(names)).map(reading);
  const confirmed = bestAgreeing([...likely, ...rivals], score);
  return confirmed ? [confirmed] : likely;
}

/**
 * In `Name | Original`, the second column may agree better with the file, but the first is meant.
 * So a column that is headed as names gives way only to one with nearly as good a header.
 */
function lowestRival(names: readonly Column[]): number {
  const has = (rank: number) => names.some((column) => column.rank === rank);
  if (has(NameRank.Name)) return NameRank.Name;
  if (has(NameRank.Subject)) return NameRank.Subject;
  return has(NameRank.Label) ? NameRank.Unknown : NameRank.Other;
}
