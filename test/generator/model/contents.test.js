// The artboards, view models and assets of any Rive file.
import { describe, expect, it } from "vitest";
import { cycleGroups } from "../../../generator/model/cycles.js";
import { PathBudget } from "../../../generator/model/path-budget.js";
import { LIMITS } from "../../../generator/base/limits.js";
import { buildFile, deeplyNested, everything } from "../../fixtures/index.js";
import { artboard, boolean, layer, number, trigger } from "./machine.js";
import { readModel } from "./pack.js";

const read = (file, options) => readModel(buildFile(file), options);
const idsOf = (items) => items.map(({ id }) => id);
const SUFFIXED = (id) => expect.stringMatching(new RegExp(`^${id}_\\w{4}$`));

describe("an artboard", () => {
  it("lists its inputs, states and text, with the numbers that the designer typed", async () => {
    const inputs = [number("level", 0.1), boolean("isOn", true), trigger("tap"), boolean("level")];
    const main = {
      ...artboard("Main", inputs, layer("entry a", "a b tap")),
      texts: [{ name: "title", text: "Hello" }],
      events: [
        {
          name: "Paid",
          properties: [
            ["sum", "none"],
            ["sum", 0.3],
          ],
        },
      ],
      nested: [{ name: "Card", artboard: "Card" }],
    };
    const card = {
      ...artboard("Card", [trigger("tap"), number("")]),
      texts: [{ name: "title", text: "Hi" }],
    };
    const [model] = (await read({ artboards: [main, card] })).artboards;
    expect(model).toMatchObject({
      defaultStateMachine: { name: "Machine", id: "Machine" },
      stateMachines: [
        {
          inputs: [
            { id: "Level", path: "", type: "number", default: 0.1 },
            { id: "IsOn", default: true },
            { id: "Tap", default: undefined },
          ],
          states: [{ name: "a" }, { name: "b" }],
        },
      ],
      nestedInputs: [{ id: "CardTap", name: "tap", path: "Card" }],
      textRuns: [
        { id: "Title", path: "", text: "Hello" },
        { id: "CardTitle", path: "Card", text: "Hi" },
      ],
      events: [{ id: "Paid", properties: [{ id: "Sum", type: "number", default: 0.3 }] }],
    });
  });

  it("follows no nested artboard that holds it, or that no path can name", async () => {
    const board = (name, nested) => ({
      name,
      texts: [{ name: "text", text: name }],
      nested: Object.entries(nested).map(([host, to]) => ({ name: host, artboard: to })),
    });
    const artboards = [board("A", { self: "A", "x/y": "B", b: "B" }), board("B", { back: "A" })];
    const [{ textRuns }] = (await read({ artboards })).artboards;
    expect(textRuns.map(({ path }) => path)).toEqual(["", "b"]);
  });

  it("tells events of one name apart only if their payloads differ", async () => {
    const events = [[["a", 1]], [["a", 2]], [["a", "text"]]].map((properties) => ({
      name: "Paid",
      properties,
    }));
    const [model] = (await read({ artboards: [{ name: "Main", events }] })).artboards;
    expect(idsOf(model.events)).toEqual([SUFFIXED("Paid"), SUFFIXED("Paid")]);
  });
});

describe("a view model", () => {
  it("names its enums and nested paths", async () => {
    const [{ paths, instances }] = (await readModel(everything())).viewModels;
    const at = (path) => paths.find(({ name }) => name === path);
    expect(idsOf(instances)).toEqual(["Default", "Empty"]);
    expect([at("score"), at("mood"), at("blend"), at("owner"), at("owner/address/city")]).toEqual([
      { name: "score", id: "Score", type: "number" },
      { name: "mood", id: "Mood", type: "enum", enum: { name: "Mood", id: "Mood" } },
      { name: "blend", id: "Blend", type: "enum" },
      {
        name: "owner",
        id: "Owner",
        type: "viewModel",
        viewModel: { name: "Person", id: "Person" },
      },
      { name: "owner/address/city", id: "OwnerAddressCity", type: "string" },
    ]);
  });

  it.each([
    [{ name: "a/b", type: "number" }, /"a\/b" of the view model "A" is left out: .* slash/],
    [{ name: "twin", type: "viewModel", of: 1 }, /"twin" .* shares its name with another/],
    [{ name: "lost", type: "viewModel", of: 9 }, /"lost" .* is missing/],
  ])("leaves out %j, with a warning", async (property, warning) => {
    const viewModels = [{ name: "A", properties: [property] }, { name: "A" }];
    const model = await read({ viewModels, artboards: [{ name: "Main" }] });
    expect([model.viewModels[0].properties, model.warnings]).toEqual([
      [],
      [expect.stringMatching(warning)],
    ]);
  });
});

