/* global ngDevMode, root, ticks */
// One app that a server has rendered. It is a development build, since only that checks hydration.
import fs from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { complaints, describeTools, filesOf } from "../components/site.js";
import { run } from "../../install/support.js";
import { visit } from "../../support/browser.js";
import { serve } from "../../support/chromium.js";
import { tools, workspace } from "./support.js";

const BUILD = {
  builder: "@angular/build:application",
  options: {
    tsConfig: "tsconfig.json",
    browser: "src/main.ts",
    server: "src/main.server.ts",
    outputMode: "static",
    polyfills: ["zone.js"],
    styles: ["src/styles.css"],
    assets: [{ glob: "*", input: "public" }],
    optimization: false,
    allowedCommonJsDependencies: ["@rive-app/canvas"],
  },
};

const SIZES = { main: 40, sized: 24, big: 64, flexed: 32, half: 60, absent: 0 };
const RENDERERS = ["rive", "svg"];

const soon = (read) => expect.poll(read, { timeout: 60_000 });

const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

/** The width and height of each icon's canvas or `<svg>`, or one number if they are the same. */
const sizesOf = (page, renderer, names = Object.keys(SIZES)) =>
  page.locator(`app-${renderer}`).evaluate((parent, classes) => {
    const sizeOf = ({ width, height }) => (width === height ? width : [width, height]);
    const box = (name) => parent.querySelector(`.${name} > *`).getBoundingClientRect();
    return Object.fromEntries(classes.map((name) => [name, sizeOf(box(name))]));
  }, names);

