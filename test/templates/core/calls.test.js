import { beforeAll, describe, expect, it } from "vitest";
import { sampleBytes } from "../../support/runtime.js";
import { prepare } from "./rig.js";

let start, createController, generated;
beforeAll(
  async () => ({ start, createController, generated } = await prepare(sampleBytes("starter"))),
);

const opens = (rig) => rig.player.states.filter((state) => state.endsWith("_open"));

describe.each([true, false])("where state changes are reported: %s", (observes) => {
  const atRest = async (options) =>
    (await start({ observes, icon: "Home", ...options })).connect().step(60);

  it("leaves the zero state and opens the first icon once", async () => {
    const rig = await atRest();
    expect(opens(rig)).toEqual(["home_open"]);
    expect(rig.ended).toEqual([1]);
  });

  it("stays hidden without an icon", async () => {
    const rig = await atRest({ icon: undefined });
    expect([opens(rig), rig.ended, rig.controller.icon]).toEqual([[], [], undefined]);
  });

  it("morphs once for a show, and not at all for the icon already shown", async () => {
    const rig = await atRest();
    for (let frame = 0; frame < 90; frame++) rig.step().controller.show("Menu");
    expect(opens(rig)).toEqual(["home_open", "menu_open"]);
    expect(rig.ended).toEqual([1, 2]);
  });

  it("replays", async () => {
    const rig = await atRest();
    rig.controller.replay();
    expect(opens(rig.step(90))).toEqual(["home_open", "home_open"]);
  });

  it("hides, and comes back with one open", async () => {
    const rig = await atRest();
    rig.controller.hide();
    expect(rig.step(60).shown()).toBe(0);
    rig.controller.show(2);
    expect(opens(rig.step(60))).toEqual(["home_open", "menu_open"]);
    expect(rig.ended).toEqual([1, undefined, 2]);
  });

  it("tells of the end of a morph soon after it, and never before", async () => {
    const rig = await atRest();
    rig.controller.show(2);
    const settled = rig.controller.settled().then(() => "settled");
    let frames = 0;
    while (rig.controller.morphing && frames++ < 100) rig.step();
    expect(rig.player.states).toContain("menu_idle");
    expect(frames).toBeLessThanOrEqual(observes ? 27 : 42);
    expect(await settled).toBe("settled");
  });
});

describe("style", () => {
  const inputs = ({ player }) =>
    ["ColorStyle", "BackgroundStyle", "HoverStyle", "GradientFill", "DisabledState"].map(
      (name) => player.inputs[name].value,
    );

  it("applies what was set before load, keeps what is left out, and resets undefined", async () => {
    const rig = await start({ color: "Blue", hover: 3 });
    rig.controller.set({ background: 2, gradient: true, disabled: true });
    expect(inputs(rig.connect())).toEqual([5, 2, 3, 1, 1]);
    rig.controller.set({ color: undefined, hover: undefined, gradient: undefined });
    expect(inputs(rig)).toEqual([1, 2, 0, 0, 1]);
  });

  it("starts with the first colour, not that of the zero state", async () => {
    const rig = await start({ create: generated.createController });
    expect(inputs(rig.connect())).toEqual([1, 0, 0, 0, 0]);
  });

  it("holds hover off while it is not allowed", async () => {
    const rig = (await start({ hover: "Scale" })).connect();
    rig.controller.allowHover(false);
    rig.controller.set({ hover: "Wake" });
    expect(rig.player.inputs.HoverStyle.value).toBe(0);
    rig.controller.allowHover(true);
    expect(rig.player.inputs.HoverStyle.value).toBe(1);
  });

  it("keeps the controller busy for the whole blend, which starts as the next frame ends", async () => {
    const rig = (await start()).connect().step(60);
    expect(rig.controller.busy).toBe(false);
    rig.controller.set({ background: 2 });
    expect(rig.step(4, 100).controller.busy).toBe(true);
    expect(rig.step(1, 100).controller.busy).toBe(false);
  });

  it("applies nothing of a call with one bad value", async () => {
    const rig = (await start({ color: 1 })).connect();
    expect(() => rig.controller.set({ color: 2, background: 99 })).toThrow(RangeError);
    expect(inputs(rig)).toEqual([1, 0, 0, 0, 0]);
  });
});

describe("plain JavaScript", () => {
  const icons = "Home (1), Menu (2), Cross (3), Add (4), Download (5), Checkmark (6), Heart (7)";

  it.each([8, 0, 1.5, NaN, "2", "menu", "toString", "__proto__", undefined, null])(
    "cannot show %s",
    (bad) => {
      expect(() => createController().show(bad)).toThrow(icons);
    },
  );

  it.each([
    [{ color: 16 }, /color: 16.*Red \(3\)/],
    [{ hover: "Spin" }, /hover: "Spin".*Heartbeat \(3\)/],
    [{ gradient: "yes" }, /gradient: "yes".*false.*true/],
    [{ colour: 1 }, /colour.*color/],
  ])("cannot set %j", (style, message) => {
    expect(() => createController().set(style)).toThrow(message);
  });

  it("cannot start with a bad icon", () => {
    expect(() => createController({ icon: "Rocket" })).toThrow(icons);
  });
});