it("numbers the enums that share a name, and keeps each asset of a name", async () => {
  const enums = ["Size", "Size", "Size", "Mood"].map((name) => ({ name, values: ["a"] }));
  const assets = [
    ["image", 1],
    ["image", 2],
    ["font", 3],
  ].map(([type, id]) => ({ type, id, name: "logo" }));
  const model = await read({ enums, assets, artboards: [{ name: "Main" }] });
  expect(idsOf(model.enums)).toEqual(["Size", "Size2", "Size3", "Mood"]);
  expect(idsOf(model.assets)).toEqual(["Logo_rlwf", "Logo_r7le", SUFFIXED("Logo")]);
});

const ICONS = artboard(
  "Main",
  [number("IconIndex"), trigger("ClickTrigger")],
  layer("any a IconIndex==1"),
);

// prettier-ignore
it.each([
  ["nothing else", {}, {}, "inputs", false],
  ["nested inputs", { nested: [{ name: "B", artboard: "B" }] }, {}, "inputs nestedInputs", false],
  ["a named text", { texts: [{ name: "a", text: "a" }] }, {}, "inputs textRuns text", true],
  ["an unnamed text", { texts: [{ text: "a" }] }, {}, "inputs text", false],
  ["an event", { events: [{ name: "a" }] }, {}, "inputs events", true],
  ["a view model", {}, { viewModels: [{ name: "A" }] }, "inputs viewModels", true],
  ["a hosted asset", {}, { assets: [{ type: "font", name: "a", cdn: "/" }] }, "inputs assets", false],
  ["a referenced one too", {}, { assets: [{ type: "font", name: "a", cdn: "/" }, { type: "font", name: "b" }] }, "inputs assets referencedAssets", true],
])("what a pack with %s uses", async (_, inBoard, inFile, want, isGeneral) => {
  const file = { artboards: [{ ...ICONS, ...inBoard }, artboard("B", [trigger("tap")]), { name: "C" }], ...inFile };
  const { uses, general } = await read(file, { kind: "pack" });
  expect([Object.keys(uses).filter((key) => uses[key]).join(" "), general]).toEqual([want, isGeneral]);
});

it("gives the general adapters to a pack that is listed as a file, and to a file without inputs", async () => {
  expect((await read({ artboards: [ICONS] })).general).toBe(true);
  const set = await read({ artboards: [artboard("A", []), { name: "B" }] }, { kind: "pack" });
  expect([set.general, set.uses.inputs]).toEqual([true, false]);
});

it("groups the nodes of a graph that can reach each other", () => {
  const edges = { a: "b", b: "ac", c: "d", d: "e", e: "c", f: "ac" };
  for (const order of ["abcdef", "fedcba", "cafbed"]) {
    const groups = cycleGroups([...order], (node) => [...edges[node]]);
    const firstOfGroup = (node) =>
      [..."abcdef"].find((each) => groups.get(each) === groups.get(node));
    expect([..."abcdef"].map(firstOfGroup).join("")).toBe("aacccf");
  }
});

describe("the limits on paths", () => {
  it.each([
    [(budget, more) => budget.spend(0, LIMITS.depth + more), /nested more than 32 levels/],
    [(budget, more) => budget.spend(more || LIMITS.paths, 0), /more than 100000 paths/],
    [
      (budget, more) => budget.repeat(undefined, { length: more || LIMITS.textBytes }),
      /than 16 MB/,
    ],
  ])("can be reached, and not passed (%#)", (spend, message) => {
    const budget = new PathBudget("a.riv");
    spend(budget, 0);
    expect(() => spend(budget, 1)).toThrow(message);
  });

  const name = "a".repeat(LIMITS.textBytes / 64);
  const many = (make) => Array.from({ length: 65 }, (_, at) => ({ name: `n${at}`, ...make }));
  // A property with a slash has no path, so only its reference is counted.
  const holder = (type) => ({ name: "Holder", properties: many({ name: "/", type, of: 0 }) });

  it.each([
    ["an enum", { enums: [{ name, values: [] }], viewModels: [holder("enum")] }],
    ["a view model", { viewModels: [{ name }, holder("viewModel")] }],
    ["an artboard's view model", { viewModels: [{ name }], artboards: many({ viewModel: 0 }) }],
  ])("count each reference to %s", async (_, file) => {
    await expect(read({ artboards: [{ name: "Main" }], ...file })).rejects.toThrow(/repeat more/);
  });

  it("apply to a file", async () => {
    await expect(readModel(deeplyNested(LIMITS.depth + 2))).rejects.toThrow(
      /^pack\.riv: .*levels deep/,
    );
  });
});
