export type Test = readonly [operator: "==" | "!=" | "<" | "<=" | ">" | ">=", value: number];
/** For each such layer, its ways out, each with the tests that the input must pass. */
export type EntryTests = readonly (readonly (readonly Test[])[])[];
/** Whether every layer starts with this value. If not, it must be set after the first step. */
export declare function canStartWith(layers: EntryTests | undefined, value: number | boolean): boolean;
