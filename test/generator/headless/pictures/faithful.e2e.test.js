import { expect, it } from "vitest";
import { makeApp } from "../../../support/app.js";
import { bundle, describeBrowser, openPage } from "../../../support/browser.js";
import { realStarterBytes, sampleBytes } from "../../../support/runtime.js";
import { describeShared } from "../../../support/tools.js";
import { picturesOf } from "./read.js";

const SCRIPT = `
import { configureRuntime, createIcon } from "./generated/starter/web.js";
configureRuntime({ wasmUrl: "/rive.wasm" });

function pixels(source) {
  const context = new OffscreenCanvas(128, 128).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, 128, 128);
  context.drawImage(source, 0, 0, 128, 128);
  return context.getImageData(0, 0, 128, 128).data;
}

/** Of the channels that have ink in either drawing, the share that clearly differ. */
window.difference = async (icon, color, url) => {
  const canvas = document.createElement("canvas");
  canvas.style.cssText = "width: 128px; height: 128px";
  document.body.append(canvas);
  const handle = createIcon(canvas, { src: "/omnifx_starter.riv", icon, color, freeze: true });
  await handle.ready;
  do await new Promise(requestAnimationFrame);
  while (handle.rive.isPlaying);
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const [live, picture] = [pixels(canvas), pixels(image)];
  const inked = live.filter((value, at) => value < 255 || picture[at] < 255).length;
  return live.filter((value, at) => Math.abs(value - picture[at]) > 80).length / inked;
};`;

async function expectFaithful(bytes, color) {
  const app = makeApp({ "omnifx_starter.riv": bytes }).linkModules();
  app.run("--pack", "starter", "--pictures", "--target", "web");
  const page = await openPage(app, { script: await bundle(app, SCRIPT) });
  const pictures = picturesOf(app, "starter");
  const compare = (pairs) =>
    page.evaluate(
      ([pairs, color]) => Promise.all(pairs.map(([id, url]) => window.difference(id, color, url))),
      [pairs, color],
    );
  const differences = await compare(Object.entries(pictures));
  expect(differences).toHaveLength(7);
  expect(Math.max(...differences)).toBeLessThan(0.02);
  // The measure does tell two icons apart.
  expect((await compare([["Home", pictures.Menu]]))[0]).toBeGreaterThan(0.2);
}

describeBrowser("pictures beside Chromium's own drawing", () => {
  it("match for the sample", () => expectFaithful(sampleBytes("starter"), 1));
  describeShared("of the real Starter pack", () => {
    it("match", () => expectFaithful(realStarterBytes(), "Blue"));
  });
});
