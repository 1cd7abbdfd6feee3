// The exact calls that the controller makes, which its ports repeat.
import { describe, expect, it } from "vitest";
import { createController } from "../../../templates/core/controller.js";
import { skipToRest } from "../../../templates/core/rest.js";
import { wholeStyle } from "../../../templates/core/style.js";

const PACK = {
  icon: { Home: 1, Menu: 2 },
  color: { Red: 1, Blue: 2 },
  background: { None: 0 },
  hover: { Off: 0, Wake: 1 },
  hasHover: true,
  extraInputs: { Pulse: "trigger", Speed: "number" },
  triggeredInputs: [],
  timing: { triggerIgnored: 20, close: 30, open: 40, style: 0, overruns: 1 },
  openings: { 0: "zero", 1: "home_open", 2: "menu_open" },
};

/** A controller, and a machine that notes each call. `calls()` gives those since it was last asked. */
function start(options, pack) {
  const log = [];
  const setter = (type) => (name, value) => log.push(`${name}=${type(value)}`);
  const machine = {
    setNumber: setter(Number),
    setBoolean: setter(Boolean),
    fire: (name) => log.push(name),
  };
  const onMorphEnd = (icon) => log.push(`end:${icon}`);
  const controller = createController({ ...PACK, ...pack }, { onMorphEnd, ...options });
  /** Steps of 10 ms until `key` is false, and how many that took. */
  function framesWhile(key) {
    let frames = 0;
    for (; controller[key] && frames < 100; frames++) controller.advance(10);
    return frames;
  }
  return { controller, machine, framesWhile, calls: () => log.splice(0).join(" ") };
}

function atRest(options, pack) {
  const rig = start({ icon: 1, ...options }, pack);
  rig.controller.connect(rig.machine);
  rig.framesWhile("busy");
  rig.calls();
  return rig;
}

// prettier-ignore
it.each([
  // What the app asked for, what the machine shows, then the calls, the icon and the frames to rest.
  ["nothing", 0, "", undefined, 0],
  ["nothing", 2, "", 2, 0],
  ["hide", 0, "", undefined, 0],
  ["hide", 2, "IconIndex=0 ClickTrigger", undefined, 15],
  ["Menu", 0, "IconIndex=2 ClickTrigger", 2, 13],
  ["Menu", 2, "IconIndex=2 ClickTrigger", 2, 15],
])("after %s, connects to a machine that shows %i", (asked, shown, want, icon, frames) => {
  const { controller, machine, calls, framesWhile } = start();
  if (asked === "hide") controller.hide();
  else if (asked !== "nothing") controller.show(asked);
  expect(controller.morphing).toBe(asked === "Menu");
  controller.connect(machine, shown);
  expect([calls(), controller.icon, framesWhile("morphing")]).toEqual([want, icon, frames]);
});

