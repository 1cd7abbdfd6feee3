import type { Cell, Row } from "../document/block.js";
import type { Reader } from "../scope.js";
import type { Title } from "../titles.js";
import { hasLetter, isFact, isMeasure, isNameKey, keyOf, valueRank, wordsOf } from "../words.js";
import { isRange, readLabel, readNumber } from "./label.js";
import { areDistinct, share } from "../lists.js";

export interface Column {
  readonly index: number;
  readonly header: string;
  readonly title: Title;
  readonly role: "value" | "name" | "input" | "pack" | "tick" | "other";
  /** How well the header fits the role. */
  readonly rank: number;
  /** The values, or the keys of the names, that it holds. */
  readonly keys: readonly (number | string)[];
}

/** How surely a header says that its column holds the names. */
export const NameRank = {
  /** `Name` */
  Name: 5,
  /** `Label`, `Screen name` */
  Label: 4,
  /** `Icon`, `Color` */
  Subject: 3,
  /** No header, or one that we do not know. */
  Untold: 2,
  /** `Animation`, `Preview` */
  File: 1,
  Description: 0,
  /** `Category`, `Old name` */
  Other: -1,
} as const;

export const textAt = (row: Row, index: number): string => row.cells[index]?.text ?? "";
export const isTick = (text: string): boolean =>
  /^(?:[✓✔✅☑●•★⭐🟢]|(?:x|y|yes|true|included|\[x\])$)/iu.test(text);
const isBlank = (text: string) =>
  /^(?:[-–—✗✘✕❌○·]*|false|n\/a|\[ \])$/iu.test(text.replace("\uFE0F", ""));

export const isDescription = (header: string): boolean =>
  /\b(?:description|desc|note|meaning|purpose|use|usage|detail|comment|behaviou?r|remark)\b/.test(
    wordsOf(header).join(" "),
  );

const ADVICE =
  /\b(?:for|when|where|with|best|ideal|good|typical|suggested|recommend\w*|suit\w*|tip|hint|advice|mood|vibe|feel\w*|tone|emotion|personality|character|context|scenario|situation|example|role|function|screen|audience|industry)\b/;

/** A header that we do not know may be the word for a name in any language, unless it is one of advice. */
export const isAdviceHeader = (header: string): boolean => ADVICE.test(wordsOf(header).join(" "));

function nameRank(header: string, title: Title): number {
  const words = wordsOf(header).join(" ");
  if (
    /\b(?:category|group|tag|keyword|alia|aliase|hex|rgb|swatch|status|type|old|previous|former|legacy|author|pack)\b/.test(
      words,
    )
  ) {
    return title.isPure && title.packs !== undefined ? NameRank.Subject : NameRank.Other;
  }
  if (isFact(header) || (isMeasure(header) && !title.isPure)) return NameRank.Other;
  if (isDescription(header)) return NameRank.Description;
  if (
    /\b(?:animation|file|filename|timeline|preview|image|picture|emoji)\b/.test(words) &&
    !title.isExact
  )
    return NameRank.File;
  if (/\bname\b/.test(words))
    return words === "name" || title.isPure ? NameRank.Name : NameRank.Label;
  if (isNameKey(header)) return NameRank.Label;
  return title.isPure ? NameRank.Subject : NameRank.Untold;
}

/** Tells what each column holds, by its cells first and its header second. */
export function readColumns(head: Row | undefined, body: readonly Row[], reader: Reader): Column[] {
  const cellsBy: Cell[][] = (head?.cells ?? []).map(() => []);
  for (const { cells } of body) {
    for (const [index, cell] of cells.entries()) {
      const column = (cellsBy[index] ??= []);
      if (!isBlank(cell.text)) column.push(cell);
    }
  }
  return cellsBy.map((cells, index): Column => {
    const header = head ? textAt(head, index) : "";
    const title = reader.title(header);
    const texts = cells.map(({ text }) => text);
    const most = (test: (text: string) => boolean) => share(texts, test) > 0.5;
    const column = (role: Column["role"], rank = 0, keys: Column["keys"] = []) => ({
      index,
      header,
      title,
      role,
      rank,
      keys,
    });

    const numbers = texts.flatMap((text) => readNumber(text) ?? []);
    const isNumeric = most((text) => readNumber(text) !== undefined || isRange(text));
    if (numbers.length > 0 && (isNumeric || (valueRank(header) > 0 && numbers.length > 1))) {
      const isInput = title.isPure && title.inputs.length === 1;
      if (!isInput && (isFact(header) || isMeasure(header))) return column("other");
      return column(
        "value",
        isInput && title.isExact ? 3 : valueRank(header) || Number(isInput) * 2,
        numbers,
      );
    }
    if (title.packs?.length && texts.every((text) => isTick(text) || /^no?$/i.test(text)))
      return column("tick");
    const tells = (facet: (cell: Title) => boolean) => most((text) => facet(reader.title(text)));
    const isPackHeader =
      /^(?:\w+ )?(?:pack|tier|edition|plan|available|availability|included)\b/.test(
        wordsOf(header).join(" "),
      ) && title.packs === undefined;
    if (
      (isPackHeader || (texts.length > 1 && !/^(?:category|group)$/i.test(header))) &&
      tells(
        ({ packs, isPure }) =>
          packs !== undefined && (isPure || isPackHeader || packs.length !== 1),
      )
    )
      return column("pack");
    const canBeLoose = !areDistinct(texts) || /^(?:input|property|type|kind)/i.test(header);
    if (
      tells(
        ({ inputs, isPure, isExact }) => isPure && inputs.length === 1 && (isExact || canBeLoose),
      )
    ) {
      return column("input");
    }
    const labels = texts.map(readLabel).filter(({ name }) => hasLetter(name));
    if (labels.length === 0 || labels.length * 2 < texts.length) return column("other");
    let rank = nameRank(header, title);
    if (share(cells, (cell) => cell.isPicture === true) > 0.5) rank = Math.min(rank, NameRank.File);
    if (share(labels, ({ prose }) => prose > 0) > 0.5 && rank < NameRank.Subject)
      rank = NameRank.Other;
    return column(
      "name",
      rank,
      labels.map(({ name }) => keyOf(name)),
    );
  });
}

/** Turns a table whose values run along a row. Others are returned as they are. */
export function upright(rows: readonly Row[]): (readonly Row[])[] {
  const numbersIn = (row: Row) => row.cells.flatMap(({ text }) => readNumber(text) ?? []);
  const isAxis = (row: Row) =>
    numbersIn(row).length > 1 &&
    areDistinct(numbersIn(row)) &&
    row.cells
      .slice(1)
      .every(({ text }) => text === "" || readNumber(text) !== undefined || isRange(text));
  const axes = rows.flatMap((row, index) => (isAxis(row) ? [index] : []));
  const [first] = axes;
  const hasNumbers = share(rows, (row) => numbersIn(row).length > 0);
  if (first === undefined || (hasNumbers > 0.5 && rows.length !== 3) || hasNumbers === 1)
    return [rows];
  if (axes.some((at, index) => axes[index + 1] === at + 1)) return [rows];
  // A long list may wrap into several bands, each with its own row of values.
  return axes.map((at, index) => {
    const band = rows.slice(at - first, (axes[index + 1] ?? Infinity) - first).slice(0, WIDEST);
    return (rows[at]?.cells ?? []).map((_, column) => ({
      cells: band.map(({ cells }) => cells[column] ?? { text: "" }),
      line: rows[at]?.line ?? 0,
    }));
  });
}

/** Columns past this many are not searched for names. */
export const WIDEST = 64;
