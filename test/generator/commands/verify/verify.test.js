import { describe, expect, it } from "vitest";
import { loadModel } from "../../../../generator/pipeline/load.js";
import { readRiv } from "../../../../generator/read/riv/index.js";
import { problemsOf, verify } from "../../../../generator/commands/verify/index.js";
import { tagAnimations } from "../../../../generator/commands/verify/tag.js";
import {
  awkward,
  buildFile,
  buildNaming,
  buildPack,
  everything,
  VARIATIONS,
} from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { listOf, openFile } from "../../../support/runtime.js";
import { describeShared, realStarter } from "../../../support/tools.js";

const SMALL = { icons: 4, colors: 2, backgrounds: 2 };

function load(bytes, naming, kind = "pack") {
  const source = {
    name: "custom",
    fileName: "custom.riv",
    riv: { label: "custom.riv", bytes },
    naming: naming && { label: "NAMING.md", bytes: Buffer.from(naming) },
    paths: [],
  };
  return loadModel(source, { kind });
}

const loadPack = (options) =>
  load(buildPack({ ...SMALL, ...options }), buildNaming({ ...SMALL, ...options }));
const verifyPack = async (options) => verify(await loadPack(options));

/** `{ "Icon.Menu": "failed" }` for each value that did not pass. */
const flaws = ({ values }) =>
  Object.fromEntries(
    values
      .filter(({ status }) => status !== "passed")
      .map(({ set, name, status }) => [`${set}.${name}`, status]),
  );
const causeOf = ({ values }, wanted) => values.find(({ name }) => name === wanted).cause;

/** The pack, with one more member than its file has. */
function withMember({ model, ...loaded }, key, value) {
  const set = model.pack[key];
  const members = [...set.members, { id: "Ghost", value }].sort((a, b) => a.value - b.value);
  const pack = { ...model.pack, [key]: { ...set, members, max: members.at(-1).value } };
  return { ...loaded, model: { ...model, pack } };
}

describe("a sound pack passes", () => {
  it.each([
    ["as it is", {}],
    ["with one name for all animations", { animationName: () => "Timeline 1" }],
    ["with the names that the runtime gives other states", { animationName: () => "unknown" }],
    ["with slow morphs", { openMs: 1500, closeMs: 700 }],
    ["with mixes that cannot be left", { mixMs: 120, earlyExit: false }],
    ["with a gap in its numbers", { dropIcons: [2] }],
    ["with two icons", { icons: 2 }],
    ...Object.entries(VARIATIONS),
  ])("%s", async (_, options) => {
    const result = await verifyPack(options);
    expect(flaws(result)).toEqual({});
    expect(result.morphs).toMatchObject({ lost: [], doubled: [] });
    expect(result.morphs.tried).toBeGreaterThan(options.close === "own-layer" ? 10 : 50);
  });

  it("with one icon, which leaves no morph to interrupt", async () => {
    const result = await verifyPack({ icons: 1 });
    expect(flaws(result)).toEqual({});
    expect(result.morphs.tried).toBe(0);
  });
});

describe("a value fails", () => {
  it.each([
    ["distinct", {}],
    ["equal", { animationName: () => "Timeline 1" }],
  ])("when it leads to another's states, and their names are %s", async (_, options) => {
    const result = await verifyPack({ redirectIcons: { 3: 1 }, ...options });
    expect(flaws(result)).toEqual({ "Icon.Home": "failed", "Icon.Close": "failed" });
    expect(causeOf(result, "Close")).toContain("Icon.Home (1)");
  });

  it("when it comes from NAMING.md or the manual, and the machine ignores it", async () => {
    const result = await verifyPack({ untestedInputs: ["BackgroundStyle", "HoverStyle"] });
    const { "BackgroundStyle.None": none, "HoverStyle.Off": off, ...rest } = flaws(result);
    expect([none, off]).toEqual(["unproven", "unproven"]);
    expect(new Set(Object.values(rest))).toEqual(new Set(["failed"]));
    expect(Object.keys(rest)).toContain("HoverStyle.Scale");
    expect(Object.keys(rest).filter((name) => /^(Icon|Color)/.test(name))).toEqual([]);
  });

  it("when no icon leaves the zero state", async () => {
    const result = await verifyPack({ untestedInputs: ["IconIndex"] });
    expect(Object.keys(flaws(result))).toEqual(expect.arrayContaining(["Icon.Home", "Icon.Add"]));
    expect(causeOf(result, "Home")).toContain("as if IconIndex had not been set");
  });

  it("when its input is missing", async () => {
    const failed = Object.keys(flaws(await verifyPack({ missingInputs: ["ColorStyle"] })));
    expect(failed.length).toBeGreaterThan(1);
    expect(failed.every((name) => name.startsWith("ColorStyle."))).toBe(true);
  });

  it("when it shows from the zero state, but not from another icon", async () => {
    const result = await verifyPack({ untestedInputs: ["ClickTrigger"] });
    expect(causeOf(result, "Menu")).toBe("is not reached from Icon.Home");
  });

  it.each([
    ["icon", 5, {}],
    ["icon", 2, { dropIcons: [2] }],
    ["color", 3, {}],
    ["background", 3, {}],
  ])("when the model invents %s %i", async (key, value, options) => {
    const result = await verify(withMember(await loadPack(options), key, value));
    expect(Object.entries(flaws(result))).toEqual([[expect.stringMatching(/Ghost$/), "failed"]]);
  });
});

