import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildNaming, buildPack, packContents } from "../../packs/build/pack.js";
import { play, realStarterBytes, sampleBytes, samplePath } from "../support/runtime.js";
import { describeShared } from "../support/tools.js";

/** Changes to icon 2, then to icon 3 after 1 to 30 frames. Gives the gaps that lose the second. */
async function lostGaps(bytes) {
  const lost = [];
  for (let gap = 1; gap <= 30; gap++) {
    const player = await play(bytes);
    player.set({ IconIndex: 1 }).step(30);
    player.set({ IconIndex: 2 }).fire("ClickTrigger").step(gap);
    player.set({ IconIndex: 3 }).fire("ClickTrigger").step(60);
    if (player.icon() !== "cross") lost.push(gap);
    player.close();
  }
  return lost;
}
const DURING_OPEN = [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23];

describe.each([
  ["starter", 7, 15, 10],
  ["core", 20, 2, 2],
  ["creator", 30, 5, 5],
  ["studio", 50, 15, 10],
])("the %s sample", (pack, ...counts) => {
  const { icons, colors, backgrounds } = packContents({ pack });

  it("equals a fresh build (run `npm run packs` if not)", () => {
    expect(sampleBytes(pack).equals(buildPack({ pack }))).toBe(true);
    const naming = readFileSync(join(dirname(samplePath(pack)), "NAMING.md"), "utf8");
    expect(naming).toBe(buildNaming({ pack }));
  });

  it("has the manual's ranges, and is marked as a sample", async () => {
    expect([icons.length, colors.length, backgrounds.length]).toEqual(counts);
    const { artboard } = await play(sampleBytes(pack));
    expect(artboard.node("omnifx-codegen sample")).not.toBeNull();
  });

  it("reaches a state of its own for every value", async () => {
    const player = await play(sampleBytes(pack));
    player.step(30);
    for (const { value, stem } of icons) {
      const entered = player.set({ IconIndex: value }).fire("ClickTrigger").step(40);
      expect(entered).toEqual(expect.arrayContaining([`${stem}_open`, `${stem}_idle`]));
    }
    for (const { value, stem } of colors) {
      expect(player.set({ ColorStyle: value }).step(30)).toEqual([`color_${stem}`]);
    }
    for (const { value, stem } of backgrounds) {
      expect(player.set({ BackgroundStyle: value }).step(30)).toEqual([`BG_${value}_${stem}`]);
    }
    expect(player.set({ BackgroundStyle: 0 }).step()).toEqual(["BG_0"]);
    expect(new Set(icons.map(({ stem }) => stem)).size).toBe(icons.length);
  });

  it("loses a change that the vendor's recipe makes while an icon opens", async () => {
    expect(await lostGaps(sampleBytes(pack))).toEqual(DURING_OPEN);
  });
});

describeShared("the Starter sample beside the real Starter pack", () => {
  it("loses the same changes", async () => {
    expect(await lostGaps(realStarterBytes())).toEqual(DURING_OPEN);
  });

  it("enters the same states on the same frames, whatever is done to it", async () => {
    const players = [await play(sampleBytes("starter")), await play(realStarterBytes())];
    // Only the names of colours and backgrounds differ.
    const plain = (name) => name.replace(/^(color|BG_\d+)_.*/, "$1");
    let seed = 1;
    const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
    const moves = [
      (player, n) => player.set({ IconIndex: (n % 10) - 1 }),
      (player, n) => player.set({ IconIndex: n % 8 }).fire("ClickTrigger"),
      (player, n) => player.set({ ColorStyle: n % 17, BackgroundStyle: n % 12 }),
      (player, n) => player.set({ HoverStyle: n % 4 }),
      (player, n) => player.set({ GradientFill: n % 2, DisabledState: n % 3 ? 0 : 1 }),
      ({ machine }, n) => machine.pointerMove(n % 3 ? 64 : 0, 64, 0),
      ({ machine }) => [machine.pointerDown(64, 64, 0), machine.pointerUp(64, 64, 0)],
    ];
    for (let frame = 0; frame < 5000; frame++) {
      const [move, n] = [moves[below(moves.length * 6)], below(1000)];
      const [sample, real] = players.map((player) => {
        move?.(player, n);
        return player.step().map(plain);
      });
      expect(sample, `frame ${frame}`).toEqual(real);
    }
  });
});
