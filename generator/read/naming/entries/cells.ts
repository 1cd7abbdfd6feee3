// A table that was copied as text may have one cell to a line: `Index`, `Name`, `1`, `Home`, `2`…
import { range } from "../../../base/lists.js";
import { agreementWithAny, bestAgreeing } from "../agreement.js";
import type { Node } from "../document/block.js";
import { isDescription, isNameKey, valueRank } from "../headers.js";
import type { Reader, Scope } from "../scope.js";
import { readPairs } from "./pairs.js";

const numberIn = (node?: Node) => Number(/^#?(\d{1,9})\.?$/.exec(node?.text ?? "")?.[1]);

/** Numbers with cells between them. With more than `WIDEST` cells, they may be page numbers. */
const WIDEST = 8;
const ROWS = new RegExp(`[sn](?:[vtc]{1,${WIDEST}}n)+`, "g");

/**
 * A letter for each line: `n` is a number, and `s` one that starts over. `v` is the header of the
 * values, `t` another header or a title, and `c` any other cell. `-` cannot be part of a table.
 */
function lettersOf(nodes: readonly Node[], { title }: Reader): string {
  let previous = 0;
  const letters = nodes.map((node) => {
    const { text, kind, children, line } = node;
    if (kind === "heading" || kind === "table" || children.length > 0) return "-";
    const number = numberIn(node);
    if (number >= 0) {
      const startsOver = number <= 1 && number < previous;
      previous = number;
      return startsOver ? "s" : "n";
    }
    if (readPairs(text, line, title).length > 0) return "-";
    if (valueRank(text) > 0 || title(text).isExact) return "v";
    const isHeader = isNameKey(text) || isDescription(text) || title(text).isSubjectOnly;
    return isHeader || /[.:!]$/.test(text) ? "t" : "c";
  });
  return letters.join("");
}

/** Puts the rows of such tables together again. */
export function joinCells(nodes: readonly Node[], scope: Scope, reader: Reader): Node[] {
  const letters = nodes.some((node) => numberIn(node) >= 0) ? lettersOf(nodes, reader) : "";
  const joined = nodes.map((node) => [node]);
  for (const { index: first, 0: found } of letters.matchAll(ROWS)) {
    const places = Array.from(found.matchAll(/[sn]/g), ({ index }) => first + index);
    const last = first + found.length - 1;
    // The cells that each row has beside its number. A row may have more, such as a note.
    const others = range(1, WIDEST).find((n) => new RegExp(`[sn][vtc]{${n}}n`).test(found)) ?? 1;
    const above = /[vtc]*$/.exec(letters.slice(Math.max(0, first - 2 * WIDEST), first))?.[0] ?? "";
    const below = /^[vtc]*/.exec(letters.slice(last + 1, last + 1 + others))?.[0] ?? "";

    // Does `Home` belong to the number before it or after it? A wrong guess would shift every name.
    // So the file must tell, or the lines above and below must allow only one answer.
    const possible = range(0, others).filter((n) => above.endsWith("c".repeat(n)));
    const fitting = possible.filter((n) => n + below.length >= others);
    const confirmed = bestAgreeing(possible, (n) => {
      const nameAt = (at: number) => nodes[n > 0 ? at - n : at + 1]?.text ?? "";
      const entries = places.map((at) => ({ value: numberIn(nodes[at]), name: nameAt(at) }));
      return agreementWithAny(entries, reader);
    });
    const before = confirmed ?? (fitting.length > 1 ? undefined : fitting[0]);
    if (before === undefined) continue;

    // Steps and page numbers look the same. So it takes a header, an input's title, or the file.
    const header = above.slice(0, -others).lastIndexOf("v");
    const lead = nodes[first - before - 1];
    const isTitled = lead ? reader.title(lead.text).isOneInput : scope.isInputNamed;
    if (header >= before) places.unshift(first - above.length + header);
    else if (!isTitled && confirmed === undefined) continue;

    const end = last + 1 + Math.min(below.length, others - before);
    const rows = places.map((at, row) => ({
      cells: nodes.slice(at - before, (places[row + 1] ?? end + before) - before),
      line: nodes[at]?.line ?? 0,
    }));
    joined.fill([], (places[0] ?? first) - before, end);
    joined[first] = [{ kind: "table", text: "", line: 0, rank: 0, children: [], rows }];
  }
  return joined.flat();
}
