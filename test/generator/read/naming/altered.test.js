import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../../generator/base/problems.js";
import { LAYOUTS, NOISE } from "./layouts.js";
import { read } from "./read.js";

const runs = { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const part = fc.constantFrom(...Object.values(LAYOUTS).slice(-95), ...Object.values(NOISE));
const PIECES =
  "| \n \n\n # ` ``` ~~ ** <!-- --> <table> </table> <td> <li> <ol> { } [ ] ( ) : = - \t 0 -1 999999999 1. > \\ Core Colors: __proto__ constructor";

function expectResultOrInputError(bytes, pack) {
  let naming;
  try {
    naming = read(bytes, { pack });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return expect(error.message).toMatch(/^NAMING\.md(:[1-9]\d*)?: .+$/);
  }
  for (const values of naming.inputs.values()) {
    expect(new Set(values.map(({ value }) => value)).size).toBe(values.length);
    for (const { value, name, line } of values) {
      expect(Number.isSafeInteger(value) && line >= 1).toBe(true);
      expect(name).toMatch(/^\S(.*\S)?$/);
    }
  }
}

describe("an altered document", () => {
  it("gives a result or a clear error when it is joined, cut and edited", () => {
    const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", " ", ...PIECES.split(" ")));
    const parts = fc.array(part, { minLength: 1, maxLength: 3 });
    const property = fc.property(
      parts,
      fc.array(edit),
      fc.constantFrom("starter", "studio"),
      (texts, edits, pack) => {
        let text = texts.join("\n");
        for (const [place, length, piece] of edits) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + piece + text.slice(at + length);
        }
        expectResultOrInputError(Buffer.from(text), pack);
      },
    );
    fc.assert(property, runs);
  });

  it("gives a result or a clear error when its bytes are damaged", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(
      part,
      fc.constantFrom("utf8", "utf16le"),
      edits,
      fc.nat(),
      (text, encoding, changes, cut) => {
        const bytes = Buffer.from(text, encoding);
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        expectResultOrInputError(bytes.subarray(0, bytes.length - (cut % 8)), "starter");
      },
    );
    fc.assert(property, runs);
  });
});
