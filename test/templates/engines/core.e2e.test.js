// The core scenarios in the engines beside Chromium.
/* global createPlayer, difference, icon, mount, pixels, stillUrl */
import fs from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { everything, SPOTS } from "../../fixtures/index.js";
import { CANVAS, site, SMOOTHING } from "../web/stills/page.js";
import { serve } from "../../support/chromium.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, root } from "../../support/tools.js";
import { firefox } from "./firefox.js";
import { webkit } from "./webkit.js";

const MORE = `
import { createPlayer } from "./generated/everything/web";
Object.assign(window, { createPlayer, SPOTS: ${JSON.stringify(SPOTS)}, errors: [] });
addEventListener("error", ({ message }) => errors.push(message));
addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
window.mountLive = async (options) => {
  const opens = [];
  const onLoad = (rive) =>
    rive.on("statechange", ({ data }) => opens.push(...data.filter((name) => name.endsWith("_open"))));
  window.icon = Object.assign(mount({ onLoad, ...options }), { opens });
  await icon.ready;
};`;

const HTML = `<!doctype html><body style="margin:0"><button style="padding:20px" onclick="icon.show('Menu')">${CANVAS}</button><script type="module" src="/main.js"></script>`;

for (const [name, engine] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  describeWith(engine.needs, engine.isPresent, name, () => {
    let browser, server;
    beforeAll(async () => {
      const { app, scripts } = await site({ more: MORE, file: everything() });
      server = await serve(app.dir, {
        ...scripts,
        "/index.html": HTML,
        "/pack.riv": sampleBytes("starter"),
        "/rive.wasm": fs.readFileSync(join(root, "node_modules/@rive-app/canvas/rive.wasm")),
      });
      browser = await engine.launch();
    });
    afterAll(() => browser?.close().finally(server.close));
    beforeEach(async () => {
      await browser.goto(server.url);
      return async () => expect(await browser.evaluate(() => window.errors)).toEqual([]);
    });

    it("paints a still first, and Rive takes over on the same picture", async () => {
      const change = await browser.evaluate(async () => {
        const icon = mount({ load: "interaction", freeze: true });
        await frames(3);
        icon.show("Heart");
        const still = pixels();
        await icon.settled();
        await frames(3);
        return icon.rive ? difference(still, pixels()) : 1;
      });
      expect(change).toBeLessThan(SMOOTHING);
    });

    it("decodes the still that a server would send", async () => {
      const isDrawn = await browser.evaluate(async () => {
        const image = Object.assign(new Image(96, 96), { src: stillUrl({ icon: "Home" }) });
        await image.decode();
        document.querySelector("canvas").getContext("2d").drawImage(image, 0, 0, 96, 96);
        return pixels().some(Boolean);
      });
      expect(isDrawn).toBe(true);
    });

    it("morphs once, and the last show wins", async () => {
      const opens = await browser.evaluate(async () => {
        await window.mountLive();
        icon.show("Menu");
        await icon.settled();
        const once = [...icon.opens];
        for (const name of ["Add", "Heart", "Download"]) await (icon.show(name), frames(7));
        await icon.settled();
        return [once, icon.opens.at(-1), pixels().some(Boolean)];
      });
      expect(opens).toEqual([["menu_open"], "download_open", true]);
    });

    it("follows a resize while it is frozen", async () => {
      const result = await browser.evaluate(async () => {
        await window.mountLive({ freeze: true });
        const canvas = document.querySelector("canvas");
        Object.assign(canvas.style, { width: "150px", height: "150px" });
        await frames(4);
        return [canvas.offsetWidth, canvas.width / devicePixelRatio, pixels().some(Boolean)];
      });
      expect(result).toEqual([150, 150, true]);
    });

    it("lets a tap on the icon reach its button", async () => {
      await browser.evaluate(() => window.mountLive());
      await browser.tap(70, 70);
      await expect
        .poll(() => browser.evaluate(() => icon.opens.at(-1)), { timeout: 20_000 })
        .toBe("menu_open");
    });

    it("plays a file with data binding", async () => {
      const result = await browser.evaluate(async () => {
        const canvas = document.body.appendChild(document.createElement("canvas"));
        canvas.style.cssText = "width:200px;height:200px";
        const { data } = await createPlayer(canvas, { src: "/everything.riv", assets: false });
        data.set("accent", "#00f");
        await frames(4);
        const [x, y] = window.SPOTS.accent.map((each) => each * devicePixelRatio);
        return [data.get("owner/name"), ...canvas.getContext("2d").getImageData(x, y, 1, 1).data];
      });
      expect(result).toEqual(["Author", 0, 0, 255, 255]);
    });
  });
}
