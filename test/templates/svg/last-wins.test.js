// The SVG icon's logic on a clock that the test turns.
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { SvgIcon } from "../../../templates/svg/controls.js";
import { FEW, svgApp } from "./site.js";

let pack;
let now = 0;
const waiting = [];

beforeAll(async () => {
  const app = svgApp({ flags: [...FEW, "--js"] });
  ({ pack } = await import(pathToFileURL(app.path("generated/pack/recording.js"))));
  vi.stubGlobal("requestAnimationFrame", (callback) => waiting.push(callback));
});
afterAll(() => vi.unstubAllGlobals());

function frame(milliseconds) {
  now += milliseconds;
  for (const callback of waiting.splice(0)) callback(now);
}

function start(options) {
  const seen = { ends: [] };
  const draw = (nodes) => (seen.text = JSON.stringify(nodes).replace(/omnifx-\w+-/g, ""));
  const icon = new SvgIcon(pack, { ...options, onMorphEnd: (each) => seen.ends.push(each) }, draw);
  return { icon, seen };
}

const style = fc.record(
  {
    color: fc.constantFrom("Red", "Blue", "teal", "#123456", undefined),
    background: fc.constantFrom(0, 1, 4),
    hover: fc.constantFrom(0, 1, 2, 3),
    hovered: fc.boolean(),
    gradient: fc.boolean(),
    disabled: fc.boolean(),
  },
  { requiredKeys: [] },
);
const call = fc.oneof(
  fc.tuple(fc.constant("show"), fc.constantFrom(2, 3, 7)),
  fc.tuple(fc.constantFrom("hide", "replay")),
  fc.tuple(fc.constant("set"), style),
);
const frames = fc.array(fc.constantFrom(0, 4, 16, 33, 120, 5000), { maxLength: 8 });

it("ends on the last icon and style, whatever came before, and then asks for no frame", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(call, frames), { minLength: 1 }), async (script) => {
      const { icon, seen } = start({ icon: 2 });
      const wanted = { icon: 2 };
      for (const [[name, value], lengths] of script) {
        icon[name](value);
        if (name !== "replay") Object.assign(wanted, name === "set" ? value : { icon: value });
        for (const length of lengths) {
          frame(length);
          expect(seen.text).not.toMatch(/NaN|null|undefined/);
        }
      }
      icon.set({ hovered: false });
      const settled = icon.settled();
      for (let left = 80; left > 0; left--) frame(16);
      await settled;

      expect([waiting.length, icon.morphing, icon.icon]).toEqual([0, false, wanted.icon]);
      expect(seen.ends.at(-1)).toBe(wanted.icon);
      expect(seen.text).toBe(start({ ...wanted, hovered: false }).seen.text);
    }),
    { seed: 1, numRuns: 200 },
  ));

it("opens only the last icon that is asked for while one closes", async () => {
  const [direct, changed] = [start({ icon: 2 }), start({ icon: 2 })];
  direct.icon.show(7);
  changed.icon.show(3);
  for (let count = 0; direct.icon.morphing; count++) {
    if (count === 6) changed.icon.show(7);
    frame(16);
    expect(changed.seen.text).toBe(direct.seen.text);
  }
  expect(changed.seen.ends).toEqual([7]);
});

it("lets go of those who wait when it is destroyed", async () => {
  const { icon, seen } = start({ icon: 2 });
  icon.show(7);
  const settled = icon.settled();
  icon.destroy();
  icon.show(3);
  await settled;
  frame(16);
  expect([waiting.length, seen.ends]).toEqual([0, []]);
});
