// Packs whose first or last value is written as a range.
import { expect, it } from "vitest";
import { buildPack, findIconMachine } from "../../../generator/model/pack.js";
import { readRiv } from "../../../generator/read/riv/index.js";
import { sampleBytes } from "../../support/runtime.js";
import { values } from "./pack.js";

/** The Starter sample under another name, with `<= 1` for `== 1`, `>= 7` for `== 7`, and no zero state. */
function iconsOf(named) {
  const found = findIconMachine(readRiv(sampleBytes("starter"), "pack.riv"));
  const index = found.machine.inputs.findIndex(({ name }) => name === "IconIndex");
  for (const { states } of found.machine.layers) {
    for (const state of states) {
      state.transitions = state.transitions.filter(
        ({ to }) => !/^zero_state/.test(states[to].animation?.name),
      );
      for (const each of state.transitions.flatMap(({ conditions }) => conditions)) {
        if (each.input !== index || each.operator !== "==") continue;
        each.operator = { 1: "<=", 7: ">=" }[each.value] ?? "==";
      }
    }
  }
  const namer = {
    named: new Map([["IconIndex", named]]),
    featured: new Map(),
    skipped: [],
    renames: {},
    warn() {},
    note() {},
  };
  return values(buildPack(found, "renamed", namer).icon);
}

it.each([
  ["has the first, and not a last that may be a fallback", [], 6],
  ["has a last that NAMING.md calls what its animation does", [{ value: 7, name: "Heart" }], 7],
  ["lacks a last that NAMING.md calls something else", [{ value: 7, name: "Rocket" }], 6],
])("a pack of no known edition %s", (_, named, last) => {
  expect(iconsOf(named)).toEqual([1, 2, 3, 4, 5, 6, 7].slice(0, last));
});
