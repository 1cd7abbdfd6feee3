/* global difference, icon, mount, pixels, preload, startDirectly */
import { beforeAll, expect, it } from "vitest";
import { complaints } from "../../components/site.js";
import { describeBrowser } from "../../../support/browser.js";
import { ALL, CANVAS, downloads, site, SMOOTHING } from "./page.js";

const DIRECT_USE = `
import { RuntimeLoader } from "@rive-app/canvas";
window.startDirectly = async () => Boolean(await RuntimeLoader.awaitInstance());`;

const IN_BUTTON = `<p>Text</p><button style="padding:40px">${CANVAS}</button>`;

describeBrowser("An icon with stills", () => {
  let open, scripts;
  beforeAll(async () => void ({ open, scripts } = await site()));

  it("keeps Rive out of the entry chunk, though the app calls configureRuntime", async () => {
    const page = await open();
    const hasRive = (path) => scripts[path]?.includes('unpkg.com/".concat');
    expect(Object.keys(scripts).some(hasRive)).toBe(true);
    expect(page.requests.filter(hasRive)).toEqual([]);
  });

  it("gives the configured WebAssembly to an app that starts Rive by itself", async () => {
    const page = await (await site({ more: DIRECT_USE })).open();
    expect(await page.evaluate(() => startDirectly())).toBe(true);
    expect(page.requests).toContain("/rive.wasm");
    expect(complaints(page)).toEqual([]);
  });

  it("follows show and set at once while the pack is on its way", async () => {
    const page = await open({ routes: { "/pack.riv": () => new Promise(() => {}) } });
    const changes = await page.evaluate(async () => {
      const icon = mount();
      await frames(2);
      const steps = [
        () => icon.show("Menu"),
        () => icon.set({ color: "Red" }),
        () => icon.set({ background: 2 }),
        () => icon.set({ disabled: true }),
      ];
      return steps.map((step) => {
        const before = pixels();
        step();
        return difference(before, pixels()) > 0.1 && pixels().some(Boolean);
      });
    });
    expect(changes).toEqual([true, true, true, true]);
  });

  it("stays, and still follows show, when loading fails", async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const icon = mount({ src: "/missing.riv" });
      const error = await icon.ready.catch(({ message }) => message);
      const home = pixels();
      icon.show("Menu");
      return [error, home.some(Boolean), pixels().some(Boolean), difference(home, pixels()) > 0.1];
    });
    expect(result).toEqual([expect.stringContaining("/missing.riv"), true, true, true]);
  });

  it("hands over to Rive with no blank frame, no opening morph and no layout shift", async () => {
    const page = await open({ context: { deviceScaleFactor: 2 } });
    const result = await page.evaluate(async () => {
      const canvas = document.querySelector("canvas");
      const box = JSON.stringify(canvas.getBoundingClientRect());
      const icon = mount({ freeze: true });
      await frames(2);
      const still = pixels();
      let worst = 0;
      for (let after = 0; after < 40; after += icon.rive ? 1 : 0) {
        await frames(1);
        // What the browser paints is known only after every callback of the frame.
        await new Promise(setTimeout);
        worst = Math.max(worst, difference(still, pixels()));
      }
      return { worst, moved: JSON.stringify(canvas.getBoundingClientRect()) !== box };
    });
    expect(result.worst).toBeLessThan(SMOOTHING);
    expect(result.moved).toBe(false);
    expect(complaints(page)).toEqual([]);
  });

  it("is drawn below the fold, where a printer finds it, without loading", async () => {
    const page = await open({ body: `<div style="height:5000px"></div>${CANVAS}` });
    await page.evaluate(() => void mount());
    await page.emulateMedia({ media: "print" });
    expect(await page.evaluate(() => frames(5).then(() => pixels().some(Boolean)))).toBe(true);
    expect(downloads(page)).toEqual([]);
  });

  it("is painted in the end on a page with hundreds", async () => {
    const page = await open({ body: `<div style="height:5000px"></div>${CANVAS.repeat(150)}` });
    await page.evaluate(() =>
      document.querySelectorAll("canvas").forEach((each) => mount({}, each)),
    );
    const drawn = () =>
      [...document.querySelectorAll("canvas")].filter((each) => pixels(each).some(Boolean)).length;
    await expect.poll(() => page.evaluate(drawn), { timeout: 60_000 }).toBe(150);
  });

  it("works under the documented content security policy", async () => {
    const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
    const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}"><canvas width="96" height="96"></canvas><script type="module" src="/main.js"></script>`;
    const page = await open({ routes: { "/index.html": html } });
    const drawn = await page.evaluate(async () => {
      const icon = mount({ load: "interaction" });
      await frames(2);
      const before = pixels().some(Boolean);
      icon.show("Menu");
      await icon.ready;
      return before;
    });
    expect([drawn, complaints(page)]).toEqual([true, []]);
  });

  const TOUCHES = {
    "a pointer on its button": (page) => page.hover("button", { position: { x: 5, y: 5 } }),
    "focus on its button": (page) => page.keyboard.press("Tab"),
    "a change of icon": (page) => page.evaluate(() => icon.show("Menu")),
    "preload()": (page) => page.evaluate(() => preload({ src: "/pack.riv" })),
  };

  it.each(Object.keys(TOUCHES))('with load: "interaction" fetches on %s', async (touch) => {
    const page = await open({ body: IN_BUTTON });
    await page.evaluate(() => ((window.icon = mount({ load: "interaction" })), frames(20)));
    expect(downloads(page)).toEqual([]);
    await TOUCHES[touch](page);
    await page.evaluate(() => icon.ready);
    expect(downloads(page)).toEqual(ALL);
  });

  it('with load: "interaction" keeps the first change, and reports its end once', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const ends = [];
      const icon = mount({ load: "interaction", freeze: true, onMorphEnd: (to) => ends.push(to) });
      await frames(5);
      icon.show("Menu");
      const still = pixels();
      await icon.settled();
      await frames(5);
      return { ends, change: difference(still, pixels()) };
    });
    expect(result.ends).toEqual([2]);
    expect(result.change).toBeLessThan(SMOOTHING);
  });

  it('with load: "idle" waits for the page to load', async () => {
    let release;
    const slow = new Promise((resolve) => (release = resolve));
    const html = `<img src="/slow.png">${CANVAS}<script type="module" src="/main.js"></script>`;
    const page = await open({ routes: { "/slow.html": html, "/slow.png": () => slow } });
    await page.goto(`${page.url()}slow.html`, { waitUntil: "domcontentloaded" });
    await page.evaluate(() => ((window.icon = mount({ load: "idle" })), frames(20)));
    expect(downloads(page)).toEqual([]);
    release();
    await page.evaluate(() => icon.ready);
    expect(downloads(page)).toEqual(ALL);
  });

  it("names the valid moments when load is wrong", async () => {
    const page = await open();
    await expect(page.evaluate(() => mount({ load: "never" }))).rejects.toThrow(
      'Invalid load: "never". Use one of visible, idle, interaction.',
    );
  });
});
