// The controller on packs that are built differently from the real Starter pack.
import { describe, expect, it } from "vitest";
import { buildNaming, buildPack, VARIATIONS } from "../../fixtures/index.js";
import { typecheck } from "../../support/typescript.js";
import { prepare } from "./rig.js";

async function atRest(options, observes = true) {
  const { start } = await prepare(buildPack(options), undefined, buildNaming(options));
  const rig = (await start({ observes, icon: "Home" })).connect().step(90);
  rig.player.states.length = rig.ended.length = 0;
  return rig;
}

describe.each([true, false])("with reports of state changes: %s", (observes) => {
  it.each(Object.entries(VARIATIONS))(
    "a morph plays once, and in full, with %s",
    async (_, options) => {
      const rig = await atRest(options, observes);
      rig.controller.show("Menu");
      expect(rig.step(23).ended).toEqual([]);
      expect(rig.step(90).ended).toEqual([2]);
      expect(rig.player.states).toEqual([...new Set(rig.player.states)]);
      expect(rig.shown()).toBe(2);
    },
  );
});

it("commits a colour that needs the trigger, and plays no morph for a style that does not", async () => {
  const rig = await atRest({ needTrigger: ["ColorStyle"] });
  rig.controller.set({ disabled: true });
  expect(rig.step(60).player.states).toEqual(["disabled_on"]);
  rig.controller.set({ color: "Red" });
  expect(rig.step(60).player.states).toContain("color_red");
});

it("holds Hover while the app asks, and else leaves it to the file's listeners", async () => {
  const rig = await atRest({});
  const { controller, player } = rig;
  player.set({ Hover: true });
  controller.set({ hover: "Wake", hovered: undefined });
  expect(rig.step(20).player.states).toContain("home_hover");
  controller.set({ hovered: true });
  player.set({ Hover: false });
  expect(rig.step().player.inputs.Hover.value).toBe(true);
  controller.set({ hovered: false });
  expect(rig.step(20).player.states).toContain("home_idle");
  expect(player.inputs.Hover.value).toBe(false);
});

describe("extra inputs", () => {
  const options = { extraInputs: true };

  it("are set and fired", async () => {
    const rig = await atRest(options);
    rig.controller.fire("Pulse");
    rig.step(20).controller.set({ inputs: { StrokeWeight: "Bold", Loading: true } });
    expect(rig.step(20).player.states).toEqual(["pulse", "calm", "stroke_bold", "loading"]);
  });

  it.each([
    [{ Weight: 1 }, 'Invalid input: "Weight". Use one of StrokeWeight, Loading.'],
    [{ StrokeWeight: 4 }, "Invalid StrokeWeight: 4. Use one of Thin (1), Regular (2), Bold (3)."],
    [{ Loading: 1 }, "Invalid Loading: 1. Use a boolean."],
  ])("refuse %j", async (inputs, message) => {
    const { controller } = await atRest(options);
    expect(() => controller.set({ inputs })).toThrow(message);
  });

  it("are typed", async () => {
    const { app } = await prepare(buildPack(options), undefined, buildNaming(options));
    app.linkModules().write({
      "use.ts": `
        import { Icon, StrokeWeight } from "./generated/test/index.js";
        import { createController } from "./generated/test/controller.js";
        const icon = createController({ inputs: { StrokeWeight: StrokeWeight.Bold, Loading: true } });
        icon.fire("Pulse");
        // @ts-expect-error
        icon.fire("Loading");
        // @ts-expect-error
        icon.set({ inputs: { StrokeWeight: Icon.Home } });
        // @ts-expect-error
        icon.set({ inputs: { Pulse: true } });`,
    });
    expect(typecheck(app)).toBe("");
  });
});
