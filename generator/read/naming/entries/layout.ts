import { quote } from "../../../base/problems.js";
import type { Note, Scope } from "../scope.js";
import { type Column, isDescription, UNTOLD } from "./columns.js";
import { areDistinct, share } from "../lists.js";

/** A column of values with the column that names them. */
export interface Reading {
  readonly value: Column;
  readonly name: Column;
  readonly description: Column | undefined;
  readonly notes: readonly Omit<Note, "line">[];
}

const called = ({ header, index }: Column) => (header === "" ? `${index + 1}` : quote(header));
const unsure = (what: string, taken: Column, other: Column) => ({
  cause: `Columns ${called(taken)} and ${called(other)} could both hold the ${what}, and ${called(taken)} was taken.`,
  mend: `Head the right column ${what === "values" ? '"Index"' : '"Name"'}.`,
});

/** The columns that fit their role best. Without a header to go by, those with repeats do not. */
function best(columns: readonly Column[]): Column[] {
  const rank = columns.reduce((most, column) => Math.max(most, column.rank), 0);
  const tied = columns.filter((column) => column.rank === rank);
  const distinct = tied.filter(({ keys }) => areDistinct(keys));
  return distinct.length > 0 ? distinct : tied;
}

/** Pairs up the columns of a table. */
export function readLayout(columns: readonly Column[], scope: Scope): Reading[] {
  const values = columns.filter(({ role }) => role === "value");
  const names = columns.filter(({ role }) => role === "name");
  const sides = sideBySide(values, names);
  if (sides !== undefined) return sides.flatMap(([value, own]) => withNames(value, own, scope));

  const byPack = values.filter(({ title }) => title.packs?.length);
  if (byPack.length > 0) return byPack.flatMap((value) => withNames(value, names, scope));

  const tied = best(values);
  // Of two columns of numbers, one that runs 1, 2, 3 may only count the rows.
  const value = tied.find(({ keys }) => keys.some((key, at) => key !== at + 1));
  const taken = tied.some(({ title }) => title.inputs.length > 0) ? tied[0] : (value ?? tied[0]);
  if (taken === undefined) return [];
  // Beside a `#`, which may only count the rows, any mention of the input is a claim.
  const claims = ({ title, keys }: Column) =>
    taken.rank <= 1 &&
    title.isExact &&
    title.inputs.join() === (scope.inputs.join() || "IconIndex") &&
    areDistinct(keys);
  const ties = (column: Column) =>
    tied.includes(column) && column.title.inputs.join() === taken.title.inputs.join();
  const rival = values.find(
    (column) => column.keys.join() !== taken.keys.join() && (ties(column) || claims(column)),
  );
  return withNames(taken, names, scope).map((reading) =>
    rival ? { ...reading, notes: [...reading.notes, unsure("values", taken, rival)] } : reading,
  );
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

function withNames(value: Column, all: readonly Column[], scope: Scope): Reading[] {
  const [input] = value.title.inputs;
  const isAbout = (wanted: string) => (column: Column) =>
    column.title.inputs.length === 0 || column.title.inputs.includes(wanted);
  const fitting = input === undefined ? all : all.filter(isAbout(input));
  const names = fitting.some(({ rank }) => rank > 0) ? fitting : all;
  const reading = (name: Column, notes: Reading["notes"] = []): Reading => {
    const description = all.find((column) => column !== name && isDescription(column.header));
    return { value, name, description, notes };
  };

  // A column for each pack, or for each input.
  const headed = names.filter(({ title, rank }) => title.isPure && rank >= 3);
  const byPack = headed.filter(({ title }) => title.packs?.length);
  if (byPack.length > 0) return byPack.map((name) => reading(name));
  const byInput = headed.filter(
    ({ title, keys }) => title.inputs.length === 1 && areDistinct(keys),
  );
  const inputs = new Set(byInput.map(({ title }) => title.inputs.join()));
  const hasPlainName = names.some(({ rank, title }) => rank > 3 && title.inputs.length === 0);
  if (inputs.size > 1 && !hasPlainName) {
    const wanted = scope.isDirect && inputs.has(scope.inputs.join()) ? scope.inputs : [...inputs];
    return wanted.flatMap((each) =>
      best(byInput.filter(isAbout(each)))
        .slice(0, 1)
        .map((name) => reading(name)),
    );
  }

  const [name, other] = best(names);
  if (name === undefined) return [];
  const length = ({ keys }: Column) => keys.join("").length / keys.length;
  const isAlike = (a: Column, b: Column) =>
    share([...a.keys.entries()], ([at, key]) => String(b.keys[at]).includes(String(key))) > 0.5;
  const isUnsure =
    other !== undefined &&
    name.rank === UNTOLD &&
    length(other) <= length(name) &&
    !isAlike(name, other);
  return [reading(name, isUnsure ? [unsure("names", name, other)] : [])];
}
