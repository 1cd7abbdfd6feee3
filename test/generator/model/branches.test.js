import { expect, it } from "vitest";
import { studyInput } from "../../../generator/model/branches.js";

/** A layer whose "any" state has one transition for each `[conditions, animation]`. */
function layer(...ways) {
  const animations = new Map(ways.map(([, name]) => [name, { name }]));
  const transitions = ways.map(([text], at) => ({
    to: at + 1,
    exitTime: 0,
    conditions: text.split(" ").map((each) => {
      const [, operator, value] = /^([=!<>]+)(.*)/.exec(each);
      return { kind: "number", input: 0, operator, value: Math.fround(value) };
    }),
  }));
  const states = ways.map(([, name]) => ({ animation: animations.get(name), transitions: [] }));
  return { states: [{ kind: "any", transitions }, ...states] };
}

const study = (...layers) => studyInput({ layers }, 0);
const found = (...layers) =>
  study(...layers).branches.map(({ value, to }) => `${value} ${to.animation.name}`);

it.each([
  ["in any order", [layer(["==2", "b"], ["==1", "a"])], ["1 a", "2 b"]],
  [
    "as a range that holds one",
    [layer([">0 <=1", "a"], [">=2 <3", "b"], [">=3 <=9", "c"])],
    ["1 a", "2 b"],
  ],
  ["as the designer typed them", [layer(["==0.1", "a"])], ["0.1 a"]],
  [
    "unless an earlier range hides them",
    [layer(["==1", "a"], [">=2", "blob"], ["==2", "b"])],
    ["1 a"],
  ],
  [
    "from the main layer alone",
    [layer(["==1", "on"], ["==9", "on"]), layer(["==1", "a"], ["==2", "b"], ["==3", "c"])],
    ["1 a", "2 b", "3 c"],
  ],
  [
    "across layers that each hold a share",
    [layer(["==1", "a"], ["==0", "off"]), layer(["==2", "b"], ["==0", "off"])],
    ["0 off", "1 a", "2 b"],
  ],
  [
    "with the zero state of the main layer",
    [layer(["==1", "a"], ["==2", "b"], ["==0", "off"]), layer(["==0", "fade"])],
    ["0 off", "1 a", "2 b"],
  ],
  ["unless they contradict a second test", [layer(["==1 !=1", "a"], ["==2 !=1", "b"])], ["2 b"]],
  ["unless `!=` hides them", [layer(["!=1", "blob"], ["==1", "a"], ["==2", "b"])], ["1 a"]],
  [
    "at the open end of a range",
    [layer([">1 <9", "blob"], ["==1", "a"], ["==9", "b"])],
    ["1 a", "9 b"],
  ],
])("finds values %s", (_, layers, want) => expect(found(...layers)).toEqual(want));

it("ignores states that the layer cannot reach", () => {
  const cutOff = layer(["==1", "a"]);
  cutOff.states[0].kind = "animation";
  expect(found(cutOff)).toEqual([]);
});

it("tells a first value that is written as a range from a fallback", () => {
  expect(study(layer(["<=1", "a"], ["==2", "b"])).head.value).toBe(1);
  expect(study(layer(["<=1", "grey"], ["==2", "b"], [">=3", "grey"])).head).toBeUndefined();
});

it("tells a last value that is written as a range from a fallback", () => {
  expect(study(layer(["==1", "a"], [">=2", "b"])).tail.value).toBe(2);
  expect(study(layer(["==1", "a"], [">=1.5", "b"])).tail.value).toBe(2);
  expect(study(layer(["==1", "a"]), layer([">=2", "b"])).tail).toBeUndefined();
  expect(study(layer(["==1", "a"], [">=2", "grey"], ["<=0", "grey"])).tail).toBeUndefined();
});

it.each([
  ["waits for its exit time", (way) => (way.exitTime = 100)],
  ["needs another input too", (way) => way.conditions.push({ kind: "trigger", input: 1 })],
])("finds a value behind a range that %s", (_, change) => {
  const main = layer([">=1", "blob"], ["==2", "b"]);
  change(main.states[0].transitions[0]);
  expect(found(main)).toEqual(["2 b"]);
});

it("takes a value from the state that tells the most values apart", () => {
  const main = layer(["==1", "shortcut"], ["==1", "a"], ["==2", "b"]);
  main.states[1].transitions = main.states[0].transitions.splice(1);
  expect(found(main)).toEqual(["1 a", "2 b"]);
});
