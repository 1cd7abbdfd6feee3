/* global mount, pixels, difference, icon */
// An icon under a visitor's own settings, and in a page that changes around it.
import { beforeAll, expect, it } from "vitest";
import { complaints, site as frameworkSite } from "../components/site.js";
import { describeBrowser } from "../../support/browser.js";
import { measureScreenshot } from "../../support/screenshots.js";
import { CANVAS, site } from "./stills/page.js";
import { site as siteWithoutStills } from "./page.js";

describeBrowser("An icon", () => {
  let open;
  beforeAll(async () => void ({ open } = await site()));

  async function loaded(options, pageOptions) {
    const page = await open(pageOptions);
    await page.evaluate((options) => (window.icon = mount(options)).ready, options);
    return page;
  }
  const REDUCED = { context: { reducedMotion: "reduce" } };

  it("swaps in the next frame under prefers-reduced-motion", async () => {
    const page = await open({ ...REDUCED, body: CANVAS + CANVAS });
    const { apart, ends } = await page.evaluate(async () => {
      const [canvas, other] = document.querySelectorAll("canvas");
      const ends = [];
      const icon = mount({ onMorphEnd: (shown) => ends.push(shown) }, canvas);
      const still = mount({ src: "/unused.riv", load: "interaction", onError() {} }, other);
      await icon.ready;
      const apart = [];
      for (const change of [
        (each) => each.show("Menu"),
        (each) => (each.show("Add"), each.show("Heart"), each.set({ color: "Red" })),
        (each) => each.set({ background: 1 }),
      ]) {
        [icon, still].forEach(change);
        for (let frame = 0; frame < 3; frame++) {
          await frames(1);
          await new Promise(setTimeout);
          apart.push(difference(pixels(canvas), pixels(other)));
        }
      }
      return { apart, ends };
    });
    // The icon stops at another moment of its idle animation than the still. Two icons differ by far more.
    expect(Math.max(...apart)).toBeLessThan(0.2);
    expect(new Set(apart).size).toBe(3);
    expect(ends.slice(0, 3)).toEqual([1, 2, 7]);
  });

  it("appears at rest under prefers-reduced-motion, without stills too", async () => {
    const page = await (await siteWithoutStills())(REDUCED);
    const result = await page.evaluate(async () => {
      const icon = mount();
      await icon.ready;
      const { morphing } = icon;
      await frames(2);
      const first = icon.log.inked();
      await frames(30);
      return { morphing, first, last: icon.log.inked() };
    });
    expect(result).toEqual({ morphing: false, first: result.last, last: result.first });
    expect(result.first).toBeGreaterThan(100);
  });

  it("survives an onMorphEnd that always starts the next morph, when morphs are skipped", async () => {
    const page = await open(REDUCED);
    const ends = await page.evaluate(async () => {
      let ends = 0;
      const icon = mount({ onMorphEnd: (shown) => (ends++, icon.show(shown === 1 ? 2 : 1)) });
      await icon.ready;
      await frames(5);
      dispatchEvent(new Event("beforeprint"));
      return ends;
    });
    expect(ends).toBeGreaterThan(1);
  });

  it.each([
    ["dark", "Ink"],
    ["light", "Snow"],
  ])("stands out in a %s high-contrast theme in the colour %s", async (colorScheme, color) => {
    const context = { colorScheme, forcedColors: "active" };
    const page = await open({ context });
    const standingOut = async () =>
      (await measureScreenshot(await page.locator("canvas").screenshot())).standingOut;
    await page.evaluate(
      (color) => void (window.icon = mount({ color, load: "interaction" })),
      color,
    );
    expect(await standingOut()).toBeGreaterThan(0.03);
    await page.evaluate(() => (icon.show("Menu"), icon.ready));
    expect(await standingOut()).toBeGreaterThan(0.03);

    await page.emulateMedia({ forcedColors: "none" });
    const filter = () => page.locator("canvas").evaluate((each) => getComputedStyle(each).filter);
    await expect.poll(filter).toBe("none");
    expect(complaints(page)).toEqual([]);
  });

  it("has a pixel for each of the screen's under CSS zoom, and follows a change of it", async () => {
    const page = await loaded({}, { body: `<div style="zoom:2">${CANVAS}</div>` });
    const width = () => page.locator("canvas").evaluate((canvas) => canvas.width);
    expect(await width()).toBe(192);
    await page.locator("div").evaluate((div) => (div.style.zoom = 3));
    await expect.poll(width).toBe(288);
    expect(await page.evaluate(() => pixels().some(Boolean))).toBe(true);
  });

  it("keeps its name, its label and its picture when the page is morphed to the server's markup", async () => {
    const page = await loaded({ label: "Go home", freeze: true });
    const [before, after] = await page.evaluate(async (markup) => {
      const canvas = document.querySelector("canvas");
      const look = () => [canvas.dataset.icon, canvas.ariaLabel, canvas.role, canvas.width];
      await frames(2);
      const [before, picture] = [look(), pixels()];
      // What Turbo does to an element that both pages have.
      const served = new DOMParser().parseFromString(markup, "text/html").querySelector("canvas");
      for (const name of canvas.getAttributeNames()) {
        if (served.hasAttribute(name)) canvas.setAttribute(name, served.getAttribute(name));
        else canvas.removeAttribute(name);
      }
      await Promise.resolve();
      return [
        [...before, 0],
        [...look(), difference(picture, pixels())],
      ];
    }, CANVAS);
    expect(before).toEqual(["Home", "Go home", "img", 96, 0]);
    expect(after).toEqual(before);
    await page.evaluate(() => (icon.hide(), frames(1)));
    expect(await page.locator("canvas").getAttribute("data-icon")).toBe(null);
  });

  it("keeps its name through that as a custom element too", async () => {
    const body = '<omni-icon src="/pack.riv" icon="menu"></omni-icon>';
    const page = await (await frameworkSite({ target: "element" })).open({ body });
    const names = await page.locator("omni-icon").evaluate((element) => {
      element.removeAttribute("data-icon");
      const kept = element.dataset.icon;
      element.hide();
      return [kept, element.getAttribute("data-icon")];
    });
    expect(names).toEqual(["Menu", null]);
  });
});
