// The SVG renderer in the engines beside Chromium.
/* global icon, ink, mount, svg */
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { serve } from "../../support/chromium.js";
import { describeWith } from "../../support/tools.js";
import { site, SVG } from "../svg/site.js";
import { firefox } from "./firefox.js";
import { webkit } from "./webkit.js";

const MORE = `
window.errors = [];
addEventListener("error", ({ message }) => errors.push(message));
addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));`;

const HTML = `<!doctype html><body style="margin:0;color:rgb(1,2,3);--brand:rgb(0,200,0)">
<button style="padding:20px;color:inherit" onclick="icon.show('Heart')">${SVG}</button>
<script type="module" src="/main.js"></script>`;

let built;

for (const [name, engine] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  describeWith(engine.needs, engine.isPresent, `An SVG icon in ${name}`, () => {
    let browser, server;
    beforeAll(async () => {
      built ??= await site({ more: MORE });
      server = await serve(built.app.dir, { "/index.html": HTML, "/main.js": built.script });
      browser = await engine.launch();
    });
    afterAll(() => browser?.close().finally(server.close));
    beforeEach(async () => {
      await browser.goto(server.url);
      return async () => expect(await browser.evaluate(() => window.errors)).toEqual([]);
    });

    it("morphs in the colour of the text, and the last show wins", async () => {
      const result = await browser.evaluate(async () => {
        const heart = mount({ icon: "Heart" }) && svg.innerHTML;
        icon.destroy();
        mount({ icon: "Menu" });
        const shapes = new Set();
        for (const each of [3, 2, 7]) {
          icon.show(each);
          for (let left = 4; left > 0; left--) await (shapes.add(svg.innerHTML), frames(1));
        }
        await icon.settled();
        return [shapes.size > 2, svg.innerHTML === heart, getComputedStyle(ink()).stroke];
      });
      expect(result).toEqual([true, true, "rgb(1, 2, 3)"]);
    });

    it("understands every colour on the way to a CSS variable", async () => {
      const strokes = await browser.evaluate(async () => {
        mount({ icon: "Menu", color: "red" }).set({ color: "var(--brand)" });
        const all = [];
        while (ink().getAttribute("stroke") !== "var(--brand)") {
          await frames(1);
          all.push(getComputedStyle(ink()).stroke);
        }
        return all;
      });
      expect(strokes.at(-1)).toBe("rgb(0, 200, 0)");
      expect(strokes.filter((stroke) => !/^(rgb|color)\(/.test(stroke))).toEqual([]);
    });

    it("paints its background and its gradient", async () => {
      const [corner, left, right] = await browser.evaluate(async () => {
        mount({ icon: "Menu", color: "Blue", background: 1, gradient: true });
        const image = new Image();
        image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
        await image.decode();
        const context = document.createElement("canvas").getContext("2d");
        context.drawImage(image, 0, 0, 96, 96);
        const at = (x, y) => [...context.getImageData(x, y, 1, 1).data];
        return [at(48, 10), at(32, 48), at(64, 48)];
      });
      expect(corner[3]).toBe(255);
      expect(right[1] - left[1]).toBeGreaterThan(20);
    });

    it("lets a tap on the icon reach its button", async () => {
      await browser.evaluate(() => void mount({ icon: "Menu" }));
      await browser.tap(70, 70);
      await expect
        .poll(() => browser.evaluate(() => svg.dataset.icon), { timeout: 20_000 })
        .toBe("Heart");
    });
  });
}
