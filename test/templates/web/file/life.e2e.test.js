/* global canvas, color, failure, ink, loadFont, setFallbackFonts, start */
import { beforeAll, expect, it } from "vitest";
import { awkward, everything, recursive } from "../../../fixtures/index.js";
import { describeBrowser } from "../../../support/browser.js";
import { describeIf } from "../../../support/tools.js";
import { font, prepare } from "./page.js";

const count = (page, path) => page.requests.filter((each) => each === path).length;

describeBrowser("the life of a player", () => {
  let open;
  beforeAll(async () => void (open = await prepare(everything())));

  it("shares one parse, and frees it with the last player", async () => {
    const page = await open();
    const freed = await page.evaluate(async () => {
      const other = () => document.body.appendChild(document.createElement("canvas"));
      const first = await Promise.all([start(), start({ artboard: "Card" }, other())]);
      const { riveFile } = first[0].rive;
      for (const player of first) player.destroy();
      // As under StrictMode, or when a component moves.
      const again = await start();
      await frames();
      const states = [again.rive.riveFile === riveFile, riveFile.destroyed, color("accent")];
      again.destroy();
      await frames();
      return [...states, riveFile.destroyed, again.rive.destroyed];
    });
    expect(freed).toEqual([true, false, "ff0000", true, true]);
    expect([count(page, "/file.riv"), page.noise, page.outside]).toEqual([1, [], []]);
  });

  it("keeps apart players whose assets differ", async () => {
    const page = await open();
    const colors = await page.evaluate(async () => {
      const assets = (photo) => ({ photo, Body: null, Caption: null, voice: null });
      const other = () => document.createElement("canvas");
      await start({ assets: assets("/yellow.png") }, other());
      await start({ assets: assets("/blue.png") });
      await start({ assets: assets("/blue.png") }, other());
      await frames();
      return color("photo");
    });
    expect([colors, count(page, "/blue.png"), page.noise]).toEqual(["0000ff", 1, []]);
  });

  it("can be aborted at any moment of its load, and leaves nothing behind", async () => {
    const page = await open();
    const { outcomes, listeners, freed } = await page.evaluate(async () => {
      const keeper = await start({}, document.createElement("canvas"));
      const { riveFile } = keeper.rive;
      let listeners = 0;
      for (const target of [window, document, canvas]) {
        const live = new Map();
        const track = (method, change) => {
          const original = target[method];
          target[method] = (type, listener, ...rest) => {
            const ofType = live.get(type) ?? live.set(type, new Set()).get(type);
            listeners -= ofType.size;
            ofType[change](listener);
            listeners += ofType.size;
            original.call(target, type, listener, ...rest);
          };
        };
        track("addEventListener", "add");
        track("removeEventListener", "delete");
      }
      const outcomes = new Set();
      for (let ticks = 0; ticks < 30; ticks++) {
        const aborter = new AbortController();
        const outcome = failure(() => start({ signal: aborter.signal }));
        for (let tick = 0; tick < ticks; tick++) await null;
        aborter.abort();
        outcomes.add((await outcome)?.split(":")[0] ?? "loaded");
        await new Promise((done) => setTimeout(done));
      }
      const aborter = new AbortController();
      const fetching = failure(() => start({ src: "/file.riv?again", signal: aborter.signal }));
      aborter.abort();
      outcomes.add((await fetching).split(":")[0]);
      keeper.destroy();
      await frames();
      return { outcomes: [...outcomes], listeners, freed: riveFile.destroyed };
    });
    expect([outcomes, listeners, freed, page.noise]).toEqual([
      ["AbortError", "loaded"],
      0,
      true,
      [],
    ]);
  });

  it("survives a listener that throws or destroys it, and calls after that", async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const { inputs, events, data, text, destroy, play } = await start();
      const heard = [];
      data.on("score", (score) => heard.push(score));
      events.on("Pinged", () => {
        throw new Error("From the app");
      });
      events.on("Purchased", destroy);
      events.on("Purchased", () => heard.push("late"));
      for (const trigger of ["ping", "buy"]) {
        data.set("score", trigger.length);
        inputs.fire(trigger);
        await frames();
      }
      data.set("score", 9);
      inputs.fire("ping");
      text.set("headline", "Gone");
      data.on("refresh", () => {})();
      play();
      destroy();
      await frames();
      return [heard, data.get("score")];
    });
    expect([result, page.noise]).toEqual([[[4, 3], 3], ["From the app"]]);
  });

  it("rejects with the cause, and can try again", async () => {
    const page = await open();
    const errors = await page.evaluate(async () => {
      const assets = { photo: null, Body: null, Caption: null, voice: null };
      const attempts = [
        { src: "/gone.riv" },
        { src: "/index.html" },
        { assets: { ...assets, photo: "/gone.png" } },
        { assets: { ...assets, photo: "/voice.wav" } },
        { assets: { ...assets, Body: new Uint8Array(9) } },
        { assets },
      ];
      const errors = [];
      for (const options of attempts) errors.push(await failure(() => start(options)));
      return errors;
    });
    expect(errors).toEqual([
      "Error: Could not load /gone.riv: HTTP 404",
      expect.stringContaining("Could not load /index.html: not a Rive file"),
      "Error: Could not load /gone.png: HTTP 404",
      expect.stringMatching(/^Error: Could not load \/voice.wav: .*decoded/),
      "Error: Could not load the font: not a TrueType or OpenType font",
      undefined,
    ]);
  });

  it("rests off screen and when told to, and shows the latest values on its return", async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const player = await start({ autoplay: false });
      const runs = async () => {
        await frames();
        const before = player.rive.frameCount;
        await frames();
        return player.rive.frameCount > before;
      };
      const log = [await runs(), player.paused];
      player.play();
      log.push(await runs());
      canvas.style.marginTop = "5000px";
      log.push(await runs(), player.paused);
      player.inputs.set("level", 3);
      player.pause();
      player.play();
      log.push(await runs());
      canvas.style.marginTop = "";
      log.push(await runs(), color("level"));
      player.pause();
      player.play();
      log.push(await runs());
      player.pause();
      return [...log, await runs(), player.paused];
    });
    expect(result).toEqual([
      false,
      true,
      true,
      false,
      false,
      false,
      true,
      "0000ff",
      true,
      false,
      true,
    ]);
  });

  it("is sharp, lays the artboard out in CSS pixels, and lets a tap click its button", async () => {
    const page = await open({
      body: '<button onclick="window.clicked = true"><canvas style="width:120px;height:80px"></canvas></button>',
      context: { deviceScaleFactor: 2, hasTouch: true },
    });
    const sizes = await page.evaluate(async () => {
      const { rive } = await start({ fit: "layout" });
      const size = () => [canvas.width, canvas.height, rive.artboardWidth, rive.artboardHeight];
      const before = size();
      canvas.style.width = "150px";
      await frames();
      return [before, size(), rive.isTouchScrollEnabled];
    });
    expect(sizes).toEqual([[240, 160, 120, 80], [300, 160, 150, 80], true]);
    await page.tap("canvas");
    expect(await page.evaluate(() => window.clicked)).toBe(true);
  });

  describeIf("a system font", font, "fonts", () => {
    it("come from an asset or a property", async () => {
      const page = await open();
      const inks = await page.evaluate(async () => {
        const bare = await start();
        await frames();
        const inks = [ink("headline"), ink("title")];
        bare.data.set("typeface", await loadFont("/font.ttf"));
        await frames();
        inks.push(ink("headline"), ink("title"));
        bare.destroy();
        await start({ assets: { Body: "/font.ttf", photo: null, Caption: null, voice: null } });
        return [...inks, ink("headline")].map((pixels) => pixels > 50);
      });
      expect([inks, page.noise]).toEqual([[false, false, false, true, true], []]);
    });

    it("fall back for a character that a font lacks", async () => {
      const page = await open({ routes: { "/narrow.ttf": withoutCharacters(font) } });
      const pictures = await page.evaluate(async () => {
        async function draw(Body) {
          const player = await start({ assets: { Body, photo: null, Caption: null, voice: null } });
          await frames();
          player.destroy();
          return ink("headline");
        }
        const [whole, lacking] = [await draw("/font.ttf"), await draw("/narrow.ttf")];
        await setFallbackFonts(["/font.ttf"]);
        return { whole, lacking, mended: await draw("/narrow.ttf") };
      });
      expect(pictures.lacking).not.toBe(pictures.whole);
      expect(pictures.mended).toBe(pictures.whole);
    });
  });
});

