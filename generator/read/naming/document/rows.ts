import { valueRank } from "../headers.js";
import type { Cell, Row } from "./block.js";

export interface Line {
  readonly text: string;
  readonly line: number;
}

/** A line that only draws: the rule under a header, or the border of a box. */
export const isRule = (text: string): boolean =>
  /^[\s|:+=\-–—\u2500-\u257F]+$/.test(text) && /[=\-–—─═━]/.test(text);

const PIPE = /(?<!\\)[|│┃║]/;
const isNumber = (cell: string) => /^[*`"#]{0,3}\d{1,9}[*`"]{0,3}$/.test(cell);

const splitPipes = (text: string) =>
  text
    .trim()
    .replace(/^[|│┃║]|(?<!\\)[|│┃║]$/g, "")
    .split(PIPE)
    .map((cell) => cell.trim());

/** Splits as a spreadsheet does: a sign between double quotes is text. */
const splitAt = (sign: string) => (text: string) => {
  const cells = [""];
  for (const [part] of text.matchAll(/"[^"]*"|[^]/g)) {
    if (part === sign) cells.push("");
    else cells.push(`${cells.pop()}${part.length > 1 ? part.slice(1, -1) : part}`);
  }
  return cells.map((cell) => cell.trim());
};

const splitGaps = (text: string) => text.trim().split(/\s{2,}/);

type Split = (text: string) => string[];

/** How to split the table that starts at the first of these lines, if one does. */
function splitFor(first: string, second: string): Split | undefined {
  if (PIPE.test(first) && (PIPE.test(second) || first.trimStart().search(PIPE) === 0)) {
    return splitPipes;
  }
  if (!/\d/.test(second) || /[={]|\w\(/.test(first)) return undefined;
  const signs = ["\t", ";", ","].filter((sign) => first.includes(sign) && second.includes(sign));
  return [...signs.map(splitAt), splitGaps].find((split) => {
    const [above, below] = [split(first), split(second)];
    // Aligned text is read line by line, unless it has a header to say what the columns are.
    const goesOn = (cell: string) => valueRank(cell) > 0 || (split !== splitGaps && isNumber(cell));
    const isStart = (cell: string, at: number) => goesOn(cell) && isNumber(below[at] ?? "");
    return above.length > 1 && below.length > 1 && above.some(isStart);
  });
}

/**
 * Picks out the tables among lines. Markdown's own rule would miss those with no header, with a
 * rule of the wrong width, in a code block, or pasted from a spreadsheet.
 */
export function findTables(lines: readonly Line[], read: (cell: string) => Cell): (Line | Row[])[] {
  const drawn = lines.filter(({ text }) => text.trim() !== "" && !isRule(text));
  const found: (Line | Row[])[] = [];
  let table: { split: Split; rows: Row[] } | undefined;
  let next = 0;
  for (const each of lines) {
    if (each.text.trim() === "") table = undefined;
    if (each !== drawn[next]) continue;
    const following = drawn[++next]?.text ?? "";
    let cells = table?.split(each.text) ?? [];
    if (cells.length < 2 && !(table?.split === splitPipes && PIPE.test(each.text))) {
      const split = splitFor(each.text, following);
      table = split && { split, rows: [] };
      found.push(table?.rows ?? each);
      cells = split?.(each.text) ?? [];
    }
    table?.rows.push({ cells: cells.map(read), line: each.line });
  }
  return found;
}
