// Times that are too short make the controller lose a change of icon.
import { expect, it } from "vitest";
import { movingTime } from "../../../generator/model/morph.js";
import { buildFile } from "../../fixtures/index.js";
import { artboard, layer, number, trigger } from "./machine.js";
import { readPack } from "./pack.js";

function read(...layers) {
  const inputs = [
    number("IconIndex"),
    trigger("ClickTrigger"),
    trigger("Other"),
    number("A"),
    number("B"),
  ];
  const board = artboard("Main", inputs, ...layers.map((ways) => layer(...ways)));
  return readPack(buildFile({ artboards: [board] }), { name: "custom" });
}

const OPENS = ["entry hub", "hub open IconIndex==1", "open idle after:100"];
const CLOSES = ["idle close ClickTrigger", "close hub after:30"];
const CYCLE = [...OPENS, ...CLOSES];
const SCALES = [
  "entry rest",
  "rest shrink ClickTrigger",
  "shrink grow after:70",
  "grow rest after:80",
];

// prettier-ignore
it.each([
  // How long the trigger is ignored, the close, the open, and the frames that they can overrun by.
  ["one cycle", [CYCLE], [100, 30, 100, 1]],
  ["a slower second icon", [[...CYCLE, "hub two IconIndex==2", "two idle after:150"]], [150, 30, 150, 1]],
  ["a slow state for a value that is no icon", [[...CYCLE, "hub odd IconIndex==-1", "odd idle after:900"]], [100, 30, 100, 1]],
  ["blends", [["entry hub", "hub open IconIndex==1 mix:120", "open idle after:100 mix:5", "idle hub ClickTrigger mix:7"]], [125, 7, 125, 1]],
  ["blends that can be interrupted", [["entry hub", "hub idle IconIndex==1 fade:120", "idle hub ClickTrigger fade:7"]], [0, 0, 0, 1]],
  ["an exit time before the close", [[...OPENS, "idle hub ClickTrigger after:40"]], [140, 0, 100, 1]],
  ["a hover that ignores the trigger", [[...CYCLE, "idle in Other", "in out after:20", "out idle after:25"]], [145, 30, 100, 2]],
  ["a hover that closes more slowly", [[...CYCLE, "idle hover Other", "hover slow ClickTrigger", "slow hub after:60"]], [100, 60, 100, 1]],
  ["a way back to the hub without the trigger", [[...CYCLE, "idle hub Other", "hub odd A==1 mix:900"]], [100, 30, 100, 1]],
  ["a hub and a rest that also move on by themselves", [[...CYCLE, "hub odd after:900", "idle in Other", "in hub after:20"]], [120, 30, 100, 1]],
  ["a detour that ends at rest", [[...CYCLE, "idle blink after:20", "blink idle after:5"]], [105, 30, 100, 1]],
  ["a close from the any-state, to a hub that moves on", [[...OPENS, "any hub ClickTrigger", "hub odd after:900", "any odd Other", "odd hub after:800"]], [0, 0, 100, 1]],
  ["a close from the any-state", [[...OPENS, "any close ClickTrigger mix:10", "close hub after:30 fade:90", "any odd Other mix:9"]], [10, 30, 100, 1]],
  ["the same beside a close of its own", [[...CYCLE, "any slow ClickTrigger", "slow hub after:60"]], [0, 60, 100, 1]],
  ["no close, where the manual's times are used", [OPENS], [200, 200, 100, 1]],
  ["icons from the any-state", [["any open IconIndex==1 mix:15"]], [15, 15, 15, 1]],
  ["the same, and a layer that scales them", [["any open IconIndex==1"], SCALES], [0, 0, 150, 1]],
  ["the same, and that layer's rest moves on by itself", [["any open IconIndex==1"], [...SCALES, "rest doze after:900"]], [0, 0, 150, 1]],
  ["the same, and a layer that only changes state", [["any open IconIndex==1"], ["any red ClickTrigger mix:90", "red blue Other", "blue red after:80"]], [0, 0, 0, 1]],
  ["an open that loops", [["entry hub", "hub a IconIndex==1", "a b after:1", "b a after:1"]], [200, 200, 16, 15]],
])("the morph of a machine with %s", async (_, layers, want) => {
  const { deaf, close, open, overruns } = (await read(...layers)).timing;
  expect([deaf, close, open, overruns]).toEqual(want);
});

it("a style takes as long as the slowest blend outside the icons' layer", async () => {
  const icons = ["any open IconIndex==1 mix:900"];
  expect((await read(icons, ["any a A==1 fade:300", "any b A==2"])).timing.style).toBe(300);
});

// prettier-ignore
it.each([
  [["any a A==1 B==0 ClickTrigger", "any b A==2 B==0 ClickTrigger"], ["A"]],
  [["entry a", "a b A==1 ClickTrigger", "b a A==2 ClickTrigger"], ["A"]],
  [["any a A==1 Other", "any b A==2"], []],
  [["any a IconIndex>1 ClickTrigger", "any b IconIndex>2 ClickTrigger"], []],
])("the inputs that wait for the trigger in %j are %j", async (ways, want) => {
  const icons = [...CYCLE, "idle hover B==1", "hover idle B==2"];
  expect((await read(icons, ways, SCALES)).triggeredInputs).toEqual(want);
});

it.each([
  [{}, 1, 500],
  [{ lastKey: 90 }, 1, 1000],
  [{ speed: 2 }, -2, 125],
  [{ speed: 0 }, 1, 500],
  [{ loops: true }, 1, 0],
])("an animation with %j, in a state of speed %i, moves for %i ms", (own, speed, want) => {
  const animation = { duration: 1000, lastKey: 30, fps: 60, speed: 1, ...own };
  expect(movingTime({ animation, speed })).toBe(want);
});
