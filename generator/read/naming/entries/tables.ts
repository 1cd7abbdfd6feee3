import { groupBy } from "../../../base/lists.js";
import { quote } from "../../../base/problems.js";
import { agreement } from "../agreement.js";
import type { Row } from "../document/block.js";
import { areDistinct, share } from "../lists.js";
import {
  type Entry,
  type Group,
  type Note,
  type Reader,
  type Scope,
  withInputs,
  withPacks,
} from "../scope.js";
import { isAside, isFact, isMeasure, LONGEST, valueRank } from "../words.js";
import {
  type Column,
  isTick,
  isAdviceHeader,
  NameRank,
  readColumns,
  textAt,
  upright,
  WIDEST,
} from "./columns.js";
import { fromCells } from "./grid.js";
import { isRange, readLabel, readNumber } from "./label.js";
import { type Judge, type Reading, readLayout } from "./layout.js";

const hasNumber = (row: Row) =>
  row.cells.some(({ text }) => readNumber(text) !== undefined || isRange(text));
const filled = (row: Row) => row.cells.filter(({ text }) => text !== "");
const isHeader = (row: Row) =>
  !hasNumber(row) && filled(row).length > 1 && row.cells.some(({ text }) => valueRank(text) > 0);

export function groupsOfTable(all: readonly Row[], scope: Scope, reader: Reader): Group[] {
  const rows = all.filter((row) => filled(row).length > 0);
  return upright(rows)
    .flatMap(splitAtHeaders)
    .flatMap((part) => {
      const groups = fromColumns(part, scope, reader);
      return groups.length > 0 ? groups : fromCells(part, scope, reader);
    });
}

/** Tables with no blank line between them come as one. */
function splitAtHeaders(rows: readonly Row[]): Row[][] {
  const parts: Row[][] = [[]];
  let hasBody = false;
  for (const row of rows) {
    if (hasBody && isHeader(row)) parts.push([]);
    hasBody = hasNumber(row) || (hasBody && !isHeader(row));
    parts.at(-1)?.push({ ...row, cells: row.cells.slice(0, WIDEST) });
  }
  return parts;
}

function fromColumns(rows: readonly Row[], outer: Scope, reader: Reader): Group[] {
  const above = rows.slice(0, Math.max(0, rows.findIndex(hasNumber)));
  const head = above.findLast(isHeader) ?? above.find((row) => filled(row).length > 1) ?? above[0];
  const body = rows.filter((row) => row !== head);
  const columns = readColumns(
    head,
    body.filter((row) => filled(row).length > 1),
    reader,
  );
  const scopes = rowScopes(body, columns, outer, reader);
  const readings = readLayout(columns, outer, judgeBy(body, reader));
  return readings.flatMap((reading) => {
    const notes: Note[] = [];
    const found = body.flatMap((row, index) => {
      const entry = readRow(row, reading, notes);
      const scope = scopes[index];
      return entry && scope ? [{ entry, scope }] : [];
    });
    const entries = found.map(({ entry }) => entry);
    const isTold = reading.value.rank > 0 || reading.name.rank > NameRank.Untold;
    const isSpec =
      (entries.length > 1 || readings.length === 1) &&
      share(entries, ({ name }) => isFact(name) || isMeasure(name) || reader.title(name).isPure) >
        0.5;
    if (
      isSpec &&
      (reading.name.rank < NameRank.Subject ||
        !areDistinct(reading.value.keys) ||
        entries.some(({ name }) => isFact(name)))
    )
      return [];
    // `Success | 4` and `Error | 3` say what some values are good for.
    const isExample =
      reading.name.rank === NameRank.Description &&
      entries.some(({ value }, at) => value !== (entries[at - 1]?.value ?? value - 1) + 1);
    const isDoubtful =
      isExample ||
      share(entries, ({ prose }) => prose > 0) > 0.5 ||
      (!isTold && (entries.length === 1 || isAside(reading.value.header)));
    return [
      ...groupBy(found, ({ scope }) => `${scope.inputs}|${scope.packs}|${scope.isVoid}`).values(),
    ].flatMap((part) => {
      const scope = part[0] && columnScope(part[0].scope, reading, columns);
      if (scope === undefined) return [];
      const own = part.map(({ entry }) => entry);
      return [
        {
          scope,
          entries: own,
          isFirm: true,
          isDoubtful: isDoubtful || scope.isAside,
          isExample,
          marking: markingOf(reading, scope),
          notes,
        },
      ];
    });
  });
}

/** Enough rows to tell the columns apart. */
const JUDGED_ROWS = 60;

