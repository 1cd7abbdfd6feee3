import { describe, expect, it } from "vitest";
import { verify } from "../../../generator/commands/verify/index.js";
import { readRiv } from "../../../generator/read/riv/index.js";
import { findTwins } from "../../../generator/rewrite/twins.js";
import { object } from "../../../generator/rewrite/write.js";
import { encode } from "../../../packs/build/riv/encode.js";
import { fileObjects } from "../../fixtures/build/file.js";
import { awkward, buildFile, everything, iconSet, unknownProperty } from "../../fixtures/index.js";
import { openFile, play, sampleBytes } from "../../support/runtime.js";
import { chooser, convert, DOT, wired, wiredTo } from "./fixtures.js";
import {
  causesOf,
  load,
  expectAlike,
  expectRoundTrip,
  expectNothingRemoved,
  isSame,
} from "./checks.js";

const OWN = {
  name: "Own",
  properties: [
    { name: "title", type: "string" },
    { name: "level", type: "number" },
  ],
};
const INSTANCES = [{ name: "First", values: { level: 7 } }, { name: "Second" }];
const FIXTURES = {
  "conditions, listeners and blends": () => wired(),
  "an artboard with a view model": () =>
    wiredTo({ ...OWN, instances: INSTANCES }, { name: "Next" }),
  "a view model without an instance": () => wiredTo(OWN),
  "an action of a state": () => wired({ echoes: true }),
  "a sample pack": () => sampleBytes("starter"),
  "an icon set": iconSet,
  "a file with everything": everything,
};

describe.each(Object.entries(FIXTURES))("%s", (_, build) => {
  it("is read and written without a change", () => expectRoundTrip(build()));

  it("plays the same once converted", async () => {
    const { comparisons } = await verify(await load(build()));
    expect(comparisons.length).toBeGreaterThan(0);
    expect(comparisons.filter(({ status }) => status !== "passed")).toEqual([]);
  });

  it("loses nothing, and is not converted twice", () => {
    const [bytes, before] = [build(), build()];
    const copy = convert(bytes).bytes;
    expect(isSame(bytes, before)).toBe(true);
    expect(copy.length).toBeGreaterThan(bytes.length);
    expectNothingRemoved(bytes, copy);
    expect(convert(copy).bytes).toBe(copy);
  });
});

describe("the twin", () => {
  async function start(bytes, viewModel, instanceName) {
    const player = await play(convert(bytes).bytes, { machine: "Machine (view model)" });
    const model = player.file.viewModelByName(viewModel);
    const data = instanceName ? model.instanceByName(instanceName) : model.defaultInstance();
    player.machine.bindViewModelInstance(data);
    player.step();
    const press = (x) => player.machine.pointerDown(x, 70, 0);
    return { player, data, press };
  }

  it("has no inputs, and its listeners write to the view model", async () => {
    const { player, data, press } = await start(wired(), "Main Inputs");
    const after = (x) => (press(x), player.step());
    expect(player.inputs).toEqual({});
    expect([after(10), data.number("level").value]).toEqual([["from 1"], 4]);
    expect([50, 30, 70, 70, 90, 90].flatMap(after)).toEqual([
      "on 0",
      "on 1",
      "on 0",
      "on 1",
      "go 1",
      "go 0",
    ]);
  });

  it("counts two toggles in one frame as one, as the warning says", async () => {
    const { player, data, press } = await start(wired(), "Main Inputs");
    press(70);
    press(70);
    player.step();
    expect(data.boolean("on").value).toBe(false);
    expect(causesOf(wired())).toEqual([
      expect.stringMatching(/^The input "on" of "Machine" .* toggles/),
    ]);
  });

  it("leaves a view model's own property alone, and adds values to each instance", async () => {
    const bytes = wiredTo({ ...OWN, instances: INSTANCES });
    const [first, second] = [await start(bytes, "Own"), await start(bytes, "Own", "Second")];
    expect(first.data.number("level").value).toBe(7);
    for (const { data } of [first, second])
      expect([data.number("level (Main, Machine)").value, data.boolean("on").value]).toEqual([
        2,
        true,
      ]);
    expect(causesOf(bytes)[0]).toMatch(/"level" .* becomes the property "level \(Main, Machine\)"/);
  });

  it("is the default, except where the file may start an artboard by itself", () => {
    const defaultIn = (bytes) => readRiv(convert(bytes).bytes, "").artboards[0].defaultStateMachine;
    expect([defaultIn(wired()), defaultIn(wiredTo(OWN))]).toEqual([1, -1]);
  });
});

