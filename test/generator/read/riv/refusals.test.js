import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../../../generator/base/limits.js";
import { object } from "../../../../generator/rewrite/write.js";
import { encode } from "../../../../packs/build/riv/encode.js";
import { buildFile, deeplyNested, everything, widelyNested } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { describeShared, shared } from "../../../support/tools.js";
import { read, refusal } from "./read.js";

const good = Buffer.from(everything());
const text = (content) => Buffer.from(content, "latin1");
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const empty = Buffer.from(encode([]));
const machine = (...rest) => [object("Artboard"), object("StateMachine"), ...rest];

describe("a file that cannot be read", () => {
  // prettier-ignore
  it.each([
    ["an empty file", text(""), /is empty/, /again/],
    ["a Git LFS pointer", text("version https://git-lfs.github.com/spec/v1\noid sha256:00\n"), /LFS pointer/, /git lfs pull/],
    ["a web page", text("\xef\xbb\xbf\n <!DOCTYPE html><title>404</title>"), /web page/, /address/],
    ["a zip", text("PK\x03\x04rest"), /zip archive/, /--pack/],
    ["another format", text("\x89PNG"), /does not start with "RIVE"/, /For runtime/],
    ["format 6", text("RIVE\x06\x03"), /format 6/, /current Rive editor/],
    ["format 8", text("RIVE\x08\x00"), /format 8/, /Upgrade/],
    ["a cut in the signature", text("RI"), /cut short/, /again/],
    ["a cut in the header", good.subarray(0, 9), /cut short/, /again/],
    ["a cut in an object", good.subarray(0, -1), /cut short/, /again/],
    ["a cut between the states of a layer", encode(machine(object("StateMachineLayer"))), /cut short/, /again/],
    ["converted line ends", text(good.toString("latin1").replaceAll("\n", "\r\n")), /line ends/, /\.gitattributes/],
    ["a trip through UTF-8", Buffer.from(good.toString()), /decoded as text/, /as binary/],
    ["zeros at the end", Buffer.concat([good, Buffer.alloc(9)]), /damaged: .* has no type/, /again/],
    ["an undeclared property", Buffer.concat([empty, text("\x02\xff\x7f\x00")]), /declared nowhere/, /again/],
    ["a number without end", Buffer.concat([empty, Buffer.alloc(20, 255)]), /never ends/, /again/],
    ["a string longer than the file", Buffer.concat([empty, text("\x01\x04\xff\xff\xff\xff\x0f")]), /cut short/, /again/],
    ["a layer without states", encode([...machine(object("StateMachineLayer")), object("Artboard")]), /lacks some of its states/, /again/],
  ])("is told apart: %s", (_, bytes, cause, mend) => {
    expect(refusal(bytes)).toEqual({
      file: "file.riv",
      cause: expect.stringMatching(cause),
      mend: expect.stringMatching(mend),
    });
  });
});

describe("limits", () => {
  it.each([{ artboards: false }, { viewModels: false }])("bound nesting and paths: %o", (only) => {
    const { model } = read(deeplyNested(LIMITS.depth, only));
    const [{ textRuns }] = model.artboards;
    const deepest = [textRuns.at(-1).path, model.viewModels[0].paths.at(-1).name].join();
    expect(deepest.match(/child0/g)).toHaveLength(LIMITS.depth);
    expect(refusal(deeplyNested(LIMITS.depth + 1, only)).cause).toMatch(/32 levels deep/);
    expect(refusal(deeplyNested(5000, only)).cause).toMatch(/32 levels deep/);
    expect(refusal(widelyNested(9, 10, only)).cause).toMatch(/100000 paths/);
  });

  it("bound the objects that are kept, but not the artwork", () => {
    const repeated = (bytes) =>
      Buffer.concat([empty, text(`\x01\0${bytes.repeat(LIMITS.objects)}`)]);
    const [animation, shape] = ["\x1f\0", "\x03\0"];
    expect(refusal(repeated(animation)).cause).toMatch(/more than 500000 names/);
    expect(read(repeated(shape)).model.artboards).toHaveLength(1);
  });

  it("bound the text of a file", () => {
    const bytes = encode([object("Artboard", { name: "x".repeat(LIMITS.textBytes + 1) })]);
    expect(refusal(bytes).cause).toMatch(/16 MB of names and text/);
  });

  const long = "x".repeat(100_000);
  const each = (more) => many(200, (at) => ({ name: `n${at}`, ...more }));
  const states = many(200, () => object("AnimationState", { animationId: 0 }));
  const ends = ["EntryState", "ExitState", "AnyState"].map((type) => object(type));
  // prettier-ignore
  it.each([
    ["text paths", buildFile({ artboards: [{ nested: [{ name: long, artboard: 1 }] }, { name: "B", texts: each() }] })],
    ["input paths", buildFile({ artboards: [{ nested: [{ name: long, artboard: 1 }] }, { name: "B", machines: [{ name: "M", inputs: each({ type: "number" }) }] }] })],
    ["property paths", buildFile({ viewModels: [{ properties: [{ name: long, type: "viewModel", of: 1 }] }, { name: "B", properties: each({ type: "number" }) }] })],
    ["enum properties", buildFile({ enums: [{ name: long, values: [] }], viewModels: [{ properties: each({ type: "enum", of: 0 }) }] })],
    ["artboards", buildFile({ viewModels: [{ name: long }], artboards: each({ viewModel: 0 }) })],
    ["states", encode([object("Artboard"), object("LinearAnimation", { name: long }), object("StateMachine"), object("StateMachineLayer"), ...ends, ...states])],
  ])("bound a long name that a small file repeats in %s", (_, bytes) => {
    expect(refusal(bytes).cause).toMatch(/repeat more than 16 MB/);
  });
});

describeShared("the odd files", () => {
  it.each([
    ["lfs-pointer", /Git LFS pointer.*git lfs pull/],
    ["empty", /is empty.*again/],
    ["error-page", /web page.*download the file again/],
    ["format-6", /format 6.*Export it again/],
    ["cut-short", /cut short.*again/],
    ["crlf-converted", /line ends.*\.gitattributes/],
  ])("refuses %s with its own cause and mend", (name, message) => {
    const app = makeApp();
    const { status, stderr } = app.run("--riv", join(shared, `riv/odd/${name}.riv`));
    expect([status, app.list()]).toEqual([1, []]);
    expect(stderr).toMatch(message);
  });
});
