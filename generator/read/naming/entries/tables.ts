import { groupBy } from "../../../base/lists.js";
import { quote } from "../../../base/problems.js";
import { agreementWithAny } from "../agreement.js";
import type { Row } from "../document/block.js";
import type { Entry, Group, Warning } from "../group.js";
import { isAdviceHeader, NameRank, valueRank } from "../headers.js";
import { areDistinct, most } from "../lists.js";
import type { Reader, Scope } from "../scope.js";
import { isFact, isOffTopic, isQuantity, LONGEST, LONGEST_LABEL } from "../words.js";
import { filled, isNumeric, readColumns, textAt } from "./columns.js";
import { groupsOfGrid } from "./grid.js";
import { isRange, readLabel, readNumber } from "./label.js";
import { type Reading, readLayout } from "./layout.js";
import { columnScope, rowScopes, withoutOtherPacks } from "./table-scopes.js";

/** These bound the work: the columns that are searched, and the rows by which they are compared. */
const MOST_COLUMNS = 64;
const COMPARED_ROWS = 60;

const hasNumber = (row: Row) => row.cells.some(({ text }) => isNumeric(text));
const isHeader = (row: Row) =>
  !hasNumber(row) && filled(row).length > 1 && row.cells.some(({ text }) => valueRank(text) > 0);

export function groupsOfTable(all: readonly Row[], scope: Scope, reader: Reader): Group[] {
  const rows = all.filter((row) => filled(row).length > 0);
  const parts = transposeIfNeeded(rows).flatMap(splitAtHeaders);
  return parts.flatMap((part) => {
    const groups = groupsOfColumns(part, scope, reader);
    return groups.length > 0 ? groups : groupsOfGrid(part, scope, reader);
  });
}

/** Turns a table whose values run along a row, as in `Index | 1 | 2 | 3`. */
function transposeIfNeeded(rows: readonly Row[]): (readonly Row[])[] {
  const numbers = rows.map(({ cells }) => cells.flatMap(({ text }) => readNumber(text) ?? []));
  const valueRows = numbers.flatMap((own, at) => {
    const isNumbers = rows[at]?.cells.slice(1).every(({ text }) => text === "" || isNumeric(text));
    return isNumbers && own.length > 1 && areDistinct(own) ? at : [];
  });
  const [first] = valueRows;
  // Numbers in most rows make a column. But one of three rows may be names, beside values and sizes.
  const withNumbers = numbers.filter((own) => own.length > 0).length;
  const hasColumn = rows.length === 3 ? withNumbers === 3 : withNumbers * 2 > rows.length;
  const touch = valueRows.some((at, index) => valueRows[index + 1] === at + 1);
  if (first === undefined || hasColumn || touch) return [rows];
  // A long list may wrap into several bands, each with its own row of values.
  return valueRows.map((at, index) => {
    const end = Math.min(valueRows[index + 1] ?? Infinity, at + MOST_COLUMNS);
    const band = rows.slice(at - first, end - first);
    return (rows[at]?.cells ?? []).map((_, column) => ({
      cells: band.map(({ cells }) => cells[column] ?? { text: "" }),
      line: rows[at]?.line ?? 0,
    }));
  });
}

/** Markdown joins tables that have no blank line between them. A header after values parts them. */
function splitAtHeaders(rows: readonly Row[]): Row[][] {
  const parts: Row[][] = [[]];
  let hasBody = false;
  for (const row of rows) {
    if (hasBody && isHeader(row)) parts.push([]);
    hasBody = hasNumber(row) || (hasBody && !isHeader(row));
    parts.at(-1)?.push({ ...row, cells: row.cells.slice(0, MOST_COLUMNS) });
  }
  return parts;
}

