import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildPack, VARIATIONS } from "../../fixtures/index.js";
import { realStarterBytes, sampleBytes } from "../../support/runtime.js";
import { describeShared } from "../../support/tools.js";
import { FADE_OUT, prepare } from "./rig.js";

const frame = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(1000 / 60, 1000 / 120, 1000 / 30) },
  { weight: 3, arbitrary: fc.integer({ min: 0, max: 60 }) },
  { weight: 1, arbitrary: fc.integer({ min: 60, max: 1500 }) },
);

const action = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant("show"), pick: fc.nat(1000) }) },
  {
    weight: 3,
    arbitrary: fc.record({ kind: fc.constantFrom("click", "hover", "hide", "replay", "color") }),
  },
  {
    weight: 6,
    arbitrary: fc.record({
      kind: fc.constant("step"),
      frames: fc.integer({ min: 1, max: 28 }),
      frame,
    }),
  },
);

const session = fc.record({
  observes: fc.boolean(),
  loadsAt: fc.nat(3),
  actions: fc.array(action, { maxLength: 25, size: "max" }),
  lastFrames: fc.array(frame, { minLength: 1, maxLength: 5 }),
});

async function endsOnLastIcon(bytes, iconOf, options) {
  const { pack, start } = await prepare(bytes, iconOf, undefined, options);
  const icons = Object.values(pack.icon);
  const property = fc.asyncProperty(session, async ({ observes, loadsAt, actions, lastFrames }) => {
    let wanted = 0;
    let colors = 0;
    const wrongEnds = [];
    // A pack with no state for the hidden icon only fades the last one out.
    const isShown = () => rig.shown() === wanted || (wanted === 0 && pack.openings[0] === FADE_OUT);
    const onMorphEnd = (icon = 0) => {
      if (icon !== wanted || !isShown()) wrongEnds.push({ icon, wanted, shown: rig.shown() });
    };
    const rig = await start({ observes, hover: pack.hover.Wake, onMorphEnd });
    const { controller, player } = rig;
    const perform = {
      show: ({ pick }) => controller.show((wanted = icons[pick % icons.length])),
      hide: () => ((wanted = 0), controller.hide()),
      replay: () => controller.replay(),
      color: () => controller.set({ color: 1 + (colors++ % 2) }),
      click: () => player.fire("ClickTrigger"),
      hover: () => player.set({ Hover: !player.inputs.Hover.value }),
      step: ({ frames, frame }) => rig.step(frames, frame),
    };
    const early = actions.slice(0, loadsAt).filter(({ kind }) => /show|hide|replay/.test(kind));
    for (const each of early) perform[each.kind](each);
    rig.connect();
    for (const each of actions.slice(loadsAt)) perform[each.kind](each);

    for (let count = 0; controller.morphing && count < 3000; count++) {
      rig.step(1, lastFrames[count % lastFrames.length] || 1);
    }
    expect(controller.morphing).toBe(false);
    expect(isShown()).toBe(true);
    rig.step(20, 100);
    expect(isShown()).toBe(true);
    expect(wrongEnds).toEqual([]);
    player.close();
  });
  await fc.assert(property, { seed: 20261220, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
}

/** The vendor's recipe loses 11 of these 30. */
async function keepsEverySecondChange(bytes, options) {
  const { start } = await prepare(bytes, undefined, undefined, options);
  for (const observes of [true, false]) {
    const shown = [];
    for (let gap = 1; gap <= 30; gap++) {
      const rig = (await start({ observes, icon: 1 })).connect().step(60);
      rig.controller.show(2);
      rig.step(gap).controller.show(3);
      shown.push(rig.step(60).shown());
    }
    expect(shown).toEqual(Array(30).fill(3));
  }
}

describe("the last show wins", () => {
  it.each(["starter", "core", "creator", "studio"])("on the %s sample", (name) =>
    endsOnLastIcon(sampleBytes(name)),
  );

  it.each([
    ["a slow open", { openMs: 900, closeMs: 100 }],
    ["a slow close", { openMs: 50, closeMs: 700 }],
    ["blends that cannot be interrupted", { mixMs: 250, earlyExit: false }],
    ["no ambient motion", { ambient: false }],
    ...Object.entries(VARIATIONS),
  ])("on a pack with %s", (_, options) => endsOnLastIcon(buildPack(options)));

  it("on a pack whose animation names say nothing", () => {
    const values = new Map();
    const animationName = ({ kind, index, value, usual }) => {
      if (kind === "icon" || usual === "zero_state_in") values.set(`Timeline ${index}`, value ?? 0);
      return `Timeline ${index}`;
    };
    return endsOnLastIcon(buildPack({ animationName }), (state) => values.get(state));
  });

  it("when long frames make each of several blends overrun", async () => {
    const { start } = await prepare(buildPack({ mixMs: 250, earlyExit: false }));
    const rig = (await start({ observes: false, icon: 2, hover: "Wake" })).connect();
    rig.player.set({ Hover: true });
    rig.step().controller.show(1);
    for (let pair = 0; pair < 20; pair++) rig.step(1, 534).step(1, 33);
    expect(rig.shown()).toBe(1);
  });

  it("1 to 30 frames after another", () => keepsEverySecondChange(sampleBytes("starter")));
});

describeShared("the last show wins on the real Starter pack", () => {
  it("after random calls", () => endsOnLastIcon(realStarterBytes()));
  it("1 to 30 frames after another", () => keepsEverySecondChange(realStarterBytes()));
});

async function winsWhenConverted(bytes) {
  await endsOnLastIcon(bytes, undefined, { convert: true });
  await keepsEverySecondChange(bytes, { convert: true });
}

describe("with convertInputs", () => {
  it("the last show wins on a sample", () => winsWhenConverted(sampleBytes("starter")));
});

describeShared("with convertInputs, on the real Starter pack", () => {
  it("the last show wins", () => winsWhenConverted(realStarterBytes()));
});
