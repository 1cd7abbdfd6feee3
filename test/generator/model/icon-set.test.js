// Which artboards of an icon set are icons, and the setting `icons`.
import { describe, expect, it } from "vitest";
import { buildModel } from "../../../generator/model/index.js";
import { buildFile, iconSet } from "../../fixtures/index.js";
import { sampleBytes } from "../../support/runtime.js";
import { read } from "../read/riv/read.js";
import { artboard, boolean, number } from "./machine.js";
import { ids, readModel, readPack, values } from "./pack.js";

const named = (names) => [...names].map((name) => ({ name }));
const nesting = (name, children, more) => ({
  name,
  nested: [...children].map((child) => ({ artboard: child })),
  ...more,
});
const withInput = artboard("X", [boolean("isOn")]);
const wide = (name, width, size) => ({ name, width, size });

const OVERVIEW = "it lays out other artboards";
const PART = "it is a part of an icon";
const LARGE = "it is larger than the icons, and has another shape";
const UNNAMED = "it still has the editor's default name";

// prettier-ignore
it.each([
  ["two of one size", named("AB"), "A1 B2", {}],
  ["three of any size", [wide("A", 50, 50), ...named("BC")], "A1 B2 C3", {}],
  ["a repeated and an empty name", named(["A", "A", "", "B"]), "A1 B2", { "": "it has no name" }],
  ["an overview of four", [nesting("X", "ABCD", withInput), ...named("ABCD")], "A1 B2 C3 D4", { X: OVERVIEW }],
  ["an overview of half", [nesting("X", "AB"), ...named("ABCD")], "A1 B2 C3 D4", { X: OVERVIEW }],
  ["an overview whose machine has no inputs", [nesting("X", "AB", artboard("X", [])), ...named("AB")], "A1 B2", { X: OVERVIEW }],
  ["parts that are fewer", [nesting("X", "AB"), ...named("ABCDE")], "X1 C2 D3 E4", { A: PART, B: PART }],
  ["parts of an icon with inputs", [nesting("X", "AB", withInput), ...named("ABC")], "X1 C2", { A: PART, B: PART }],
  ["one part", [nesting("X", "A"), ...named("AB")], "X1 B2", { A: PART }],
  ["a part that an overview lists", [nesting("X", "AB"), nesting("A", "B"), ...named("B")], "A1 B2", { X: OVERVIEW }],
  ["a default name", named(["A", "New Artboard 12", "B"]), "A1 B3", { "New Artboard 12": UNNAMED }],
  ["the shortest default name", named(["Artboard", "My Artboard", "Artboard B"]), "MyArtboard2 ArtboardB3", { Artboard: UNNAMED }],
  ["default names alone", named(["Artboard 1", "Artboard 2"]), "Artboard11 Artboard22", {}],
  ["a banner", [wide("A", 210, 100), ...named("BC")], "B2 C3", { A: LARGE }],
  ["a tall one", [wide("A", 50, 110), ...named("BC")], "B2 C3", { A: LARGE }],
  ["a screen", [wide("A", 260, 200), ...named("BC")], "B2 C3", { A: LARGE }],
  ["a switch, twice as wide", [wide("A", 200, 100), ...named("BC")], "A1 B2 C3", {}],
  ["a thin one", [wide("A", 100, 10), ...named("BC")], "A1 B2 C3", {}],
  ["a large one of nearly their shape", [wide("A", 600, 500), ...named("BC")], "A1 B2 C3", {}],
])("the icons of a set with %s", async (_, artboards, want, leftOut) => {
  const { icon, notices } = await readPack(buildFile({ artboards }));
  expect(icon.members.map(({ id, value }) => id + value).join(" ")).toBe(want);
  const reasons = Object.entries(leftOut).map(([name, why]) => `"${name}" (${why})`).join(", ");
  expect(notices).toEqual(reasons ? [expect.stringContaining(`as icons: ${reasons}. To play`)] : []);
});

