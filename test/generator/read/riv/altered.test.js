// FUZZ_RUNS=200000 FUZZ_SEED=2 makes this a long fuzz.
import fc from "fast-check";
import { expect, it } from "vitest";
import { describeFile } from "../../../../generator/commands/inspect/describe.js";
import { drawTree } from "../../../../generator/commands/inspect/tree.js";
import { createEngine } from "../../../../generator/output/render/engine.js";
import { render } from "../../../../generator/output/render/index.js";
import { encode } from "../../../../packs/build/riv/encode.js";
import { fileObjects } from "../../../fixtures/build/file.js";
import * as fixtures from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { hasCompiler, typecheck } from "../../../support/typescript.js";
import { read } from "./read.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const FILES = [
  fixtures.everything(),
  fixtures.awkward(["", "twin", "twin", "__proto__", "*/", "a/b", "1", "line\nbreak", "日本語"]),
  fixtures.recursive({ clique: 3 }),
  fixtures.unknownProperty(),
  fixtures.widelyNested(3, 2),
  fixtures.buildPack({ icons: 3, colors: 2, backgrounds: 2 }),
].map((bytes) => Buffer.from(bytes));

const twice = (item) => [0, 1].map((at) => ({ ...item, name: `${item.name}${at}` }));
const OBJECTS = fileObjects({
  assets: twice({ name: "asset", type: "image" }),
  enums: twice({ name: "Enum", values: ["a", "b"] }),
  viewModels: twice({
    name: "Model",
    properties: ["viewModel", "enum", "list"].map((type) => ({ name: type, type, of: 1 })),
    instances: [{ name: "Instance" }],
  }),
  artboards: twice({
    name: "Board",
    viewModel: 0,
    texts: twice({ name: "run" }),
    nested: twice({ name: "child", artboard: 1 }),
    events: twice({ name: "event", properties: [["value", 1]] }),
    machines: twice({ name: "Machine", inputs: twice({ name: "input", type: "number" }) }),
  }),
});

const place = fc.nat({ max: 0xffffff }).map((at) => Math.imul(at, 0x9e3779b1) >>> 0);
const byte = fc.oneof(fc.nat(255), fc.nat(8), fc.constantFrom(0x7f, 0x80, 0xff));

/** Takes out up to `cut` bytes at some place, and puts others there. */
const splice = (cut, put) =>
  fc.tuple(place, cut, put).map(([where, count, added]) => (bytes) => {
    const at = where % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + count)]);
  });
const edit = fc.oneof(
  { weight: 8, arbitrary: splice(fc.constant(1), fc.tuple(byte)) },
  { weight: 1, arbitrary: splice(fc.nat(40), fc.array(byte, { maxLength: 6 })) },
  { weight: 1, arbitrary: splice(fc.constant(Infinity), fc.constant([])) },
  { weight: 1, arbitrary: splice(fc.constant(1), fc.constant([0xff, 0xff, 0xff, 0xff, 0x0f])) },
);
const alteredBytes = fc
  .tuple(fc.constantFrom(...FILES), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([bytes, edits]) => edits.reduce((result, each) => each(result), bytes));

/** Well-formed objects whose references and order make no sense, which altered bytes seldom give. */
const tangled = fc
  .array(fc.tuple(place, place, fc.nat(4), fc.nat(3)), { minLength: 1, maxLength: 12 })
  .map((changes) => {
    const objects = [...OBJECTS];
    for (const [from, to, value, kind] of changes) {
      const [at, other] = [from % objects.length, to % objects.length];
      const { type, fields } = objects[at];
      const name = fixtures.AWKWARD_NAMES[to % (value === 0 ? 4 : fixtures.AWKWARD_NAMES.length)];
      const changed = (wire, next) => ({
        type,
        fields: fields.map((field) => (field.wire === wire ? { ...field, value: next } : field)),
      });
      if (kind === 0) objects.splice(other, 0, ...objects.splice(at, 1));
      else if (kind === 1) objects.splice(other, 0, objects[at]);
      else objects[at] = kind === 2 ? changed("uint", value) : changed("string", name);
    }
    return encode(objects);
  });

it(
  "gives a result or a clear error for any altered file, and each result compiles",
  async () => {
    const engine = createEngine();
    const options = { runtime: "@rive-app/canvas", importExtension: "js" };
    const runtime = { form: "ts", isShared: true };
    const outputs = new Map();
    let refused = 0;

    const attempt = async (bytes) => {
      let loaded;
      try {
        loaded = read(bytes);
      } catch (error) {
        if (error.name !== "InputError") throw error;
        expect(error.message).toMatch(/^file\.riv: [A-Z].*\. [A-Z].*\.$/);
        return void refused++;
      }
      const files = render(loaded.model, ["web"], { engine, options, runtime }, []);
      const index = files[0].text;
      const tree = drawTree(describeFile("file.riv", loaded));
      // A small file must not be able to ask for much memory.
      expect(index.length + tree.length).toBeLessThan(100 * bytes.length + 10_000);
      outputs.set(index.replace(/fingerprint: \d+/g, ""), index);
    };
    await fc.assert(fc.asyncProperty(fc.oneof(alteredBytes, alteredBytes, tangled), attempt), {
      numRuns,
      seed,
    });

    expect(Math.min(outputs.size, refused)).toBeGreaterThan(100);
    const types = {
      "file/schema.ts": engine.source("web/file/schema.ts"),
      "file/entry.ts": engine.source("web/file/entry.ts"),
      "source.ts": engine.source("web/source.ts"),
    };
    const check = 'riveFile satisfies import("./file/schema.js").FileSchema;';
    const indexes = [...outputs.values()].map((text, at) => [`${at}.ts`, text + check]);
    for (let from = 0; from < indexes.length; from += 1000) {
      const app = makeApp({
        ...types,
        ...Object.fromEntries(indexes.slice(from, from + 1000)),
      });
      expect(typecheck(app, { version: hasCompiler(7) ? 7 : 6 })).toBe("");
    }
  },
  200 * numRuns,
);
