// Packs that are built in other ways than the samples.
import { describe, expect, it } from "vitest";
import { buildFile } from "../../fixtures/index.js";
import { artboard, boolean, layer, number, trigger } from "./machine.js";
import { ids, listing, readPack, values } from "./pack.js";

const NEEDED = [number("IconIndex"), trigger("ClickTrigger")];
const STYLES = ["ColorStyle", "BackgroundStyle", "HoverStyle", "GradientFill", "DisabledState"];
const INPUTS = [...NEEDED, ...STYLES.map((name) => number(name))];

const iconsCalled = (...names) => names.map((name, at) => `any ${name} IconIndex==${at + 1}`);
const HOME = iconsCalled("home");

/** A pack of no known edition, with a layer for each list of transitions. */
function read(layers, { more = [], ...options } = {}) {
  const board = artboard("Main", [...INPUTS, ...more], ...layers.map((ways) => layer(...ways)));
  return readPack(buildFile({ artboards: [board] }), { name: "custom", ...options });
}

// prettier-ignore
it.each([
  ["the one that the manual names", NEEDED, "OMNI_MagicBoard", "StateMachine", "Own"],
  ["else the first with the inputs", [number("IconIndex"), boolean("ClickTrigger")], "Other", "StateMachine", "Extra"],
])("the pack's machine is %s", async (_, inputs, ...want) => {
  const machine = (name, all) => ({ name, inputs: all, layers: [layer(...HOME)] });
  const artboards = [
    { name: "Other", machines: [machine("Half", NEEDED.slice(0, 1)), machine("StateMachine", [...NEEDED, number("Extra")])] },
    { name: "OMNI_MagicBoard", machines: [machine("Other", NEEDED), machine("StateMachine", [...inputs, boolean("Hover"), number("Own")])] },
  ];
  const pack = await readPack(buildFile({ artboards }));
  expect([pack.artboard, pack.stateMachine, ...pack.extraInputs.map(({ name }) => name)]).toEqual(want);
});

it.each([
  [boolean("Hover"), true],
  [number("Hover"), false],
  [boolean("Other"), false],
])("with %j, a pack has Hover: %s", async (input, want) => {
  expect((await read([HOME], { more: [input] })).hasHover).toBe(want);
});

// prettier-ignore
it.each([
  ["none is tested", [], "manual", ["Off", "Wake", "Scale", "Heartbeat"]],
  ["one is tested", ["any a HoverStyle==2"], "file", ["Off", "Scale"]],
  ["a range is tested", ["any a HoverStyle>0"], "file", ["Off", "Wake"]],
  ["more are tested", ["any a HoverStyle==3", "any b HoverStyle==4", "any c HoverStyle==4.5"], "file", ["Off", "Heartbeat", "HoverStyle4"]],
])("the hover styles, if %s", async (_, ways, origin, want) => {
  const { hover } = await read([HOME, ways]);
  expect([hover.origin, ids(hover)]).toEqual([origin, want]);
});

describe("the icons", () => {
  // prettier-ignore
  it.each([
    ["whole, from 1, and exact as 32-bit floats", [-1, 0, 1, 1.5, 2 ** 24, 2 ** 25].map((value, at) => `any s${at} IconIndex==${value}`), {}, [1, 2 ** 24], [0, 1, 1.5, 2 ** 24]],
    ["from a range at each end, if the edition has them", ["any a IconIndex<=1", "any d IconIndex==2", "any b IconIndex==6", "any c IconIndex>=7"], { name: "starter" }, [1, 2, 6, 7], [1, 2, 6, 7]],
    ["from no range that may be a fallback", ["any a IconIndex<=2", "any b IconIndex==3", "any c IconIndex>=4"], { naming: "# Icons\n3 = C\n" }, [3], [3]],
    ["from NAMING.md if none is tested", [], { naming: "# Icons\n0 = None\n2 = B\n1 = A\n" }, [1, 2], []],
    ["from the manual if nothing else says", [], { name: "starter" }, [1, 2, 3, 4, 5, 6, 7], []],
  ])("are %s", async (_, ways, options, want, opened) => {
    const { icon, openings } = await read([ways], options);
    expect([values(icon), openings.map(({ value }) => value)]).toEqual([want, opened]);
  });

  it("have a label even without a name", async () => {
    expect((await read([iconsCalled("12")])).icon.members).toMatchObject([
      { id: "Icon1", label: "Icon 1" },
    ]);
  });
});