describeTools("angular", "Angular's components", () => {
  let app;
  beforeAll(() => {
    const files = Object.entries(filesOf("../angular/app"));
    const project = { projectType: "application", root: "", architect: { build: BUILD } };
    app = workspace({
      ...Object.fromEntries(files.map(([name, text]) => [`src/${name}`, text])),
      "angular.json": {
        version: 1,
        cli: { cache: { enabled: false } },
        projects: { app: project },
      },
    });
    run(app, ".", "ng", "build");
  });

  async function open(routes, context, headers) {
    const wasm = fs.readFileSync(join(tools, "node_modules/@rive-app/canvas/rive.wasm"));
    const all = { "/rive.wasm": wasm, ...routes };
    const server = await serve(app.path("dist/app/browser"), all, headers);
    onTestFinished(server.close);
    return visit(server.url, context);
  }

  describe("before any script has run", () => {
    it("show the shapes or the still, at the size that they will keep", async () => {
      const page = await open({ "/main.js": "" });
      for (const renderer of RENDERERS) expect(await sizesOf(page, renderer)).toEqual(SIZES);
      expect(await page.locator("app-svg .main svg path").count()).toBeGreaterThan(0);
      const still = (canvas) => getComputedStyle(canvas).backgroundImage;
      expect(await page.locator("app-rive .main canvas").evaluate(still)).toContain(
        "image/svg+xml",
      );
      expect(await page.getByRole("img", { name: "Menu" }).count()).toBe(2);
      expect(await page.getByRole("img").count()).toBe(3);
    });

    it("give each gradient an id of its own", () => {
      const ids = app.read("dist/app/browser/index.html").match(/(?<=Gradient id=")[^"]+/g);
      expect(ids.length).toBeGreaterThan(1);
      expect(ids).toEqual([...new Set(ids)]);
    });

    it("need no inline style as SVG, but for a size from a class or a percentage", async () => {
      const policy = { "content-security-policy": "style-src 'self'" };
      const page = await open({ "/main.js": "" }, {}, policy);
      const { big, half, ...others } = SIZES;
      expect(await sizesOf(page, "svg", Object.keys(others))).toEqual(others);
      expect(await page.locator("app-svg [style]:not(.half)").count()).toBe(0);
    });
  });

  describe.each([
    ["with zone.js", {}],
    ["without zone.js", { "/polyfills.js": "" }],
  ])("%s", (title, routes) => {
    async function start() {
      const page = await open(routes);
      await page.waitForFunction(() => window.root?.player && root.rive().ends && root.svg().ends);
      expect(await page.evaluate(() => "Zone" in window)).toBe(title === "with zone.js");
      return page;
    }

    it("hydrate with no complaint, keep their size, and drop the still", async () => {
      const page = await start();
      for (const renderer of RENDERERS) expect(await sizesOf(page, renderer)).toEqual(SIZES);
      expect(await page.locator("[style*=background]").count()).toBe(0);
      const hydrated = () => [ngDevMode.hydratedComponents, ngDevMode.componentsSkippedHydration];
      expect(await page.evaluate(hydrated)).toEqual([19, 0]);
      const isDrawn = (canvas) =>
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
      for (const host of ["omnifx-icon-set", "rive-player"])
        await soon(() => page.locator(`${host} canvas`).evaluate(isDrawn)).toBe(true);
      expect(complaints(page)).toEqual([]);
    });

    it.each(RENDERERS)("morph with %s, and check the app only at each end", async (renderer) => {
      const page = await start();
      const { checks, pictures } = await page.evaluate(async (name) => {
        const icons = root[name]();
        const child = icons.main().canvas ?? icons.main().svg;
        const [before, seen] = [ticks, new Set()];
        const { zone } = root;
        // In turn an input, a method and the handle, each from inside Angular's zone.
        for (const morph of [
          () => document.querySelector(`app-${name} button`).click(),
          () => icons.main().show("Heart"),
          () => icons.main().handle.show("Home"),
        ]) {
          const { ends } = icons;
          zone.run(morph);
          while (icons.ends === ends) {
            await new Promise(requestAnimationFrame);
            seen.add(child.toDataURL?.() ?? child.innerHTML);
          }
        }
        return { checks: ticks - before, pictures: seen.size };
      }, renderer);
      expect(pictures).toBeGreaterThan(30);
      expect(checks).toBeLessThanOrEqual(9);
      await soon(() => page.locator(`app-${renderer} output`).textContent()).toBe("4");
      expect(complaints(page)).toEqual([]);
    });

    it.each(RENDERERS)("follow defaults, report errors and clean up with %s", async (renderer) => {
      const page = await start();
      const act = (action) => page.evaluate(`(${action})(root.${renderer}())`);
      const colors = () =>
        page.locator(`app-${renderer} .main > *`).evaluate((child) => {
          const pixels = child
            .getContext?.("2d")
            .getImageData(0, 0, child.width, child.height).data;
          const at = pixels?.findIndex((alpha, index) => index % 4 === 3 && alpha === 255);
          const { stroke } = pixels ? {} : getComputedStyle(child.querySelector("path"));
          const [red, , blue] = pixels?.slice(at - 3) ?? stroke.match(/\d+/g).map(Number);
          return red > blue ? "Red" : "Blue";
        });
      expect(await colors()).toBe("Red");
      await page.evaluate(() => root.theme.color.set("Blue"));
      await soon(colors).toBe("Blue");

      await act((icons) => icons.bad.set("Rocket"));
      await soon(() => act((icons) => icons.errors)).toEqual([expect.stringContaining('"Rocket"')]);

      await act((icons) => icons.isThere.set(true));
      await soon(() => sizesOf(page, renderer, ["late"])).toEqual({ late: 40 });
      await act((icons) => icons.size.set(20));
      await soon(() => sizesOf(page, renderer, ["late"])).toEqual({ late: 20 });
      await act((icons) => (window.late = icons.late()).handle.ready);
      await act((icons) => icons.isThere.set(false));
      await soon(() => page.evaluate("late.handle")).toBe(undefined);
      expect(complaints(page)).toEqual([]);
    });

    it("play any file, with no check while it plays", async () => {
      const page = await start();
      const level = () => page.evaluate(() => root.player.inputs.get("level"));
      expect(await level()).toBe(2);
      await page.evaluate(() => root.level.set(3));
      await soon(level).toBe(3);
      await page.evaluate(() => root.player.inputs.fire("buy"));
      await soon(() => page.locator("#event").textContent()).toBe("Purchased");

      // With the icons out of sight, the player is what starts Rive's frames again.
      await page.addStyleTag({ content: "omnifx-icon, omnifx-icon-set { display: none }" });
      await page.evaluate(() => root.player.pause());
      await frames(page, 10);
      await page.evaluate(() => root.zone.run(() => root.player.play()));
      await frames(page, 10);
      await page.evaluate(() => root.zone.run(() => root.player.inputs.set("level", 1)));
      await frames(page, 10);
      const read = () => page.evaluate(() => [ticks, root.player.rive.frameCount]);
      const [ticksBefore, framesBefore] = await read();
      await frames(page, 30);
      const [ticksAfter, framesAfter] = await read();
      expect(framesAfter - framesBefore).toBeGreaterThan(20);
      expect(ticksAfter - ticksBefore).toBe(0);

      await page.evaluate(() => root.artboard.set("Card"));
      await soon(() => page.evaluate(() => root.player.artboard)).toBe("Card");
      expect(complaints(page)).toEqual([]);
    });
  });
});
