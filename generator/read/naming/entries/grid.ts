import { groupBy } from "../../../base/lists.js";
import type { Row } from "../document/block.js";
import { enter, type Group, type Reader, type Scope } from "../scope.js";
import { isFact, isMeasure } from "../words.js";
import { textAt } from "./columns.js";
import { readPairs } from "./pairs.js";
import { groupsOfRun } from "./runs.js";

/** Reads a grid whose cells hold whole entries, such as `1 Home`, under its row and column titles. */
export function fromCells(rows: readonly Row[], outer: Scope, reader: Reader): Group[] {
  const pairsIn = (text: string, line: number) =>
    text.split("\n").flatMap((part) => readPairs(part, line, reader.title));
  const isTitle = (text: string) =>
    !/\d/.test(text) ||
    (reader.title(text).isPure && pairsIn(text, 0).every(({ form }) => form === "reversed"));
  const head = rows[0]?.cells.every(({ text }) => isTitle(text)) ? rows[0] : undefined;
  const cells = rows.flatMap((row) =>
    row === head
      ? []
      : row.cells.flatMap(({ text }, index) => {
          const pairs = pairsIn(text, row.line);
          if (pairs.length === 0) return [];
          const titles = [head ? textAt(head, index) : "", textAt(row, 0)].filter(isTitle);
          if (titles.some((title) => isFact(title) || isMeasure(title))) return [];
          const scope = titles.reduce(
            (inner, title) => enter(reader, inner, title, row.line),
            outer,
          );
          return [{ node: { kind: "text" as const }, pairs, scope }];
        }),
  );
  return [
    ...groupBy(
      cells,
      ({ scope, pairs }) => `${scope.inputs}|${scope.packs}|${scope.isAside}|${pairs[0]?.form}`,
    ).values(),
  ].flatMap((members) => groupsOfRun(members, members[0]?.scope ?? outer, reader));
}