/** A table may be about any input, so the one that it fits best counts. */
function judgeBy(body: readonly Row[], { fileNames }: Reader): Judge {
  return (reading) => {
    const entries = body.slice(0, JUDGED_ROWS).flatMap((row) => {
      const value = readNumber(textAt(row, reading.value.index));
      return value === undefined ? [] : { value, ...readLabel(textAt(row, reading.name.index)) };
    });
    return Math.max(0, ...fileNames.map((names) => agreement(entries, names) ?? 0));
  };
}

function markingOf({ name }: Reading, scope: Scope): Group["marking"] {
  if (scope.isAside) return "none";
  if (name.rank > NameRank.Untold) return "header";
  if (name.rank === NameRank.File) return "mention";
  return name.rank === NameRank.Untold && !isAdviceHeader(name.header) ? "line" : "none";
}

function readRow(row: Row, reading: Reading, notes: Note[]): Entry | undefined {
  const cell = textAt(row, reading.value.index);
  const label = readLabel(textAt(row, reading.name.index));
  if (label.name === "") return undefined;
  // `8 (new)` is the value 8.
  const value =
    readNumber(cell) ?? readNumber(cell.slice(0, LONGEST).replace(/\s\([^()\d]*\)$/, ""));
  if (value === undefined) {
    if (/\d/.test(cell) && !isRange(cell)) {
      const cause = `${quote(cell)} is not one whole number, so ${quote(label.name)} was left out.`;
      notes.push({ line: row.line, cause, mend: "Give each value its own row." });
    }
    return undefined;
  }
  const told = reading.description && textAt(row, reading.description.index);
  const description =
    told
      ?.slice(0, LONGEST * 4)
      .replace(/\s+/g, " ")
      .replace(/^[-–—]$/, "") || label.description;
  return { ...label, description, value, line: row.line };
}

/** What title rows, and columns of inputs, packs or ticks, say of each row. */
function rowScopes(body: readonly Row[], columns: readonly Column[], outer: Scope, reader: Reader) {
  const ticks = columns.filter(({ role }) => role === "tick");
  const inputColumn = columns.find(({ role }) => role === "input");
  const packColumn = columns.find(({ role }) => role === "pack");
  let section = outer;
  // A blank cell repeats the one above it.
  let [input, pack] = ["", ""];
  return body.map((row): Scope => {
    const [only, more] = filled(row);
    if (only !== undefined && more === undefined && !hasNumber(row)) {
      const { inputs, packs } = reader.title(only.text);
      section = withPacks(withInputs(section, inputs), packs);
    }
    input = (inputColumn && textAt(row, inputColumn.index)) || input;
    pack = (packColumn && textAt(row, packColumn.index)) || pack;
    const { inputs } = reader.title(input);
    const ticked = ticks.filter(({ index }) => isTick(textAt(row, index)));
    const packs =
      ticks.length > 0
        ? ticked.flatMap(({ title }) => title.packs ?? [])
        : pack === ""
          ? undefined
          : (reader.title(pack).packs ?? [pack.slice(0, LONGEST)]);
    const isElsewhere =
      (input !== "" && inputs.length === 0) || (ticks.length > 0 && ticked.length === 0);
    return {
      ...withPacks(withInputs(section, inputs), packs),
      isVoid: outer.isVoid || isElsewhere,
    };
  });
}

function columnScope(scope: Scope, { value, name }: Reading, columns: readonly Column[]): Scope {
  const packed = withPacks(scope, value.title.packs ?? name.title.packs);
  if (columns.some(({ role }) => role === "input")) return packed;
  if (value.title.inputs.length > 0) return withInputs(packed, value.title.inputs);
  // Below "Backgrounds", a column headed "Color" holds the backgrounds' colors.
  const isOwnColor =
    name.title.inputs[0] === "ColorStyle" &&
    !name.title.isExact &&
    scope.inputs[0] === "BackgroundStyle" &&
    !columns.some(({ title, role }) => role === "name" && title.inputs[0] === "BackgroundStyle");
  if (name.title.inputs.length > 0)
    return isOwnColor ? packed : withInputs(packed, name.title.inputs);
  // In `# | Color | Name`, a column of swatches or pictures tells the subject.
  const shown = columns.filter(
    ({ title, role, rank }) => title.isPure && (role === "other" || rank === NameRank.File),
  );
  const inputs = [...new Set(shown.flatMap(({ title }) => title.inputs))];
  const isUntold = !scope.isDirect && scope.inputs.every((input) => input === "IconIndex");
  return isUntold && inputs.length === 1 ? withInputs(packed, inputs) : packed;
}
