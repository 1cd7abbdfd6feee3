import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fnv1a } from "../../../generator/base/fnv.js";
import { readObjects } from "../../../generator/rewrite/read.js";
import { withValues, writeRiv } from "../../../generator/rewrite/write.js";
import { buildFile, buildPack, everything, VARIATIONS } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { typecheck } from "../../support/typescript.js";
import { chooser, convert, DOT, wired, wiredTo } from "./fixtures.js";

const CONVERT = ["--convert-inputs", "--copy-to", "public"];
const bytesAt = (app, name) => readFileSync(app.path(name));
const sample = Buffer.from(sampleBytes("starter"));
/** The sample, without the mark by which it is known as ours. */
const bought = Buffer.from(
  sample.toString("latin1").replace("omnifx-codegen sample", "x".repeat(21)),
  "latin1",
);
const withPack = (bytes = sample) => makeApp({ "art/omnifx_starter.riv": bytes });
const PACK = ["--pack", "art/omnifx_starter.riv"];

describe("convertInputs", () => {
  it("converts the copy, names its fingerprint, and can be turned off again", () => {
    const app = withPack();
    expect(app.run(...PACK, ...CONVERT)).toMatchObject({ status: 0, stderr: "" });
    const copy = bytesAt(app, "public/omnifx_starter.riv");
    expect(copy.equals(convert(sample).bytes) && !copy.equals(sample)).toBe(true);
    expect(bytesAt(app, "art/omnifx_starter.riv").equals(sample)).toBe(true);
    expect(app.read("generated/starter/index.ts")).toContain(`fingerprint: ${fnv1a(copy)},`);
    expect(app.run(...PACK, ...CONVERT, "--check").status).toBe(0);
    expect(app.run(...PACK, ...CONVERT).stdout).toContain("up to date");
    const files = app.list("generated/starter");

    expect(app.run(...PACK, "--copy-to", "public").status).toBe(0);
    expect(bytesAt(app, "public/omnifx_starter.riv").equals(sample)).toBe(true);
    expect(app.read("generated/starter/index.ts")).not.toContain("viewModel");
    expect(app.list("generated/starter")).toEqual(files);
  });

  it("finds the pack by its name, in a run that does not know of the converted copy", () => {
    const app = makeApp({ "assets/omnifx_starter.riv": sample });
    expect(app.run("--pack", "starter", ...CONVERT).status).toBe(0);
    const { outputs } = JSON.parse(app.run("--pack", "starter", "--json").stdout);
    expect(outputs.map(({ source }) => source)).toEqual(["assets/omnifx_starter.riv"]);
  });

  it("converts the copy for the bundler", () => {
    const app = withPack()
      .linkModules()
      .write({ "package.json": { dependencies: { vite: "*", "@rive-app/canvas": "*" } } });
    expect(app.run(...PACK, "--convert-inputs", "--bundle").status).toBe(0);
    const copies = app.list("generated").filter((name) => name.endsWith(".riv"));
    expect(
      copies.map((name) => bytesAt(app, `generated/${name}`).equals(convert(sample).bytes)),
    ).toEqual([true]);
  });

  it("points to the EULA when it first writes a vendor's pack, and not again", () => {
    const app = withPack(bought);
    expect(app.run(...PACK, ...CONVERT, "--check").stderr).not.toContain("EULA");
    expect(app.run(...PACK, ...CONVERT, "--strict")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^notice: .*gains a view model.*EULA\.md/),
    });
    expect(app.run(...PACK, ...CONVERT, "--js").stderr).toBe("");
  });

  it.each([
    ["without a copy", [], /no copy is made\. Add "bundle": true .* or "copyTo"/],
    [
      "when the copy would be the file itself",
      ["--copy-to", "art"],
      /never the file itself.*Move the file/,
    ],
  ])("writes nothing %s", (_, flags, message) => {
    const app = withPack();
    expect(app.run(...PACK, "--convert-inputs", ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(app.list()).toEqual(["art/omnifx_starter.riv"]);
    expect(bytesAt(app, "art/omnifx_starter.riv").equals(sample)).toBe(true);
  });

  it("takes a converted file as it is, with or without a copy", () => {
    const converted = Buffer.from(convert(bought).bytes);
    const [first, second] = [withPack(bought), withPack(converted)];
    first.run(...PACK, ...CONVERT);
    for (const flags of [["--convert-inputs"], CONVERT]) {
      expect(second.run(...PACK, ...flags)).toMatchObject({ status: 0, stderr: "" });
      expect(second.read("generated/starter/index.ts")).toBe(
        first.read("generated/starter/index.ts"),
      );
    }
    expect(bytesAt(second, "public/omnifx_starter.riv").equals(converted)).toBe(true);
  });

  it("tells icons the property of an extra input whose name cannot be kept", () => {
    const bytes = Buffer.from(buildPack(VARIATIONS["extra inputs"])).toString("latin1");
    const app = withPack(Buffer.from(bytes.replace("Loading", "On/busy"), "latin1"));
    expect(app.run(...PACK, ...CONVERT).stderr).toContain('becomes the property "On-busy"');
    expect(app.read("generated/starter/index.ts")).toContain('renamed: { "On/busy": "On-busy" }');
  });

  it("says that the SVG renderer leaves nothing to convert", () => {
    const app = withPack();
    const { status, stderr } = app.run(
      ...PACK,
      "--convert-inputs",
      "--renderer",
      "svg",
      "--target",
      "types",
    );
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^notice: .*nothing to convert/)]);
    expect(app.read("generated/starter/index.ts")).not.toContain("viewModel");
  });

  it("types the properties with the inputs' values, and keeps earlier code compiling", () => {
    const app = makeApp({
      "shop.riv": everything(),
      "before.ts": `
        import { Level } from "./generated/shop/index.js";
        import { createPlayer } from "./generated/shop/web.js";
        export async function start(canvas: HTMLCanvasElement): Promise<Level> {
          const player = await createPlayer(canvas, { src: "", assets: false, inputs: { level: "Low" } });
          player.inputs.set("level", Level.High);
          return player.inputs.get("level");
        }`,
    }).linkModules();
    const flags = ["--riv", "shop.riv", "--narrow-inputs"];
    app.run(...flags);
    expect(typecheck(app)).toBe("");
    expect(app.run(...flags, ...CONVERT).status).toBe(0);
    app.write({
      "after.ts": `
        import { Level } from "./generated/shop/index.js";
        import type { Player } from "./generated/shop/web.js";
        export function set({ data }: Player, any: number): Level {
          data.set("level", Level.High);
          data.assign({ level: "Low" });
          // @ts-expect-error
          data.set("level", any);
          // @ts-expect-error
          data.set("level", "Lwo");
          return data.get("level");
        }`,
    });
    expect(typecheck(app)).toBe("");
  });
});