describe("names", () => {
  const number = (name, value) => ({ name, type: "number", value });
  const file = (...machines) =>
    buildFile({ artboards: [{ name: "Main", squares: DOT, machines }] });
  const namesIn = (bytes) =>
    findTwins(readRiv(convert(bytes).bytes, "")).map(({ properties }) => [...properties.values()]);

  it("shares a property between machines only if their inputs are alike", async () => {
    const when = [
      ["x", "==", 1],
      ["x", "==", 2],
    ];
    const bytes = file(
      chooser("A", [number("x")], when),
      chooser("B", [number("x")], when),
      chooser("C", [number("x", 2)], when),
      chooser("D", [{ name: "x", type: "trigger" }], [["x"]]),
    );
    expect(namesIn(bytes)).toEqual([["x"], ["x"], ["x (Main, C)"], ["x (Main, D)"]]);
    expect(causesOf(bytes)).toHaveLength(2);
    await expectAlike(bytes);
  });

  it("renames what no property can be called, and says so", async () => {
    const inputs = ["a/b", "a-b", "", "x", "x"].map((name) => number(name));
    const bytes = file(
      chooser(
        "M",
        inputs,
        inputs.map((_, at) => [at, "==", 1]),
      ),
    );
    expect(namesIn(bytes)).toEqual([["a-b", "a-b (Main, M) 2", "Input", "x", "x (Main, M) 5"]]);
    expect(causesOf(bytes).map((cause) => /"(.*?)"/.exec(cause)[1])).toEqual([
      "a/b",
      "a-b",
      "",
      "x",
    ]);
    await expectAlike(bytes);
  });

  it("converts a file of awkward names", async () => {
    const { source, document } = await load(awkward());
    const names = findTwins(document).flatMap(({ properties }) => [...properties.values()]);
    expect(names.length).toBeGreaterThan(10);
    expect(names.filter((name) => name === "" || name.includes("/"))).toEqual([]);
    (await openFile(source.riv.bytes)).unref();
  });
});

describe("a warning names an input", () => {
  const machine = (name, input) => chooser(name, [{ name: input, type: "trigger" }], [[input]]);
  const board = (more) => ({ name: "Main", squares: DOT, machines: [machine("M", "go")], ...more });
  const unknown = { type: 9001, fields: [] };
  const holder = { name: "Own", properties: [{ name: "next", type: "viewModel", of: "Next" }] };

  // prettier-ignore
  it.each([
    ["of a machine that has an earlier namesake", buildFile({ artboards: [board({ machines: [{ name: "M" }, machine("M", "go")] })] }), /"go" .* same name/],
    ["whose twin's name is taken", buildFile({ artboards: [board({ machines: [machine("M", "go"), { name: "M (view model)" }] })] }), /"go" .* already uses the name/],
    ["whose view model has a namesake", buildFile({ viewModels: [{ name: "V" }, { name: "V" }], artboards: [board({ viewModel: 1 })] }), /"go" .* shares its name/],
    ["beside a property of an unknown type", unknownProperty(), /"level" .* not known yet/],
    ["that needs a converter, after what may be another", wired({ header: [unknown] }), /"level", "mix", "on", "go", "echo" .* not known yet/],
    ["that an unknown object reads", encode([...fileObjects({ artboards: [board()] }), { ...object("TransitionTriggerCondition", { inputId: 0 }), type: 9001 }]), /"go" .* not known yet/],
  ])("%s, and leaves the file as it is", (_, bytes, cause) => {
    expect(causesOf(bytes)).toEqual([expect.stringMatching(cause)]);
    expect(convert(bytes).bytes).toBe(bytes);
  });

  it("that a state changes", () => {
    expect(causesOf(wired({ echoes: true }))).toContainEqual(
      expect.stringMatching(/"echo" .* a state or transition/),
    );
  });

  it("whose default no instance can hold", () => {
    expect(causesOf(wiredTo(holder, { name: "Next" }))).toContainEqual(
      expect.stringMatching(/"level", "on" .* will start at 0/),
    );
  });

  it("of a nested artboard", async () => {
    const outer = { name: "Outer", nested: [{ name: "Card", artboard: "Main" }] };
    const { warnings } = await load(buildFile({ artboards: [outer, board()] }));
    expect(warnings.map(({ cause }) => cause)).toEqual([expect.stringContaining('"Card/go"')]);
  });
});
