import { groupBy } from "../../../base/lists.js";
import type { Row } from "../document/block.js";
import type { Group } from "../group.js";
import { enter, type Reader, type Scope } from "../scope.js";
import { isQuantity } from "../words.js";
import { textAt } from "./columns.js";
import { readPairs } from "./pairs.js";
import { groupsOfRun } from "./runs.js";

/** Reads a grid whose cells hold whole entries, such as `1 Home`, under its row and column titles. */
export function groupsOfGrid(rows: readonly Row[], outer: Scope, reader: Reader): Group[] {
  const pairsIn = (text: string, line: number) =>
    text.split("\n").flatMap((part) => readPairs(part, line, reader.title));
  // `Colors (15)` is a title, though it has the form of `Menu (2)`.
  const isTitle = (text: string) =>
    !/\d/.test(text) ||
    (reader.title(text).isSubjectOnly &&
      pairsIn(text, 0).every(({ form }) => form === "nameFirst"));
  const head = rows[0]?.cells.every(({ text }) => isTitle(text)) ? rows[0] : undefined;
  const cells = rows.slice(head ? 1 : 0).flatMap((row) =>
    row.cells.flatMap(({ text }, index) => {
      const pairs = pairsIn(text, row.line);
      const titles = [textAt(head, index), textAt(row, 0)].filter(isTitle);
      if (pairs.length === 0 || titles.some(isQuantity)) return [];
      const scope = titles.reduce((inner, title) => enter(reader, inner, title, row.line), outer);
      return { pairs, scope };
    }),
  );
  const runs = groupBy(
    cells,
    ({ scope, pairs }) => `${scope.inputs}|${scope.packs}|${scope.isOffTopic}|${pairs[0]?.form}`,
  );
  return [...runs.values()].flatMap((run) => {
    const pairs = run.flatMap((cell) => cell.pairs);
    return groupsOfRun(pairs, [], run[0].scope, reader);
  });
}
