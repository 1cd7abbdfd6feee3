// A layer may leave its entry state only for some values of an input. The generator reads this too.

export type Test = readonly [operator: "==" | "!=" | "<" | "<=" | ">" | ">=", value: number];

/** For each such layer, its ways out, each with the tests that the input must pass. */
export type EntryTests = readonly (readonly (readonly Test[])[])[];

function passes([operator, limit]: Test, given: number): boolean {
  const value = Math.fround(given);
  if (value === Math.fround(limit)) return operator.endsWith("=") && operator !== "!=";
  return operator === "!=" || operator.startsWith(value < limit ? "<" : ">");
}

/** Whether every layer starts with this value. If not, it must be set after the first step. */
export function canStartWith(layers: EntryTests | undefined, value: number | boolean): boolean {
  const passesAll = (tests: readonly Test[]) => tests.every((test) => passes(test, Number(value)));
  return (layers ?? []).every((ways) => ways.some(passesAll));
}
