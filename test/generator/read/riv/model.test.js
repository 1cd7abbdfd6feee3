import { expect, it } from "vitest";
import { reachingCycles } from "../../../../generator/model/cycles.js";
import { Key, Type } from "../../../../generator/read/riv/keys.js";
import { encode } from "../../../../packs/build/riv/encode.js";
import { fileObjects } from "../../../fixtures/build/file.js";
import {
  awkward,
  buildFile,
  everything,
  recursive,
  unknownProperty,
} from "../../../fixtures/index.js";
import { read } from "./read.js";

const names = (items) => items.map(({ name }) => name);

it("lists the paths that an app can reach, and no hidden or unnamed ones", () => {
  const [main] = read(everything()).model.artboards;
  expect(main.nestedInputs.map(({ path, name }) => `${path}/${name}`)).toEqual([
    "Card/isOpen",
    "Card/progress",
    "Card/Button/isPressed",
    "Card/Button/tap",
  ]);
  expect(names(main.textRuns)).toEqual(["headline", "boundTitle", "caption", "label"]);
  expect([main.defaultStateMachine.name, main.viewModel.name]).toEqual(["Controls", "Dashboard"]);
});

it("starts a nested input at the value that its parent gives it", () => {
  const machines = [{ name: "Machine", inputs: [{ name: "level", type: "number", value: 1 }] }];
  const artboards = [{ nested: [{ name: "Child", artboard: 1 }] }, { name: "Child", machines }];
  const objects = fileObjects({ artboards });
  const exposed = objects.find(({ type }) => type === Type.NestedNumber);
  exposed.fields.find(({ key }) => key === Key.nestedNumber).value = 5;
  expect(read(encode(objects)).model.artboards[0].nestedInputs).toMatchObject([{ default: 5 }]);
});

it("reports a property of an unknown type, and keeps the rest of the file", () => {
  const { model, warnings } = read(unknownProperty());
  expect(names(model.viewModels[0].properties)).toEqual(["before", "after"]);
  expect(model.artboards[0].stateMachines[0].inputs).toMatchObject([{ name: "level", default: 3 }]);
  expect(warnings).toMatchObject([{ cause: expect.stringMatching(/"hologram".*9001/) }]);
});

it("lists a reference that leads back, but does not follow it", () => {
  const { viewModels } = read(recursive()).model;
  expect(names(viewModels[0].paths)).toEqual(["value", "next", "children"]);
  expect(viewModels.at(-1).paths).toHaveLength(13);
  expect(viewModels.filter(({ recursive }) => !recursive)).toEqual([]);
});

it("marks as recursive what only leads to a cycle, even by a property that is left out", () => {
  const holder = (name, link, of) => ({
    name,
    properties: [{ name: link, type: "viewModel", of }],
  });
  const viewModels = [
    holder("A", "a/b", 1),
    holder("B", "b", 1),
    holder("C", "d", 3),
    { name: "D" },
  ];
  const { model } = read(buildFile({ viewModels }));
  expect(model.viewModels.map(({ recursive }) => recursive)).toEqual([true, true, false, false]);
});

it("finds cycles in a chain longer than the stack", () => {
  const nodes = Array.from({ length: 50_000 }, (_, at) => at);
  const next = (node) => (node === 49_999 ? [] : node === 9 ? [9, 10, 10] : [node + 1]);
  expect(reachingCycles(nodes, next).size).toBe(10);
});

it("does not give an artboard the type of another view model with the same name", () => {
  const viewModels = ["number", "string"].map((type) => ({
    name: "Twin",
    properties: [{ name: "value", type }],
  }));
  const artboards = [0, 1].map((viewModel) => ({ name: `Board${viewModel}`, viewModel }));
  const { model } = read(buildFile({ viewModels, artboards }));
  expect(model.artboards.map(({ viewModel }) => viewModel?.name)).toEqual(["Twin", undefined]);
});

it("keeps each identifier when a designer reorders the file", () => {
  const ids = (order) => {
    const { artboards } = read(awkward(order)).model;
    return Object.fromEntries(artboards.map(({ name, id }) => [name, id]));
  };
  const rivals = ["a b", "a_b", "A-B", "AB", "", " "];
  expect(ids(rivals)).toEqual(ids(rivals.toReversed()));
  expect(new Set(Object.values(ids(rivals))).size).toBe(rivals.length + 2);
});