it("reports the morphs that a wrong timing loses", async () => {
  const { model, ...loaded } = await loadPack({ openMs: 600 });
  const pack = { ...model.pack, timing: { ...model.pack.timing, deaf: 200 } };
  const result = await verify({ ...loaded, model: { ...model, pack } });
  expect(flaws(result)).toEqual({});
  expect(new Set(result.morphs.lost.map(({ icon }) => icon)).size).toBe(4);
  expect(result.morphs.lost.map(({ after }) => after).join()).toContain("ms after a click");
  expect(problemsOf(result).errors[0].cause).toMatch(
    /^show\(Icon\.\w+\) is lost when it is called/,
  );
});

it("catches a morph that plays twice", async () => {
  const loaded = await loadPack({ close: "any-state" });
  const { model } = loaded;
  const pack = { ...model.pack, timing: { ...model.pack.timing, deaf: 200 } };
  const { errors } = problemsOf(await verify({ ...loaded, model: { ...model, pack } }));
  expect(errors[0].cause).toMatch(/^show\(Icon\.Menu\) plays "collapse" more than once/);
});

it("refuses a pack whose artboard is hidden by another of its name", async () => {
  const inputs = [
    { name: "IconIndex", type: "number" },
    { name: "ClickTrigger", type: "trigger" },
  ];
  const bytes = buildFile({
    artboards: [{ name: "A" }, { name: "A", machines: [{ name: "M", inputs }] }],
  });
  await expect(verify(await load(bytes, "1 = Home\n2 = Menu\n"))).rejects.toThrow(
    "cannot be reached",
  );
});

describe("any Rive file", () => {
  const dial = (choices, inputs = []) =>
    buildFile({
      artboards: [
        {
          name: "Dial",
          machines: [
            {
              name: "Machine",
              inputs: [{ name: "level", type: "number" }, ...inputs],
              layers: [{ name: "Level", choices }],
            },
          ],
        },
      ],
    });
  const LEVELS = "## level\n\n1 = Low\n2 = Medium\n3 = High\n";
  const check = async (bytes, naming) => flaws(await verify(await load(bytes, naming, "file")));

  it("passes values with states of their own, the default among them", async () => {
    expect(await check(everything(), LEVELS)).toEqual({});
  });

  it("fails two values in one range", async () => {
    const bytes = dial([
      ["low", ["level", "==", 1]],
      ["high", ["level", ">=", 2]],
    ]);
    expect(await check(bytes, LEVELS)).toEqual({
      "Level.Medium": "failed",
      "Level.High": "failed",
    });
  });

  it("does not fail an input that may act without a transition", async () => {
    expect(await check(everything(), "## speed\n\n1 = Slow\n2 = Fast\n")).toEqual({
      "Speed.Slow": "unproven",
      "Speed.Fast": "unproven",
    });
  });
});

it.each([everything, awkward, buildPack])("tagging changes only names (%#)", async (build) => {
  const bytes = build();
  const tagged = tagAnimations(bytes);
  const file = await openFile(tagged);
  const artboard = file.artboardByIndex(0);
  const names = listOf(artboard.animationCount(), (index) => artboard.animationByIndex(index).name);
  expect(names).toEqual(names.map((_, index) => String(index)));
  const nameless = (of) =>
    JSON.stringify(readRiv(of, ""), (_, value) => (value?.fps ? { ...value, name: "" } : value));
  expect(nameless(tagged)).toBe(nameless(bytes));
});

describe("the command", () => {
  it("passes the samples", () => {
    const packs = ["starter", "core", "creator", "studio"].flatMap((name) => ["--pack", name]);
    const { status, stdout, stderr } = makeApp().run("verify", "--sample", ...packs);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain(
      "studio: Icon 50/50, ColorStyle 15/15, BackgroundStyle 11/11, HoverStyle 4/4 passed; 0 of",
    );
  });

  it("names the failing value, goes on past a bad file, and exits with 1", () => {
    const options = { ...SMALL, redirectIcons: { 3: 1 } };
    const app = makeApp({
      "a/custom.riv": buildPack(options),
      "a/NAMING.md": buildNaming(options),
      "b/empty.riv": "",
    });
    const { status, stdout, stderr } = app.run(
      "verify",
      "--pack",
      "./b",
      "--pack",
      "./a",
      "--json",
    );
    expect(status).toBe(1);
    expect(stderr).toContain("error: a/custom.riv: Icon.Close (3) reaches no state that");
    const { files, errors } = JSON.parse(stdout);
    expect(errors[0].file).toBe("b/empty.riv");
    expect(files[0].values[1]).toMatchObject({ set: "Icon", name: "Menu", status: "passed" });
    expect(files[0].values[1].states).toContain("menu_open");
  });

  it("fails on what it cannot prove only with --strict", () => {
    const app = makeApp({ "a.riv": everything(), "NAMING.md": "## speed\n\n1 = Slow\n2 = Fast\n" });
    const { status, stderr } = app.run("verify", "--riv", "a.riv");
    expect([status, stderr]).toEqual([0, expect.stringContaining("warning: a.riv: Speed.Slow")]);
    expect(app.run("verify", "--riv", "a.riv", "--strict").status).toBe(1);
  });

  it("needs a pack", () => {
    expect(makeApp().run("verify").status).toBe(2);
    expect(makeApp().run("verify", "--pack", "studio").status).toBe(1);
  });
});

describeShared("the real Starter pack", () => {
  it("passes whole", () => {
    const { status, stdout, stderr } = makeApp().run("verify", "--pack", realStarter, "--strict");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("Icon 7/7, ColorStyle 15/15, BackgroundStyle 11/11, HoverStyle 4/4");
  });
});
