/* global icon, mount */
import { beforeAll, expect, it } from "vitest";
import { describeBrowser } from "../../support/browser.js";
import { CANVAS, site } from "./page.js";

describeBrowser("an icon and its surroundings", () => {
  let open;
  beforeAll(async () => void (open = await site()));

  const withIcon = async (options, page) => {
    const opened = await open(page);
    await opened.evaluate((given) => (window.icon = mount(given)).settled(), options);
    return opened;
  };
  const surface = (page) =>
    page.evaluate(() => {
      const { width, height, clientWidth } = document.querySelector("canvas");
      return { width, height, clientWidth };
    });
  const comesToRest = (page) =>
    expect.poll(() => page.evaluate(() => icon.log.drawnIn(10)), { timeout: 60_000 }).toBe(0);

  it("has hover with a mouse", async () => {
    const page = await withIcon({ hover: "Wake" });
    await page.locator("canvas").hover();
    await page.waitForFunction(() => icon.log.states.includes("home_hover"));
    expect(await page.evaluate(() => icon.log.input("HoverStyle"))).toBe(1);
  });

  it("has no hover on a touch device, where a tap still clicks the button", async () => {
    const body = `<button onclick="icon.show('Menu')">${CANVAS}</button>`;
    const page = await withIcon(
      { hover: "Wake" },
      { body, context: { hasTouch: true, isMobile: true } },
    );
    await page.locator("canvas").tap();
    await page.waitForFunction(() => icon.log.states.includes("menu_idle"));
    expect(await page.evaluate(() => icon.log.input("HoverStyle"))).toBe(0);
  });

  it.each([
    ["CSS", CANVAS],
    ["its attributes", '<canvas width="96" height="96"></canvas>'],
    ["CSS under a transform", `<div style="transform:scale(0.5)">${CANVAS}</div>`],
  ])("is sharp when sized by %s", async (_, body) => {
    const page = await withIcon({}, { body, context: { deviceScaleFactor: 2.5 } });
    expect(await surface(page)).toEqual({ width: 240, height: 240, clientWidth: 96 });
  });

  it("follows a resize and a change of pixel ratio, frozen too", async () => {
    const page = await withIcon({ freeze: true });
    await comesToRest(page);
    await page.evaluate(
      () => (document.querySelector("canvas").style.cssText = "width:50px;height:40px"),
    );
    await expect
      .poll(() => surface(page), { timeout: 60_000 })
      .toEqual({ width: 50, height: 40, clientWidth: 50 });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 500,
      height: 500,
      deviceScaleFactor: 3,
      mobile: false,
    });
    await expect
      .poll(() => surface(page), { timeout: 60_000 })
      .toEqual({ width: 150, height: 120, clientWidth: 50 });
    expect(await page.evaluate(() => icon.log.inked())).toBeGreaterThan(200);
    await comesToRest(page);
  });

  it("is still drawn after it was hidden and shown again while frozen", async () => {
    const page = await withIcon({ freeze: true });
    await comesToRest(page);
    const inked = await page.evaluate(async () => {
      const { style } = document.querySelector("canvas");
      for (const display of ["none", ""]) await frames(3).then(() => (style.display = display));
      await frames(3);
      return icon.log.inked();
    });
    expect(inked).toBeGreaterThan(200);
  });

  it.each([
    ["page", (inner) => inner],
    ["scrolling box", (inner) => `<div style="height:200px;overflow:auto">${inner}</div>`],
  ])("costs nothing far down a %s, and is right when it returns", async (_, wrap) => {
    const page = await open({ body: wrap(`<p id="top" style="height:4000px"></p>${CANVAS}`) });
    const scrollTo = (selector) =>
      page.evaluate((each) => document.querySelector(each).scrollIntoView(), selector);
    expect(
      await page.evaluate(() => ((window.icon = mount()), frames(10).then(() => icon.rive))),
    ).toBeUndefined();
    expect(page.requests).not.toContain("/pack.riv");

    await scrollTo("canvas");
    await page.evaluate(() => icon.settled());
    await scrollTo("#top");
    await comesToRest(page);
    expect(
      await page.evaluate(() => (icon.show("Add"), icon.show("Heart"), icon.log.drawnIn(10))),
    ).toBe(0);

    await scrollTo("canvas");
    await page.evaluate(() => icon.settled());
    expect(await page.evaluate(() => icon.log.opens())).toEqual(["home_open", "heart_open"]);
    expect(await page.evaluate(() => icon.log.drawnIn(5))).toBeGreaterThan(0);
  });

  it("makes the icons that can be seen before those that are only near", async () => {
    const below = '<canvas id="near" style="position:absolute;top:calc(100vh + 50px)"></canvas>';
    const page = await open({ body: below + CANVAS });
    const order = await page.evaluate(async () => {
      const order = [];
      const icons = [...document.querySelectorAll("canvas")].map((canvas) =>
        mount({ onLoad: () => order.push(canvas.id || "seen") }, canvas),
      );
      await Promise.all(icons.map((icon) => icon.ready));
      return order;
    });
    expect(order).toEqual(["seen", "near"]);
  });

  it("keeps playing after it is moved in the DOM", async () => {
    const page = await withIcon({}, { body: `${CANVAS}<p></p>` });
    const drawn = await page.evaluate(async () => {
      const canvas = document.querySelector("canvas");
      canvas.remove();
      await frames(3);
      document.body.append(canvas);
      await frames(5);
      return icon.log.drawnIn(5);
    });
    expect(drawn).toBeGreaterThan(0);
  });

  it("does no work between morphs when frozen, and plays each morph in full", async () => {
    const page = await withIcon({ freeze: true });
    await comesToRest(page);
    await page.locator("canvas").click();
    const longestStep = await page.evaluate(async () => {
      await frames(40);
      const steps = [];
      icon.rive.on("advance", ({ data }) => steps.push(data));
      icon.show("Menu");
      await icon.settled();
      return Math.max(...steps);
    });
    // Test pages have no frame this long, so it would be the frozen time, made up in one leap.
    expect(longestStep).toBeLessThan(0.1);
    expect(await page.evaluate(() => icon.log.opens())).toEqual(["home_open", "menu_open"]);
    await comesToRest(page);
    expect(
      await page.evaluate(() => (icon.set({ freeze: false }), icon.log.drawnIn(5))),
    ).toBeGreaterThan(0);
  });

  it("stops hover and ambient motion under reduced motion, and still changes", async () => {
    const page = await withIcon({ hover: "Heartbeat" }, { context: { reducedMotion: "reduce" } });
    await page.locator("canvas").hover();
    await comesToRest(page);
    await page.evaluate(() => (icon.show("Menu"), icon.settled()));
    expect(
      await page.evaluate(() => [icon.log.opens().at(-1), icon.log.input("HoverStyle")]),
    ).toEqual(["menu_open", 0]);
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await page.waitForFunction(() => icon.log.input("HoverStyle") === 3 && icon.rive.isPlaying);
  });

  it("is an image with a name when labelled, and hidden from readers when not", async () => {
    const page = await withIcon({ label: "Go home" });
    expect(await page.locator("body").ariaSnapshot()).toBe('- img "Go home"');
    await page.evaluate(() => icon.set({ label: undefined }));
    expect(await page.locator("canvas").getAttribute("aria-hidden")).toBe("true");
    expect(await page.locator("body").ariaSnapshot()).toBe("");
  });

  it("leaves a label of the app's own alone", async () => {
    const page = await withIcon({}, { body: '<canvas role="img" aria-label="Mine"></canvas>' });
    expect(await page.locator("body").ariaSnapshot()).toBe('- img "Mine"');
  });
});
