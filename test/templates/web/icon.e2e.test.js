/* global Icon, icon, mount, rive */
import { beforeAll, expect, it } from "vitest";
import { buildPack, everything } from "../../fixtures/index.js";
import { describeBrowser } from "../../support/browser.js";
import { realStarterBytes, sampleBytes } from "../../support/runtime.js";
import { describeShared } from "../../support/tools.js";
import { CANVAS, site } from "./page.js";

async function goesFromHomeToMenu(open) {
  const page = await open();
  await page.evaluate(() => (window.icon = mount({ icon: Icon.Home, freeze: true })).settled());
  const home = await page.locator("canvas").screenshot();
  await page.evaluate(() => (icon.show(Icon.Menu), icon.settled()));
  const menu = await page.locator("canvas").screenshot();
  expect(await page.evaluate(() => icon.log.opens())).toEqual(["home_open", "menu_open"]);
  expect(await page.evaluate(() => icon.log.inked())).toBeGreaterThan(200);
  expect(menu.equals(home)).toBe(false);
  expect([page.outside, page.noise]).toEqual([[], []]);
}

describeBrowser("createIcon", () => {
  let open;
  beforeAll(async () => void (open = await site()));

  it("goes from Home to Menu, with no request leaving the machine", () => goesFromHomeToMenu(open));

  describeShared("with the real Starter pack", () => {
    it("goes from Home to Menu", async () => goesFromHomeToMenu(await site(realStarterBytes())));
  });

  it("shows the last icon asked for before load", async () => {
    const page = await open();
    const opens = await page.evaluate(async () => {
      const icon = mount();
      icon.show("Menu");
      icon.show("Heart");
      await icon.settled();
      return icon.log.opens();
    });
    expect(opens).toEqual(["heart_open"]);
  });

  it("wins over the cycle that a click on the canvas began", async () => {
    const page = await open();
    await page.evaluate(async () => {
      await (window.icon = mount()).settled();
      icon.rive.on("statechange", ({ data }) => data.includes("home_open") && icon.show("Menu"));
    });
    await page.locator("canvas").click();
    await page.waitForFunction(() => icon.log.states.includes("menu_idle"));
    expect(await page.evaluate(() => icon.log.opens())).toEqual([
      "home_open",
      "home_open",
      "menu_open",
    ]);
  });

  it("keeps a show made while the app has paused it in mid-morph", async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const icon = mount();
      await icon.ready;
      await frames(1);
      icon.rive.pause();
      icon.show("Add");
      for (let count = 0; count < 60; count++) await frames(1).then(() => icon.rive.drawFrame());
      const whilePaused = [icon.rive.isPaused, icon.morphing];
      icon.rive.play();
      await icon.settled();
      return [whilePaused, icon.log.opens().at(-1)];
    });
    expect(result).toEqual([[true, true], "add_open"]);
  });

  it("fetches and parses once for many icons, and again for none that come later", async () => {
    const page = await open({ body: CANVAS.repeat(6) });
    const parses = await page.evaluate(async () => {
      const { init } = rive.RiveFile.prototype;
      let parses = 0;
      rive.RiveFile.prototype.init = function () {
        return (parses++, init.call(this));
      };
      for (const src of ["/pack.riv", new URL("pack.riv", location.href)]) {
        const icons = [...document.querySelectorAll("canvas")].map((each) => mount({ src }, each));
        await Promise.all(icons.map((icon) => icon.settled()));
        if (icons.some((icon) => icon.log.inked() === 0)) throw new Error("An icon is blank.");
        for (const icon of icons) icon.destroy();
      }
      return parses;
    });
    expect([parses, page.requests.filter((path) => path === "/pack.riv").length]).toEqual([1, 1]);
    expect(page.noise).toEqual([]);
  });

  it.each([
    ["a 404", undefined, /pack\.riv: HTTP 404/],
    ["a page in place of the file", "<!doctype html>", /pack\.riv: not a Rive file/],
    ["a cut-off file", sampleBytes("starter").subarray(0, 5001), /Could not load \/pack\.riv: \w/],
    ["a file without the artboard", everything(), /pack\.riv: .*artboard/],
    [
      "a file without an input",
      buildPack({ missingInputs: ["ColorStyle"] }),
      /lacks the inputs ColorStyle/,
    ],
  ])("rejects ready with the cause for %s", async (_, content, cause) => {
    const page = await open({ routes: { "/pack.riv": content } });
    const message = await page.evaluate(() => mount().ready.catch((error) => error.message));
    expect(message).toMatch(cause);
  });

  it("tries a failed src again, and logs an error that nobody handles", async () => {
    let calls = 0;
    const page = await open({
      routes: { "/pack.riv": () => (calls++ > 0 ? sampleBytes("starter") : undefined) },
    });
    await page.evaluate(() => mount().settled());
    await expect.poll(() => page.noise.join()).toMatch(/Could not load \/pack\.riv: HTTP 404/);
    expect(await page.evaluate(() => mount().ready.then(() => "loaded"))).toBe("loaded");
  });

  it("warns once of a file other than the one generated from, and plays it", async () => {
    const page = await open({
      body: CANVAS.repeat(2),
      routes: { "/pack.riv": sampleBytes("core") },
    });
    await page.evaluate(() =>
      Promise.all(
        [...document.querySelectorAll("canvas")].map((each) => mount({}, each).settled()),
      ),
    );
    expect(page.noise).toEqual([expect.stringMatching(/differs from the omnifx_starter\.riv/)]);
  });

  it("can be destroyed at any moment, and the canvas used again", async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const first = mount({ lazy: false });
      first.destroy();
      const reason = await first.ready.catch((error) => error.name);
      await new Promise((done) => {
        const icon = mount({ onLoad: () => done(icon.destroy()) });
      });
      await new Promise((done) => {
        const icon = mount({ onMorphEnd: () => done(icon.destroy()) });
      });
      for (let ticks = 0; ticks < 12; ticks++) {
        const icon = mount({ lazy: false });
        for (let tick = 0; tick < ticks; tick++) await null;
        icon.destroy();
        icon.show("Add");
      }
      const last = mount({ icon: "Menu" });
      await last.settled();
      return [reason, first.rive, last.log.opens(), last.log.inked() > 0];
    });
    expect(result).toEqual(["AbortError", undefined, ["menu_open"], true]);
    expect(page.noise).toEqual([]);
  });

  it("passes options on to Rive, and keeps the app's list of accepted deprecations", async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      rive.Rive.suppressDeprecationWarnings = ["scrub"];
      const icon = mount({ rive: { layout: new rive.Layout({ fit: rive.Fit.Cover }) } });
      await icon.ready;
      return [icon.rive.layout.fit, rive.Rive.suppressDeprecationWarnings.includes("scrub")];
    });
    expect(result).toEqual(["cover", true]);
  });
});