it("a colour is the first solid one that its animation sets", async () => {
  const paints = (input) => ({
    name: input,
    paints: "square",
    choices: [0xff0a0b0c, 0x800a0b0c].map((color, at) => [
      `paint${at}`,
      [input, "==", at + 1],
      color,
    ]),
  });
  const board = artboard(
    "Main",
    INPUTS,
    ...["IconIndex", "ColorStyle", "BackgroundStyle"].map(paints),
  );
  const squares = [{ name: "square", size: 1, color: 0 }];
  const pack = await readPack(buildFile({ artboards: [{ ...board, squares }] }), {
    name: "custom",
  });
  const colors = ({ members }) => members.map(({ color }) => color);
  expect([pack.icon, pack.color, pack.background].map(colors)).toEqual([
    [undefined, undefined],
    ["#0a0b0c", undefined],
    [undefined, "#0a0b0c", undefined],
  ]);
});

it("FEATURES.md names only the colours that nothing else does", async () => {
  const colors = ["any 12 ColorStyle==1", "any red ColorStyle==2"];
  const features = "# Colors\n1 = Ink\n2 = Red\n";
  expect(ids((await read([HOME, colors], { features })).color)).toEqual(["Ink", "Red"]);
});

describe("a message about names", () => {
  const FOUR = iconsCalled("home", "menu", "cross", "add");
  const LISTED = ["Home", "Menu", "Cross", "Add"];

  // prettier-ignore
  it.each([
    ["is not given for one synonym in four", FOUR, listing(LISTED.with(2, "Close")), [], []],
    ["is not given for the zero state", FOUR, `${listing(LISTED)}0 = Ghost\n`, [], []],
    ["lists the differences", FOUR, listing(["Home", "Nav", "Close", "Add"]), [], [/^NAMING\.md:3: .*animations: 2 menu → Nav, 3 cross → Close\. /]],
    ["names the animation of a swap", FOUR, listing(["Home", "Menu", "Add", "Cross"]), [/"add" belongs to 4/, /"cross" belongs to 3/], [/differ/]],
    ["lists the values that exist", FOUR, listing([...LISTED, "Star"]), [/the file only has 1–4\./], []],
    ["is not given for names that the file cannot check", [], listing(LISTED), [], []],
    ["says that there is no list of icons", FOUR, "# Colors\n1 = Ink\n", [], [/no list of icons with their numbers/]],
    ["asks for names if the file has none", iconsCalled("11", "12"), undefined, [/\(Icon\.Icon1, Icon\.Icon2\).* no NAMING\.md.*"1 = Home"/], []],
  ])("%s", async (_, ways, naming, ...want) => {
    const { warnings, notices } = await read([ways], { naming });
    expect([warnings, notices]).toEqual(want.map((each) => each.map((text) => expect.stringMatching(text))));
  });

  // prettier-ignore
  it.each([
    [["A b", "A-b"], {}, 'NAMING.md:3: "A b" (value 1, line 2) and "A-b" (value 2, line 3) both give the identifier Icon.AB. Rename one of them.'],
    [["A", "B"], { Icon: { 2: "A" } }, 'pack.riv: "A" (value 1, line 2) and "A" (value 2) both give the identifier Icon.A. Choose another'],
  ])("tells where %j clash", async (names, renames, message) => {
    await expect(read([FOUR], { naming: listing(names), renames })).rejects.toThrow(message);
  });
});
