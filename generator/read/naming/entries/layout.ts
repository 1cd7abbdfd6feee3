import { bestAgreeing } from "../agreement.js";
import { areDistinct } from "../lists.js";
import type { Scope } from "../scope.js";
import { type Column, isDescription, NameRank } from "./columns.js";

/** A column of values with the column that names them. */
export interface Reading {
  readonly value: Column;
  readonly name: Column;
  readonly description: Column | undefined;
}

/** How well a reading agrees with the file, from 0 to 1. */
export type Judge = (reading: Reading) => number;

/** The columns that fit their role best. Without a header to go by, those with repeats do not. */
function best(columns: readonly Column[]): Column[] {
  const rank = columns.reduce((most, column) => Math.max(most, column.rank), 0);
  const tied = columns.filter((column) => column.rank === rank);
  const distinct = tied.filter(({ keys }) => areDistinct(keys));
  return distinct.length > 0 ? distinct : tied;
}

/** Pairs up the columns of a table. */
export function readLayout(columns: readonly Column[], scope: Scope, judge: Judge): Reading[] {
  const values = columns.filter(({ role }) => role === "value");
  const names = columns.filter(({ role }) => role === "name");
  const sides = sideBySide(values, names);
  if (sides !== undefined)
    return sides.flatMap(([value, own]) => withNames(value, own, scope, judge));

  const byPack = values.filter(({ title }) => title.packs?.length);
  if (byPack.length > 0) return byPack.flatMap((value) => withNames(value, names, scope, judge));

  const tied = best(values);
  // Of two columns of numbers, one that runs 1, 2, 3 may only count the rows.
  const value = tied.find(({ keys }) => keys.some((key, at) => key !== at + 1));
  const taken = tied.some(({ title }) => title.inputs.length > 0) ? tied[0] : (value ?? tied[0]);
  if (taken === undefined) return [];
  // A column that is headed as the values gives way only to another such.
  const rivals = (taken.rank === 3 ? tied : values).filter((column) => column !== taken);
  const layouts = [taken, ...rivals].map((each) => withNames(each, names, scope, judge));
  return bestAgreeing(layouts, ([first]) => first && judge(first)) ?? layouts[0] ?? [];
}

/** Splits `# | Name | # | Name` into its parts. */
function sideBySide(all: readonly Column[], names: readonly Column[]) {
  const top = all.reduce((most, { rank }) => Math.max(most, rank), 0);
  const values = all.filter(
    ({ rank, keys, title }) => (rank === top || title.isPure) && (rank > 0 || areDistinct(keys)),
  );
  const usable = names.filter(({ rank }) => rank > 0);
  const isValueFirst = (values[0]?.index ?? 0) < (usable[0]?.index ?? 0);
  const sides = values.map((value, at): [Column, Column[]] => {
    const from = isValueFirst ? value.index : (values[at - 1]?.index ?? -1);
    const to = isValueFirst ? (values[at + 1]?.index ?? Infinity) : value.index;
    return [value, names.filter(({ index }) => index > from && index < to)];
  });
  const isPaired = sides.every(([, own]) => own.some(({ rank }) => rank > 0));
  return sides.length > 1 && isPaired ? sides : undefined;
}

function withNames(value: Column, all: readonly Column[], scope: Scope, judge: Judge): Reading[] {
  const [input] = value.title.inputs;
  const isAbout = (wanted: string) => (column: Column) =>
    column.title.inputs.length === 0 || column.title.inputs.includes(wanted);
  const fitting = input === undefined ? all : all.filter(isAbout(input));
  const names = fitting.some(({ rank }) => rank > 0) ? fitting : all;
  const reading = (name: Column): Reading => {
    const description = all.find((column) => column !== name && isDescription(column.header));
    return { value, name, description };
  };

  // A column for each pack, or for each input.
  const headed = names.filter(({ title, rank }) => title.isPure && rank >= NameRank.Subject);
  const byPack = headed.filter(({ title }) => title.packs?.length);
  if (byPack.length > 0) return byPack.map((name) => reading(name));
  const byInput = headed.filter(
    ({ title, keys }) => title.inputs.length === 1 && areDistinct(keys),
  );
  const inputs = new Set(byInput.map(({ title }) => title.inputs.join()));
  const hasPlainName = names.some(
    ({ rank, title }) => rank > NameRank.Subject && title.inputs.length === 0,
  );
  if (inputs.size > 1 && !hasPlainName) {
    const wanted = scope.isDirect && inputs.has(scope.inputs.join()) ? scope.inputs : [...inputs];
    return wanted.flatMap((each) =>
      best(byInput.filter(isAbout(each)))
        .slice(0, 1)
        .map((name) => reading(name)),
    );
  }

  const [likely] = best(names);
  const rivals = names.filter((column) => column !== likely && column.rank >= lowestRival(names));
  const readings = [likely ?? [], rivals].flat().map(reading);
  const chosen = bestAgreeing(readings, judge) ?? (likely && reading(likely));
  return chosen ? [chosen] : [];
}

/** A column that is plainly headed as the names may differ from the file, as a translation does. */
function lowestRival(names: readonly Column[]): number {
  const has = (rank: number) => names.some((column) => column.rank === rank);
  if (has(NameRank.Name)) return NameRank.Name;
  if (has(NameRank.Subject)) return NameRank.Subject;
  return has(NameRank.Label) ? NameRank.Untold : NameRank.Other;
}
