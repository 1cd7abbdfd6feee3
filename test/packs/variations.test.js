import { expect, it } from "vitest";
import { buildNaming, buildPack } from "../../packs/build/pack.js";
import { listOf, play } from "../support/runtime.js";

/** A variation, at rest on the icon with this value. */
async function showing(IconIndex, options) {
  const player = await play(buildPack(options));
  player.set({ IconIndex }).step(120);
  return player;
}

function framesToMorph(player) {
  player.set({ IconIndex: 4 }).fire("ClickTrigger");
  return listOf(200, () => player.step()).findIndex((names) => names.includes("add_idle"));
}

it("builds many icons, padded to a size", async () => {
  const options = { icons: 120, padTo: 1_000_000 };
  expect(buildPack(options).length / options.padTo).toBeCloseTo(1, 1);
  expect((await showing(102, options)).icon()).toBe("menu_3");
  expect(buildNaming(options)).toContain("| 102 | Menu 3 |");
});

it("names animations as asked", async () => {
  const { states } = await showing(1, { animationName: ({ index }) => `Timeline ${index}` });
  expect(new Set(states.map((name) => name.replace(/\d+/, "n")))).toEqual(new Set(["Timeline n"]));
});

it("takes other durations, and mixes that cannot be left early", async () => {
  expect(framesToMorph(await showing(1))).toBe(24);
  expect(framesToMorph(await showing(1, { openMs: 500, closeMs: 100 }))).toBeOneOf([36, 37]);
  expect(framesToMorph(await showing(1, { mixMs: 300, earlyExit: false }))).toBeGreaterThan(50);
});

it.each([
  ["click", false],
  ["down", true],
])("with the listener %s, a press alone morphs: %s", async (listener, morphs) => {
  const player = await showing(1, { listener });
  player.machine.pointerDown(64, 64, 0);
  expect(player.step(2).includes("home_close")).toBe(morphs);
});

it("comes to rest only without the ambient loops", async () => {
  expect((await showing(1)).machine.advanceAndApply(0.1)).toBe(true);
  expect((await showing(1, { ambient: false })).machine.advanceAndApply(0.1)).toBe(false);
});

it("leaves out an input, its conditions or the marker", async () => {
  const options = { missingInputs: ["Hover"], untestedInputs: ["ColorStyle"], marker: false };
  const player = await showing(1, options);
  expect(player.inputs).not.toHaveProperty("Hover");
  expect(player.set({ ColorStyle: 3 }).step(30)).toEqual([]);
  expect(player.artboard.node("omnifx-codegen sample")).toBeNull();
});

it("redirects, drops and renumbers icons", async () => {
  expect((await showing(3, { redirectIcons: { 3: 5 } })).icon()).toBe("download");
  expect((await showing(3, { dropIcons: [3] })).icon()).toBeUndefined();
  expect((await showing(4, { dropIcons: [3] })).icon()).toBe("add");
  expect((await showing(9, { renumberIcons: { 7: 9 } })).icon()).toBe("heart");
});
