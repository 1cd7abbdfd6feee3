import { expect, it } from "vitest";
import { hash } from "../../../../generator/base/hash.js";
import {
  isSameManifest,
  MANIFEST,
  printManifest,
} from "../../../../generator/output/write/manifest.js";
import { outputWith } from "./folder.js";

const read = (stored) => outputWith({ [MANIFEST]: stored }).folder.manifest;

const [ONE, TWO] = ["one", "two"].map(hash).sort();
const PROBLEM = { file: "a.riv", cause: "Cause.", mend: "Fix." };
const EMPTY = { key: "", contents: "", warnings: [], notices: [], copied: [], files: new Map() };

/** Every key, in the order in which it is written. */
const STORED = {
  format: 1,
  key: "k",
  contents: "7 icons",
  warned: true,
  warnings: [PROBLEM],
  notices: [PROBLEM],
  source: "../a.riv",
  folder: "..",
  pack: "../b.riv",
  config: "../c.json",
  directory: "out/pack",
  outs: "o",
  namedBy: "riv:1",
  copy: TWO,
  copied: `${ONE} ${TWO}`,
  runtime: { load: "lazy" },
  files: { "../_runtime/core.ts": ONE, "a.ts": TWO, "b/c.ts": ONE },
};
const TEXT = `${JSON.stringify(STORED, null, 2)}\n`;

it("is written as it was read, in order, and without empty keys", () => {
  const manifest = read(TEXT);
  const [first, ...others] = manifest.files;
  const files = new Map([...others, first]);
  expect(printManifest({ ...manifest, files, copied: [TWO, ONE, TWO] })).toBe(TEXT);
  expect(JSON.parse(printManifest(EMPTY))).toEqual({
    format: 1,
    key: "",
    contents: "",
    warned: false,
    files: {},
  });
});

it("holds paths that are relative to its folder", () => {
  const { app, folder } = outputWith({ [MANIFEST]: { source: "../a.riv" } });
  expect([folder.pathOf("source"), folder.pathOf("pack")]).toEqual([
    app.path("out/a.riv"),
    undefined,
  ]);
});

it.each([
  ["nothing", ""],
  ["null", "null"],
  ["values of other types", { format: "2", key: 1, contents: 1, source: 1, files: { a: 1 } }],
  ["other lists", { warnings: [null, { ...PROBLEM, mend: 1 }], notices: [1], runtime: ["a"] }],
  ["no lists", { warnings: "a", notices: "a", runtime: "a" }],
  ["a runtime of null", { runtime: null }],
  ["a runtime with a number", { runtime: { a: "a", b: 1 } }],
])("takes nothing from %s", (_, stored) => expect(read(stored)).toEqual(EMPTY));

it("knows the copy of a release that only noted the last one", () => {
  expect(read({ copy: ONE }).copied).toEqual([ONE]);
});

it("is refused if a newer release wrote it", () => {
  expect(() => read({ format: 2 })).toThrow(/^out\/pack\/.*A newer .* format 2\)\. Upgrade/);
});

it("keeps the hashes of its files and copies when a merge has broken it", () => {
  const { files, ...others } = read(`<<<<<<< HEAD\n${TEXT}`);
  expect(Object.fromEntries(files)).toMatchObject(STORED.files);
  expect({ ...others, files: new Map() }).toEqual({ ...EMPTY, copied: [TWO, ONE, TWO] });
});

it.each([
  ...["a.ts", "a/.b.", "../_runtime/a.ts", "../_runtime-lazy/a/b.ts"].map((path) => [path, true]),
  ...["../a.ts", "../src/a.ts", "../_runtime/../a.ts", "../../_runtime/a.ts", "a/../../b", "/a"]
    .concat(["/_runtime/a", "a/.. /b", "..\\a", "C:a", "a\0", "", MANIFEST])
    .map((path) => [path, false]),
])("may list %j: %s", (path, want) => {
  expect(read({ files: { [path]: ONE } }).files.has(path)).toBe(want);
});

it.each([
  ["a = {\n\tb\n}", undefined, '{\n\t"format"'],
  ["a = {\r\n    b\r\n}", undefined, '{\r\n    "format"'],
  ["a = {\n\tb\n}", " ", '{\n "format"'],
])("is laid out like %j, or with the indent %j", (sibling, indent, start) => {
  const text = printManifest(EMPTY, sibling, indent);
  expect(text.slice(0, start.length)).toBe(start);
  expect(isSameManifest(printManifest(EMPTY), text)).toBe(true);
  expect(isSameManifest(printManifest({ ...EMPTY, key: " " }), text)).toBe(false);
});
