// The number inputs of any Rive file.
import { describe, expect, it } from "vitest";
import { buildFile } from "../../fixtures/index.js";
import { artboard, boolean, layer, number, trigger } from "./machine.js";
import { readModel } from "./pack.js";

const read = (artboards, options) => readModel(buildFile({ artboards }), options);
const members = (set) => set.members.map(({ id, value }) => `${id}=${value}`).join(" ");
const inputsOf = (model) => model.artboards[0].stateMachines[0].inputs;

describe("the values of an input", () => {
  const TWO = ["any high level==2", "any low level==1"];

  // prettier-ignore
  it.each([
    ["are those that the machine tests", 1, TWO, "", "file: Low=1 High=2"],
    ["include a whole default", -1, TWO, "", "file: LevelMinus1=-1 Low=1 High=2"],
    ["but no other", 0.5, TWO, "", "file: Low=1 High=2"],
    ["are not listed if there is one", 0, ["any low level==1"], "", undefined],
    ["or if one is not whole", 1, [...TWO, "any mid level==1.5"], "", undefined],
    ["take names", 0, TWO, "1 = Min\n2 = Max", "file: Min=1 Max=2"],
    ["gain a named default, and no value that does nothing", 0, TWO, "0 = Off\n1 = Min\n3 = Odd", "file: Off=0 Min=1 High=2"],
    ["gain any named value if the machine tests ranges", 1, [...TWO, "any top level>5"], "1 = Min\n9 = Max", "naming: Min=1 High=2 Max=9"],
    ["or tests nothing", 0, [], "1 = Min\n9 = Max", "naming: Min=1 Max=9"],
    ["stay the file's with ranges and no names", 1, [...TWO, "any top level>5"], "", "file: Low=1 High=2"],
    ["need not be whole if some are named", 1, [...TWO, "any 15 level==1.5"], "1 = Min\n2 = Max", "file: Min=1 Level1_5=1.5 Max=2"],
  ])("%s", async (_, start, ways, lines, want) => {
    const naming = lines && `# level\n${lines}\n`;
    const board = artboard("Main", [number("level", start)], layer(...ways));
    const { valueSets, suggestedSets } = await read([board], { naming: naming || undefined });
    const [closed, open] = [valueSets, suggestedSets].map((sets) =>
      sets.map((set) => `${set.origin}: ${members(set)}`),
    );
    const sets = want ? [want] : [];
    expect([closed, open]).toEqual(naming ? [sets, []] : [[], sets]);
  });

  it.each([
    [["level"], "Min=1 Max=2"],
    [["level", "speed"], "NoMapping"],
  ])("take a list without a heading, with the inputs %j: %s", async (names, want) => {
    const board = artboard(
      "Main",
      names.map((name) => number(name, 1)),
      layer("any 11 level==1", "any 12 level==2"),
    );
    const found = await read([board], { naming: "1 = Min\n2 = Max\n" }).then(
      ({ valueSets }) => valueSets.map(members).join(),
      ({ name }) => name,
    );
    expect(found).toBe(want);
  });

  it("gain any named value if just one of their machines tests a range", async () => {
    const artboards = [TWO, ["any top level>5 level!=7"]].map((ways, at) =>
      artboard(`Board ${at}`, [number("level", 1)], layer(...ways)),
    );
    const { valueSets } = await read(artboards, { naming: "# level\n1 = Min\n9 = Max\n" });
    expect(members(valueSets[0])).toBe("Min=1 High=2 Max=9");
  });

  it("are shared by the inputs of one name, and narrow only those that are numbers", async () => {
    const artboards = [
      artboard("A", [number("level", 1)], layer(...TWO)),
      artboard(
        "B",
        [number("level", 1), number("level", 7)],
        layer("any b level==2", "any top level==3"),
      ),
      artboard("C", [boolean("level")]),
    ];
    const model = await read(artboards, { narrowInputs: true });
    expect(model.valueSets.map(members)).toEqual(["Low=1 High=2 Top=3"]);
    const setOf = ({ stateMachines }) => stateMachines[0].inputs[0].valueSet;
    expect(model.artboards.map(setOf)).toEqual(["Level", "Level", undefined]);
  });

  it("can be renamed by a value of any form", async () => {
    const ways = ["any a level==-10", "any b level==1.25", "any c1 level==1", "any 1d level==2"];
    const renames = {
      level: { "-10": "Min", 1.25: "Mid", c1: "C", "1d": "D" },
      Other: { 1: "No" },
    };
    const board = artboard("Main", [number("level")], layer(...ways));
    const { valueSets, warnings } = await read([board], { naming: "# level\n1 = c1\n", renames });
    expect(members(valueSets[0])).toBe("Min=-10 C=1 Mid=1.25 D=2");
    expect(warnings).toEqual([expect.stringMatching(/no "Other" .* use one of: Level\.$/)]);
  });
});

