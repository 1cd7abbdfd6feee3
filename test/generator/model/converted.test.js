// What the model says of a file under `convertInputs`.
import { expect, it } from "vitest";
import { buildFile, everything, iconSet } from "../../fixtures/index.js";
import { artboard, boolean, layer, number, trigger } from "./machine.js";
import { readModel } from "./pack.js";

const convert = (bytes, options) => readModel(bytes, { convertInputs: true, ...options });

/** A small pack, whose own view model may have a string property. */
function packWith(property) {
  const inputs = [number("IconIndex"), trigger("ClickTrigger"), boolean("Hover"), number("Extra")];
  const board = artboard("Main", inputs, layer("any home IconIndex==1"));
  const own = {
    name: "Own",
    properties: [{ name: property, type: "string" }],
    instances: [{ name: "Default" }],
  };
  const bytes = buildFile({
    viewModels: property ? [own] : [],
    artboards: [{ name: "Other" }, { ...board, viewModel: property && "Own" }],
  });
  return convert(bytes, { kind: "pack", name: "custom" });
}

const twinOf = ({ stateMachines }, name) => stateMachines.find((each) => each.name === name).twin;

it("pairs each machine with its twin, and each input with its property", async () => {
  const model = await convert(everything(), { narrowInputs: true });
  const [main] = model.artboards;
  expect(main.defaultStateMachine).toEqual({ name: "Controls", id: "Controls" });
  const [ambient, controls, ...twins] = main.stateMachines;
  expect([ambient.twin, controls.twin]).toEqual(twins.map(({ name, id }) => ({ name, id })));
  expect(controls.inputs[0]).toMatchObject({ name: "level", property: "level" });
  const { properties } = model.viewModels[0];
  expect(properties.filter(({ name }) => /^(score|level)$/.test(name))).toMatchObject([
    expect.not.objectContaining({ input: expect.anything() }),
    { input: "level", valueSet: "Level" },
  ]);
  const nested = model.warnings.filter((text) => text.includes("Button/isPressed"));
  expect(nested).toHaveLength(2);
});

it("gives a pack a view model, which alone needs no general adapters", async () => {
  const { pack, artboards, general, warnings } = await packWith();
  expect(warnings.join()).not.toMatch(/nested/i);
  expect([pack.viewModel, general]).toEqual([
    { name: artboards[1].viewModel.name, stateMachine: twinOf(artboards[1], "Machine").name },
    false,
  ]);
});

it("notes an extra input whose property has another name", async () => {
  const { pack, general } = await packWith("Extra");
  expect([pack.viewModel.renamed, general]).toEqual([{ Extra: "Extra (Main, Machine)" }, true]);
});

it.each(["IconIndex", "Hover"])(
  "leaves a pack on its inputs if it has its own %s",
  async (name) => {
    const { pack, warnings } = await packWith(name);
    expect(pack.viewModel).toBeUndefined();
    expect(warnings.at(-1)).toMatch(
      `Icons still use inputs, since the pack has a property "${name}"`,
    );
  },
);

it("gives each icon of a set that has inputs its own view model", async () => {
  const { pack, artboards } = await convert(iconSet(), { kind: "pack" });
  expect(pack.artboards.map(({ viewModel }) => viewModel?.stateMachine)).toEqual([
    twinOf(artboards[1], "HOME_interactivity").name,
    twinOf(artboards[2], "Bell machine").name,
    undefined,
  ]);
});

it("pairs the first input of a name, and the machine that holds the icons", async () => {
  const inputs = [number("IconIndex"), trigger("ClickTrigger"), number("Extra"), number("Extra")];
  const { machines } = artboard("Main", inputs, layer("any home IconIndex==1"));
  const artboards = [
    { name: "Main", machines: [{ name: "Other", inputs: [boolean("a")] }, ...machines] },
  ];
  const model = await convert(buildFile({ artboards }), { name: "custom" });
  expect(model.pack.viewModel.stateMachine).toBe(twinOf(model.artboards[0], "Machine").name);
  expect(model.pack.extraInputs).toMatchObject([{ name: "Extra", property: "Extra" }]);
});
