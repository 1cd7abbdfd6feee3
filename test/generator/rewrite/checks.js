// What must hold for every converted file.
import { expect } from "vitest";
import { verify } from "../../../generator/commands/verify/index.js";
import { loadModel } from "../../../generator/pipeline/load.js";
import { readObjects } from "../../../generator/rewrite/read.js";
import { writeRiv } from "../../../generator/rewrite/write.js";
import { convert } from "./fixtures.js";

export const isSame = (one, other) => Buffer.compare(one, other) === 0;
export const causesOf = (bytes) => convert(bytes).warnings.map(({ cause }) => cause);

export function load(bytes) {
  const source = {
    name: "file",
    fileName: "file.riv",
    paths: [],
    riv: { label: "file.riv", bytes },
  };
  return loadModel(source, { kind: "file", convertInputs: true });
}

/** Expects every twin to play like its original, and gives the comparisons. */
export async function expectAlike(bytes) {
  const { comparisons } = await verify(await load(bytes));
  expect(comparisons.length).toBeGreaterThan(0);
  expect(comparisons.filter(({ status, drawings }) => status !== "passed" || !drawings)).toEqual(
    [],
  );
  return comparisons;
}

export function expectRoundTrip(bytes, name) {
  expect(isSame(writeRiv(readObjects(bytes)), bytes), name).toBe(true);
  // Without their bytes, all objects go through the encoder.
  const file = readObjects(bytes, { withArtwork: true });
  const objects = file.objects.map(({ type, fields }) => ({ type, fields }));
  expect(isSame(writeRiv({ ...file, objects }), bytes), name).toBe(true);
}

/** Every object of the file is in the copy, in order. Only an artboard's two ids may change. */
export function expectNothingRemoved(bytes, copy) {
  const listOf = (file) =>
    readObjects(file).objects.map(({ type, fields, bytes: own }) =>
      type === 1
        ? JSON.stringify(
            fields
              .filter(({ key }) => key !== 236 && key !== 583)
              .map((each) => [each.key, String(each.value.join?.() ?? each.value)]),
          )
        : Buffer.from(own).toString("latin1"),
    );
  const wanted = listOf(bytes);
  let found = 0;
  for (const each of listOf(copy)) if (each === wanted[found]) found++;
  expect(found).toBe(wanted.length);
}
