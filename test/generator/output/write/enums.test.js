import { expect, it } from "vitest";
import { readEnums } from "../../../../generator/output/write/enums.js";

// prettier-ignore
it.each([
  ["export const A = { B: 1, C: -2 } as const; const d = { E: 3 }", { A: { B: "1", C: "-2" } }],
  ["export const A={B:10}; export const C={}", { A: { B: "10" }, C: {} }],
  [String.raw`export const A = { "B": "it's \"b\"", 'C': 'it\'s "c"' }`, { A: { B: `it's "b"`, C: `it's "c"` } }],
  ["export const A = { // B: 1 }\n C: /* 2\n * / */ 3 }", { A: { C: "3" } }],
  ["export const aB = { C: 1 }; export type A = { B: 1 }; export const C = D; const A = { B: 1 }", {}],
  ["export const MenuItem = { B: // note\n 1 }", { MenuItem: { B: "1" } }],
  ["", {}],
])("reads the enums of %j", (index, want) => {
  const enums = Array.from(readEnums(index), ([name, members]) => [name, Object.fromEntries(members)]);
  expect(Object.fromEntries(enums)).toEqual(want);
});
