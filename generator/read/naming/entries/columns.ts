// Tells what each column of a table holds, by its cells first and its header second.
import type { Cell, Row } from "../document/block.js";
import { isPackHeader, NameRank, nameRank, ValueRank, valueRank } from "../headers.js";
import { areDistinct, most } from "../lists.js";
import type { Reader } from "../scope.js";
import type { Title } from "../titles.js";
import { hasLetter, isQuantity, keyOf } from "../words.js";
import { isRange, readLabel, readNumber } from "./label.js";

export interface Column {
  readonly index: number;
  readonly header: string;
  readonly title: Title;
  readonly role: "value" | "name" | "input" | "pack" | "tick" | "other";
  /** How well the header fits the role: a `ValueRank` or a `NameRank`. */
  readonly rank: number;
  /** What it holds: values, the keys of names, or packs, with `all` for every pack. */
  readonly keys: readonly (number | string)[];
}

export const textAt = (row: Row | undefined, index: number): string =>
  row?.cells[index]?.text ?? "";
export const filled = (row: Row): Cell[] => row.cells.filter(({ text }) => text !== "");
export const isTick = (text: string): boolean =>
  /^(?:[✓✔✅☑●•★⭐🟢]|(?:x|y|yes|true|included|\[x\])$)/iu.test(text);
const isBlank = (text: string) =>
  /^(?:[-–—✗✘✕❌○·]*|false|n\/a|\[ \])$/iu.test(text.replace("\uFE0F", ""));
export const isNumeric = (text: string): boolean => readNumber(text) !== undefined || isRange(text);

export function readColumns(head: Row | undefined, body: readonly Row[], reader: Reader): Column[] {
  const cellsBy: Cell[][] = (head?.cells ?? []).map(() => []);
  // A row with one cell is a title.
  for (const { cells } of body.filter((row) => filled(row).length > 1)) {
    for (const [index, cell] of cells.entries()) {
      const column = (cellsBy[index] ??= []);
      if (!isBlank(cell.text)) column.push(cell);
    }
  }
  return cellsBy.map((cells, index) => readColumn(index, textAt(head, index), cells, reader));
}

function readColumn(index: number, header: string, cells: readonly Cell[], reader: Reader): Column {
  const title = reader.title(header);
  const column: Column = { index, header, title, role: "other", rank: 0, keys: [] };
  const texts = cells.map(({ text }) => text);
  const numbers = texts.flatMap((text) => readNumber(text) ?? []);
  if (numbers.length > 0 && (most(texts, isNumeric) || (valueRank(header) && numbers.length > 1))) {
    if (!title.isOneInput && isQuantity(header)) return column;
    // `IconIndex` is as sure a header as `Index`, and `Icon` is as sure as `ID`.
    let rank = valueRank(header);
    if (title.isOneInput) rank = title.isExact ? ValueRank.Index : rank || ValueRank.Id;
    return { ...column, role: "value", rank, keys: numbers };
  }
  if (title.packs?.length && texts.every((text) => isTick(text) || /^no?$/i.test(text)))
    return { ...column, role: "tick", keys: title.packs };

  // `Core` may be a category, or the name of one icon, unless the header asks for packs.
  const titles = texts.map(reader.title);
  const asksForPacks = isPackHeader(header) && title.packs === undefined;
  const mayBePacks = asksForPacks || (texts.length > 1 && !/^(?:category|group)$/i.test(header));
  const isPack = ({ packs, isSubjectOnly }: Title) =>
    packs !== undefined && (isSubjectOnly || asksForPacks || packs.length !== 1);
  if (mayBePacks && most(titles, isPack)) {
    const keys = titles.flatMap(({ packs }) => (packs?.length === 0 ? "all" : (packs ?? [])));
    return { ...column, role: "pack", keys };
  }
  // `Color` may be the name of an icon too, unless it is repeated or the header asks for inputs.
  const mayBeInputs = !areDistinct(texts) || /^(?:input|property|type|kind)/i.test(header);
  if (most(titles, ({ isOneInput, isExact }) => isOneInput && (isExact || mayBeInputs)))
    return { ...column, role: "input" };

  const labels = texts.map(readLabel).filter(({ name }) => hasLetter(name));
  if (labels.length === 0 || labels.length * 2 < texts.length) return column;
  let rank = nameRank(header, title);
  if (most(cells, ({ isPicture }) => isPicture === true)) rank = Math.min(rank, NameRank.File);
  if (most(labels, ({ prose }) => prose > 0) && rank < NameRank.Subject) rank = NameRank.Other;
  return { ...column, role: "name", rank, keys: labels.map(({ name }) => keyOf(name)) };
}
