// What each key of format 7 stands for. Keys that are newer than the tables are read through the
// table of contents of the file itself.
import { COMPONENTS, OTHERS, WIRE_LETTERS } from "./tables.js";

/** How a value is stored. The numbers are those of the table of contents. */
export const Wire = { Unknown: -1, Varuint: 0, Bytes: 1, Float: 2, Color: 3 } as const;

export const Family = { Unknown: 0, Component: 1, Other: 2 } as const;

/** The wire type of each known property key. */
export const WIRES = Int8Array.from(WIRE_LETTERS.join(""), (letter) => "usfc".indexOf(letter));

/** The family of each known type key. */
export const FAMILIES: number[] = [];
for (const [family, lines] of [
  [Family.Component, COMPONENTS],
  [Family.Other, OTHERS],
] as const) {
  for (const range of lines.join(" ").split(" ")) {
    const [first = 0, last = first] = range.split("-").map(Number);
    for (let key = first; key <= last; key++) FAMILIES[key] = family;
  }
}