/** A font with its character map renamed away, so that it has a glyph for nothing. */
function withoutCharacters(bytes) {
  const copy = Buffer.from(bytes);
  copy.write("cmaq", copy.indexOf("cmap"));
  return copy;
}

describeBrowser("a player of an unusual file", () => {
  it("follows a recursive view model, and refuses what would overflow Rive's stack", async () => {
    const page = await (await prepare(recursive()))();
    const result = await page.evaluate(async () => {
      const { data, createInstance } = await start();
      const log = [];
      data.on("next/next/next/next/value", (value) => log.push(value));
      const beyond = [data.get("next/next/next"), data.get("next/next/next/value")];
      const errors = [
        await failure(() => data.set("next/next/next/value", 1)),
        await failure(() => createInstance("Ping", null)),
        await failure(() => data.set("next", data)),
        await failure(() => data.set("next/next/next", data.get("next"))),
        await failure(() => data.set("next/children", [data])),
      ];
      data.set("next/next", createInstance("Node"));
      data.set("next/next/next/next/value", 4);
      await frames();
      return { beyond, log, errors };
    });
    expect(result).toEqual({
      beyond: [undefined, undefined],
      log: [0, 4],
      errors: [
        expect.stringContaining("is not set"),
        expect.stringContaining("cannot be blank"),
        ...Array(3).fill(expect.stringContaining("would hold itself")),
      ],
    });
    expect(page.noise).toEqual([]);
  });

  it("reaches things by awkward names", async () => {
    const names = ["__proto__", "constructor", "yes/no", "*/", "line\nbreak", "日本語", "", "1"];
    const page = await (await prepare(awkward(names)))();
    const result = await page.evaluate(async () => {
      const { inputs, text, data, events, destroy } = await start();
      let payload;
      events.on("Payload", ({ properties }) => (payload = Object.entries(properties).sort()));
      inputs.set("__proto__", 1);
      inputs.set("constructor", true);
      inputs.set("line\nbreak/__proto__", 2);
      inputs.fire("fire");
      text.set("yes/no", "a");
      text.set("日本語/class", "b");
      data.set("__proto__", 3);
      await frames();
      const values = [
        ...["__proto__", "constructor", "line\nbreak/__proto__"].map(inputs.get),
        ...["yes/no", "日本語/class"].map(text.get),
        data.get("__proto__"),
      ];
      destroy();
      const { rive } = await start({ stateMachine: "" });
      const unnamed = await failure(() => start({ artboard: "" }));
      return { values, payload, machines: rive.playingStateMachineNames, unnamed };
    });
    expect(result).toMatchObject({
      values: [1, true, 2, "a", "b", 3],
      machines: [""],
      unnamed: expect.stringContaining("without a name"),
    });
    expect(result.payload).toContainEqual(["constructor", "constructor"]);
    expect(page.noise).toEqual([]);
  });
});