describe("a morph", () => {
  const TRIGGERS = (count) => Array(count).fill("ClickTrigger").join(" ");

  // prettier-ignore
  it.each([
    ["repeats the trigger while the machine may ignore it", {}, [], 15, `${TRIGGERS(3)} end:2`],
    ["does not, if it never does", { triggerIgnored: 0 }, [], 13, "end:2"],
    ["allows for each frame that it can overrun by", { overruns: 2 }, [], 18, `${TRIGGERS(4)} end:2`],
    ["skips to the open when that is reported", {}, ["menu_open"], 6, "end:2"],
    ["does not for another icon's", {}, ["home_open", "zero"], 15, `${TRIGGERS(3)} end:2`],
  ])("%s", (_, timing, states, frames, want) => {
    const { controller, calls, framesWhile } = atRest({}, { timing: { ...PACK.timing, ...timing } });
    controller.show(2);
    expect(calls()).toBe("IconIndex=2 ClickTrigger");
    controller.observe(states);
    expect([framesWhile("morphing"), calls()]).toEqual([frames, want]);
  });

  it.each([
    ["closing", 5, 6],
    ["opening", 11, 4],
    ["at rest", 15, 0],
  ])("takes a report of its open only beforehand: %s", (_, before, after) => {
    const { controller, framesWhile } = atRest();
    controller.show(2);
    for (let frame = 0; frame < before; frame++) controller.advance(10);
    controller.observe(["menu_open"]);
    expect(framesWhile("morphing")).toBe(after);
  });

  it("is shorter from the zero state, unless another morph has just left it", () => {
    const { controller, calls, framesWhile } = atRest();
    controller.hide();
    framesWhile("morphing");
    controller.show(1);
    expect(framesWhile("morphing")).toBe(13);
    controller.hide();
    framesWhile("morphing");
    controller.show(1);
    controller.show(2);
    expect(framesWhile("morphing")).toBe(15);
    controller.hide();
    calls();
    controller.replay();
    expect(calls()).toBe("");
  });

  it("ends, with no call, when the machine is let go", async () => {
    const { controller, calls } = atRest();
    const settled = [];
    controller.show(2);
    controller.settled().then(() => settled.push("first"));
    await Promise.resolve();
    expect([settled, calls()]).toEqual([[], "IconIndex=2 ClickTrigger"]);
    controller.disconnect();
    await Promise.resolve();
    controller.show(1);
    controller.settled().then(() => settled.push("second"));
    await Promise.resolve();
    expect([settled, controller.morphing, calls()]).toEqual([["first", "second"], false, ""]);
  });

  it("can be skipped in a few steps, which the machine takes too", () => {
    const { controller } = atRest();
    const steps = [];
    controller.show(2);
    skipToRest(PACK, controller, (seconds) => steps.push(seconds));
    expect([controller.busy, steps]).toEqual([false, Array(6).fill(0.05)]);
    controller.show(1);
    skipToRest({ timing: { close: 300, open: 500, style: 0 } }, controller, (seconds) =>
      steps.push(seconds),
    );
    expect(steps.at(-1)).toBe(0.1);
  });
});

// prettier-ignore
it.each([
  ["the same style", (icon) => icon.set({ color: 1, hovered: false, inputs: undefined }), {}, "", 0],
  ["another", (icon) => icon.set({ color: 2, inputs: { Speed: 0.5, Other: undefined } }), {}, "ColorStyle=2 Speed=0.5", 8],
  ["a hover", (icon) => icon.set({ hovered: true }), {}, "Hover=true ColorStyle=1", 8],
  ["a hover that the pack lacks", (icon) => icon.set({ hovered: true }), { hasHover: false }, "", 0],
  ["a switch that is off, for an icon set", (icon) => icon.set({ gradient: false }), { artboards: {} }, "ColorStyle=1 GradientFill=0", 8],
  ["an extra trigger", (icon) => icon.fire("Pulse"), {}, "Pulse ColorStyle=1", 8],
])("sends %s", (_, call, pack, want, frames) => {
  const { controller, calls, framesWhile } = atRest({ color: 1 }, pack);
  call(controller);
  expect([calls(), framesWhile("busy")]).toEqual([want, frames]);
});

// prettier-ignore
it.each([
  [(icon) => icon.show(3), {}, "Invalid icon: 3. Use one of Home (1), Menu (2)."],
  [(icon) => icon.fire("Speed"), {}, 'Invalid trigger: "Speed". Use one of Pulse.'],
  [(icon) => icon.fire("Pulse"), { extraInputs: {} }, 'Invalid trigger: "Pulse". This pack has no extra triggers.'],
  [(icon) => icon.set({ inputs: { Speed: NaN } }), {}, "Invalid Speed: null. Use a number."],
  [(icon) => icon.set({ disabled: true }), { artboards: {} }, 'An icon set has no style "disabled".'],
])("refuses a wrong call (%#)", (call, pack, message) => {
  expect(() => call(start({}, pack).controller)).toThrow(new RangeError(message));
});

it("needs no callback, no machine before load, and no setBoolean", () => {
  const controller = createController(PACK, { hovered: true });
  const calls = [];
  controller.fire("Pulse");
  controller.show(1);
  controller.connect({
    setNumber() {},
    fire: (name) => calls.push(name),
    wake: () => calls.push("wake"),
  });
  skipToRest(PACK, controller, () => {});
  expect([...new Set(calls)]).toEqual(["wake", "ClickTrigger"]);
});

it("resets each part of a whole style that the options lack", () => {
  const { controller, calls } = atRest({ color: 2, hover: 1 });
  controller.set(wholeStyle({ hover: 1, icon: 2 }));
  expect(calls()).toBe(
    "ColorStyle=1 HoverStyle=1 BackgroundStyle=0 GradientFill=0 DisabledState=0",
  );
});