function groupsOfColumns(rows: readonly Row[], outer: Scope, reader: Reader): Group[] {
  const above = rows.slice(0, Math.max(0, rows.findIndex(hasNumber)));
  const head = above.findLast(isHeader) ?? above.find((row) => filled(row).length > 1) ?? above[0];
  const body = rows.filter((row) => row !== head);
  const columns = readColumns(head, body, reader);
  const scopes = rowScopes(body, withoutOtherPacks(columns, outer, reader), outer, reader);
  const readings = readLayout(columns, outer, ({ value, name }) => {
    // An empty name counts too, so that a column with a few right names does not win.
    const entries = body.slice(0, COMPARED_ROWS).map((row) => ({
      value: readNumber(textAt(row, value.index)) ?? NaN,
      name: readLabel(textAt(row, name.index)).name,
    }));
    return agreementWithAny(entries, reader);
  });

  return readings.flatMap((reading) => {
    const warnings: Warning[] = [];
    const read = body.map((row) => readRow(row, reading, warnings));
    const entries = read.filter((entry) => entry !== undefined);
    const { value, name } = reading;
    // The last part of a table that runs side by side may hold just one icon, called `Size`.
    if ((entries.length > 1 || readings.length === 1) && isSettings(entries, reading, reader))
      return [];
    // `Success | 4` and `Error | 3`, with values in no order, say what some values are good for.
    const isExample =
      name.rank === NameRank.Description &&
      entries.slice(1).some((entry, at) => entry.value - 1 !== entries[at]?.value);
    const hasKnownHeader = value.rank > 0 || name.rank > NameRank.Unknown;
    const isUnclear =
      most(entries, ({ prose }) => prose > 0) ||
      (!hasKnownHeader && (entries.length === 1 || isOffTopic(value.header)));
    const found = scopes.flatMap((scope, at) =>
      scope && read[at] ? { scope, entry: read[at] } : [],
    );
    const parts = groupBy(found, ({ scope }) => `${scope.inputs}|${scope.packs}`);
    return Array.from(parts.values(), (part): Group => {
      const scope = columnScope(part[0].scope, reading, columns);
      return {
        scope,
        entries: part.map(({ entry }) => entry),
        isExplicit: true,
        isUncertain: scope.isOffTopic || isExample || isUnclear,
        isExample,
        markedBy: scope.isOffTopic ? "nothing" : markOf(reading),
        warnings,
      };
    });
  });
}

/** `Width | 48` and `Colors | 15` are settings. Below `Name`, with distinct values, they may be icons. */
function isSettings(entries: readonly Entry[], { value, name }: Reading, reader: Reader): boolean {
  const names = entries.map((entry) => entry.name);
  const mayBeIcons =
    name.rank >= NameRank.Subject && areDistinct(value.keys) && !names.some(isFact);
  return !mayBeIcons && most(names, (each) => isQuantity(each) || reader.title(each).isSubjectOnly);
}

function markOf({ name }: Reading): Group["markedBy"] {
  if (name.rank > NameRank.Unknown) return "header";
  if (name.rank === NameRank.File) return "mention";
  return name.rank === NameRank.Unknown && !isAdviceHeader(name.header) ? "line" : "nothing";
}

function readRow(row: Row, reading: Reading, warnings: Warning[]): Entry | undefined {
  const cell = textAt(row, reading.value.index);
  const label = readLabel(textAt(row, reading.name.index));
  if (label.name === "") return undefined;
  // `8 (new)` is the value 8.
  const value = readNumber(cell.slice(0, LONGEST).replace(/\s\([^()\d]*\)$/, ""));
  if (value === undefined) {
    if (/\d/.test(cell) && !isRange(cell)) {
      const cause = `${quote(cell)} is not one whole number, so ${quote(label.name)} was left out.`;
      warnings.push({ line: row.line, cause, mend: "Give each value its own row." });
    }
    return undefined;
  }
  const note = textAt(row, reading.description?.index ?? -1).slice(0, LONGEST_LABEL);
  const description = note.replace(/\s+/g, " ").replace(/^[-–—]$/, "") || label.description;
  return { ...label, description, value, line: row.line };
}