describe("the type of an input", () => {
  const typesOf = async (names, naming) => {
    const layers = names.map((_, at) => ({
      name: "Layer",
      choices: [1, 2].map((value) => [`state${value}`, [at, "==", value]]),
    }));
    const board = artboard(
      "Main",
      names.map((name) => number(name, 1)),
      ...layers,
    );
    const { valueSets } = await read([board], { naming, narrowInputs: true });
    return names.map((name) => valueSets.find(({ input }) => input === name).id);
  };

  // prettier-ignore
  it.each([
    [["a b", "a-b", "a_b", "a.b"], ["AB", "ABValue", "ABValue_2", "ABValue_3"]],
    [["mood", "mood name", "as mood", "mood range"], ["Mood", "MoodNameValue", "AsMoodValue", "MoodRange"]],
    [["心", "心 range", "心 values", "心 names"], ["心", "心RangeValue", "心ValuesValue", "心NamesValue"]],
    [["🎯"], ["Input"]],
  ])("for %j is %j", async (names, want) => expect(await typesOf(names)).toEqual(want));

  it("takes no name that generated code uses", async () => {
    const names = `Icon IconName AsHoverStyle ColorStyle BackgroundStyle IconMembers OmniPack
      ColorStyleMembers BackgroundStyleMembers HoverStyleMembers Tagged Artboard ViewModel ImageAsset
      FontAsset AudioAsset Object Record Readonly Array Number String Boolean Symbol Promise`.split(
      /\s+/,
    );
    expect(await typesOf(names)).toEqual(names.map((name) => `${name}Value`));
  });

  it("goes first to the input that NAMING.md names", async () => {
    expect(
      await typesOf(["my level", "my-level!", "MyLevel"], "# MyLevel\n1 = A\n2 = B\n"),
    ).toEqual(["MyLevelValue", "MyLevelValue_2", "MyLevel"]);
  });
});

// prettier-ignore
it.each([
  ["a test of it", ["entry a level<2", "entry b level==5"], [[[["<", 2]], [["==", 5]]]]],
  ["a way from the any-state too", ["entry a level<2", "any b level>0.1", "a c level==3"], [[[["<", 2]], [[">", 0.1]]]]],
  ["other inputs that let it start", ["entry a level<2 isOn=true", "entry b isOn=false", "entry c tap"], [[[["<", 2]]]]],
  ["a trigger that nothing has fired", ["entry a level<2", "entry b tap level==5"], [[[["<", 2]]]]],
  ["a way that is always open", ["entry a level<2", "entry b"], undefined],
  ["a default that does not start it", ["entry a level>2"], undefined],
  ["no way from the entry", ["any a level<2"], undefined],
])("what an input must be at the start, in a layer with %s", async (_, ways, want) => {
  const inputs = [number("level", 1), boolean("isOn", true), trigger("tap")];
  const model = await read([artboard("Main", inputs, layer(...ways))]);
  expect(inputsOf(model)[0].entry).toEqual(want);
});