describe("verify --convert-inputs", () => {
  const run = (bytes, ...flags) =>
    makeApp({ "file.riv": bytes }).run("verify", "--riv", "file.riv", "--convert-inputs", ...flags);

  it("plays a pack's values on the twin, and compares it with the original", () => {
    const { status, stdout } = withPack().run("verify", ...PACK, "--convert-inputs", "--strict");
    expect(stdout).toMatch(
      /Icon 7\/7.* 0 of \d+ interrupted morphs lost\. 1\/1 converted state machines played like their originals, over \d{4} frames/,
    );
    expect(status).toBe(0);
  });

  /** A converted file, in whose twin the objects of one type have other values. */
  function tampered(key, type, values) {
    const file = readObjects(convert(wired()).bytes);
    const start = file.objects.findLastIndex((each) => each.type === 53);
    const objects = file.objects.map((each, at) =>
      at > start && each.type === key ? withValues(each, type, values) : each,
    );
    return writeRiv({ ...file, objects });
  }

  it.each([
    [
      "a condition",
      tampered(484, "TransitionValueNumberComparator", { value: 9 }),
      /enters other states on frame/,
    ],
    ["a blend", tampered(75, "BlendAnimation1D", { value: 50 }), /draws something else on frame/],
    [
      "a listener",
      tampered(114, "StateMachineListenerSingle", { listenerTypeValue: 3 }),
      /on frame \d+, after the event pointerDown/,
    ],
  ])("fails when %s of the twin differs", (_, bytes, message) => {
    const { status, stdout } = run(bytes, "--json");
    const { files, errors } = JSON.parse(stdout);
    expect([status, files[0].comparisons[0].status]).toEqual([1, "failed"]);
    expect(errors).toMatchObject([{ cause: expect.stringMatching(message) }]);
  });

  it("does not play a view model that would crash the runtime", () => {
    const own = { name: "Own", properties: [{ name: "next", type: "viewModel", of: "Own" }] };
    const { status, stderr } = run(wiredTo(own));
    expect([status, stderr]).toEqual([0, expect.stringContaining("so it cannot be played")]);
  });

  it("says when it compared nothing", () => {
    const plain = buildFile({ artboards: [{ name: "Main", squares: DOT }] });
    expect(run(plain).stdout).toContain("No state machine was converted, so nothing was compared.");
    const machines = [chooser("M", [{ name: "go", type: "trigger" }], [])];
    const blank = run(buildFile({ artboards: [{ name: "Main", machines }] }));
    expect(blank.stderr).toMatch(/^warning: .*there was nothing to compare/);
    expect(blank.stdout).toContain("0/1 converted");
  });
});
