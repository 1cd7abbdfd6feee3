// Players under what real pages do to them.
/* global canvas, color, failure, loadImage, start */
import { beforeAll, describe, expect, it } from "vitest";
import { buildFile, everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { describeBrowser } from "../../../support/browser.js";
import { font, prepare } from "./page.js";

const underPolicy = (policy) => ({
  routes: {
    "/index.html": `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; ${policy}"><canvas width="200" height="200"></canvas><script type="module" src="/main.js"></script>`,
  },
});

describeBrowser("A player on a real page", () => {
  let open;
  beforeAll(async () => void (open = await prepare(everything(font))));
  const run = async (work, options) => (await open(options)).evaluate(work);

  it("draws a change while it is paused, and after its animation has ended", async () => {
    const colors = await run(async () => {
      const seen = [];
      for (const options of [{ autoplay: false }, { stateMachine: null, animation: "intro" }]) {
        const player = await start(options);
        while (player.rive.isPlaying) await frames();
        player.data.set("accent", "#00f");
        await frames(1);
        seen.push(color("accent"));
        player.destroy();
      }
      return seen;
    });
    expect(colors).toEqual(["0000ff", "0000ff"]);
  });

  it("plays an animation that has ended again", async () => {
    const playing = await run(async () => {
      const player = await start({ stateMachine: null, animation: "intro" });
      while (player.rive.isPlaying) await frames();
      player.play();
      await frames(1);
      return player.rive.playingAnimationNames;
    });
    expect(playing).toEqual(["intro"]);
  });

  it("rejects when the policy forbids its images, and plays under the documented one", async () => {
    const tryBoth = () => Promise.all([start, () => loadImage("/blue.png")].map(failure));
    const refused = expect.stringMatching(/cannot be decoded.*img-src blob:/);
    expect(await run(tryBoth, underPolicy(""))).toEqual([refused, refused]);
    expect(await run(tryBoth, underPolicy("img-src 'self' blob: data:"))).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("reports its first states, to a listener that is added as it resolves", async () => {
    const states = await run(async () => {
      const [seen, late] = [[], []];
      const player = await start();
      player.onState((state) => seen.push(state));
      await frames();
      player.onState((state) => late.push(state));
      await frames();
      return [seen.filter((state) => state === "level_medium"), late];
    });
    expect(states).toEqual([["level_medium"], []]);
  });

  it("changes its layout in place", async () => {
    const result = await run(async () => {
      canvas.style.width = "400px";
      const player = await start({ fit: "layout", layoutScaleFactor: 2, data: { score: 5 } });
      const widths = [player.rive.artboardWidth];
      for (const layout of [{ layoutScaleFactor: 4 }, { fit: undefined, alignment: "topLeft" }]) {
        player.setLayout(layout);
        await frames();
        widths.push(player.rive.artboardWidth);
      }
      const wrong = await failure(() => player.setLayout({ layoutScaleFactor: 0 }));
      return [widths, player.rive.layout.alignment, player.data.get("score"), wrong];
    });
    expect(result).toEqual([[200, 100, 200], "topLeft", 5, expect.stringContaining("above 0")]);
  });

  it("passes the file's options on from rive", async () => {
    const page = await open();
    const offered = await page.evaluate(async () => {
      const names = [];
      await start({
        rive: { enableRiveAssetCDN: false, assetLoader: ({ name }) => void names.push(name) },
      });
      await start({ rive: { enableRiveAssetCDN: true } });
      return names;
    });
    expect(offered).toContain("banner");
    await expect.poll(() => page.requests.filter((path) => path.startsWith("/cdn")).length).toBe(3);
  });

  it("leaves Rive's own listeners on a trigger and a list working", async () => {
    const heard = await run(async () => {
      const { data } = await start();
      const log = [];
      data.rive.trigger("refresh").on(() => log.push("Rive's trigger"));
      data.rive.list("items").on(() => log.push("Rive's list"));
      data.on("refresh", () => log.push("our trigger"));
      data.on("items", () => log.push("our list"));
      data.fire("refresh");
      data.set("items", data.get("items").slice(1));
      await frames();
      return log.sort();
    });
    expect(heard).toEqual(["Rive's list", "Rive's trigger", "our list", "our trigger"]);
  });

  it("hears of a shared instance's changes while it is off screen", async () => {
    const heard = await run(async () => {
      const one = await start();
      const far = document.body.appendChild(document.createElement("canvas"));
      far.style.cssText = "display:block;margin-top:5000px";
      const other = await start({ instance: one.data }, far);
      const scores = [];
      other.data.on("score", (score) => scores.push(score));
      await frames();
      one.data.set("score", 7);
      return scores;
    });
    expect(heard).toEqual([7]);
  });

  it("is never both focusable and hidden from screen readers", async () => {
    const hidden = await run(async () => {
      canvas.ariaHidden = "true";
      await start();
      const before = canvas.ariaHidden;
      // As Rive does for an artboard that takes focus.
      canvas.tabIndex = 0;
      await frames(1);
      return [before, canvas.ariaHidden];
    });
    expect(hidden).toEqual(["true", null]);
  });
});

describeBrowser("A file with a damaged image", () => {
  it("is refused, by the image's name", async () => {
    const assets = [{ type: "image", name: "logo", size: 8, bytes: new Uint8Array(40) }];
    const open = await prepare(buildFile({ assets, artboards: [{ name: "A" }] }));
    expect(await (await open()).evaluate(() => failure(start))).toMatch(
      /its image "logo" cannot be decoded/,
    );
  });
});

describe("A machine that leaves its entry state only for the default value", () => {
  const when = (value) => [["mode", "==", value]];
  const states = [
    { id: "entry", transitions: [{ to: "idle", when: when(0) }] },
    { id: "idle", transitions: [{ to: "busy", when: when(1) }] },
    { id: "busy", transitions: [{ to: "idle", when: when(0) }] },
  ];
  const machines = [
    { name: "M", inputs: [{ name: "mode", type: "number" }], layers: [{ name: "Mode", states }] },
  ];
  const bytes = buildFile({ artboards: [{ name: "A", machines }] });

  describeBrowser("in a player", () => {
    it("takes another as its first value", async () => {
      const result = await (
        await (
          await prepare(bytes)
        )()
      ).evaluate(async () => {
        const player = await start({ inputs: { mode: 1 } });
        const seen = [player.inputs.get("mode")];
        player.onState((state) => seen.push(state));
        await frames();
        return seen;
      });
      expect(result).toEqual([1, "idle", "busy"]);
    });
  });

  it("passes verify", () => {
    const app = makeApp({ "gate.riv": bytes, "NAMING.md": "0 = Idle\n1 = Busy\n" });
    expect(app.run("verify", "--riv", "gate.riv").stdout).toContain("Mode 2/2 passed");
  });
});