it.each([
  ["one artboard", named("A")],
  ["two of different sizes", [wide("A", 50, 50), ...named("B")]],
  ["nothing but strays", [wide("A", 900, 100), wide("B", 100, 900), wide("C", 300, 300)]],
])("a file with %s is no set", async (_, artboards) => {
  await expect(readPack(buildFile({ artboards }))).rejects.toThrow(/Nor is it a set/);
});

it.each([{ Icon: { "big one": "Logo" } }, { artboard: { 2: "Logo" } }])(
  "a stray artboard is an icon once it is renamed: %j",
  async (renames) => {
    const artboards = [{ name: "A" }, wide("Big One", 300, 100), { name: "C" }];
    const { icon, warnings } = await readPack(buildFile({ artboards }), { renames });
    expect([ids(icon), warnings]).toEqual([["A", "Logo", "C"], []]);
  },
);

it("a set has one value for each style, and the inputs that most of its icons have", async () => {
  const artboards = [
    {
      name: "A",
      defaultMachine: 1,
      machines: [
        { name: "Unused" },
        { name: "Machine", inputs: [number("half"), boolean("most"), number("mixed")] },
      ],
    },
    artboard("B", [number("half"), boolean("most"), number("mixed")]),
    artboard("C", [boolean("most"), boolean("mixed")]),
    { name: "D" },
  ];
  const { pack, valueSets } = await readModel(buildFile({ artboards }), { kind: "pack" });
  const only = (id, name) => ({ id, members: [{ id: name, value: 0 }] });
  expect(valueSets).toEqual([pack.icon]);
  expect(pack).toMatchObject({
    artboard: "A",
    stateMachine: "Machine",
    color: only("ColorStyle", "Own"),
    background: only("BackgroundStyle", "None"),
    hover: only("HoverStyle", "Off"),
    extraInputs: [{ name: "most" }],
    ...{ hasHover: false, inputs: [], triggeredInputs: [], openings: [] },
    timing: { deaf: 0, close: 0, open: 0 },
  });
});

it.each([
  [30, 500],
  [600, 3000],
])("a set whose longest animation has %i frames changes for %i ms", (lastKey, want) => {
  const { source, document } = read(iconSet());
  Object.assign(document.artboards[2].animations.at(-1), { lastKey, fps: 60, duration: 60_000 });
  expect(buildModel({ source, document, kind: "pack" }).model.pack.timing.style).toBe(want);
});

describe("the setting icons", () => {
  const starter = sampleBytes("starter");

  it.each([["heart, 2"], [[7, "Menu"]], [["2,7", "HEART"]]])("takes %j", async (icons) => {
    const { pack, valueSets } = await readModel(starter, { icons });
    expect([values(pack.icon), pack.icon.min, pack.icon.max]).toEqual([[2, 7], 2, 7]);
    expect(pack.openings.map(({ value }) => value)).toEqual([0, 2, 7]);
    expect(valueSets).toEqual([pack.icon, pack.color, pack.background, pack.hover]);
  });

  it("prefers an exact name, and a number to a name that looks like one", async () => {
    const renames = { Icon: { 1: "Checkmark", 2: "3", 6: "Check Mark" } };
    const { icon } = await readPack(starter, { renames, icons: "CheckMark,3" });
    expect(values(icon)).toEqual([3, 6]);
  });

  it("refuses an icon that the pack lacks", async () => {
    await expect(readPack(starter, { icons: "Menu,8" })).rejects.toThrow(
      /^pack\.riv: .* lists "8".*Choose from Home \(1\), Menu \(2\)/,
    );
  });

  it("makes a set start with its first chosen artboard", async () => {
    expect(await readPack(iconSet(), { icons: "Bell,Star" })).toMatchObject({
      artboard: "BELL",
      stateMachine: "Bell machine",
      artboards: [
        { value: 2, artboard: "BELL", stateMachine: "Bell machine" },
        { value: 3, artboard: "STAR", stateMachine: undefined },
      ],
    });
  });

  it("leaves a file without icons alone", async () => {
    expect((await readModel(iconSet(), { icons: "Rocket" })).pack).toBeUndefined();
  });
});
