// The SVG renderer's frames beside Rive's own, both drawn by Chromium.
/* global BackgroundStyle, ColorStyle, compareScenes, HoverStyle, Icon, pack */
import fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { TOLERANCE } from "../../../generator/headless/recording/check.js";
import { buildPack } from "../../fixtures/index.js";
import { VARIATIONS } from "../../fixtures/variations.js";
import { bundle, describeBrowser, openPage } from "../../support/browser.js";
import { realStarterBytes, sampleBytes } from "../../support/runtime.js";
import { describeShared, shared } from "../../support/tools.js";
import { scenesFor } from "./scenes.js";
import { svgApp } from "./site.js";

const SOME = ["--icons", "1,2,7"];

async function expectSameFrames(bytes, flags) {
  const app = svgApp({ bytes, flags });
  app.write({ "beside-rive.js": fs.readFileSync(join(import.meta.dirname, "beside-rive.js")) });
  const main = `import "./beside-rive.js"; import * as names from "./generated/pack/index";
    Object.assign(window, names);`;
  const page = await openPage(app, { script: await bundle(app, main) });
  await page.waitForFunction(() => window.pack);
  const values = await page.evaluate(() => ({
    icons: Object.values(Icon),
    colors: Object.values(ColorStyle),
    backgrounds: Object.values(BackgroundStyle),
    hoverStyles: Object.values(HoverStyle).slice(1),
    closes: pack.timing.close > 0,
    triggered: pack.triggeredInputs.length > 0,
  }));
  // With SHEETS set to a folder, each comparison is also saved there as a contact sheet.
  const { SHEETS } = process.env;
  const results = await page.evaluate(
    (args) => compareScenes(...args),
    [scenesFor(values), SHEETS !== undefined],
  );
  if (SHEETS) await saveSheet(page, results, SHEETS);

  expect(results.filter(({ difference }) => !(difference <= TOLERANCE))).toEqual([]);
  // An icon that stood still would fail most scenes, so they do tell a wrong frame from a right one.
  const telling = results.filter(({ moved }) => moved > 2 * TOLERANCE);
  expect(telling.length).toBeGreaterThan(results.length / 3);
  expect([page.noise, page.outside]).toEqual([[], []]);
}

async function saveSheet(page, results, folder) {
  const name = expect.getState().currentTestName.replace(/\W+/g, "-");
  const sorted = results.map(({ difference }) => difference).sort((one, other) => one - other);
  console.log(
    name,
    sorted.length,
    "frames; median",
    sorted[sorted.length >> 1],
    "worst",
    sorted.at(-1),
  );
  await page.addStyleTag({ content: "div{display:inline-grid;margin:3px} canvas{width:54px}" });
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

describeBrowser("The SVG renderer draws what Rive draws", () => {
  it("for the Studio sample", () => expectSameFrames(sampleBytes("studio"), []));

  it.each(Object.entries(VARIATIONS))("for %s", (_, options) =>
    expectSameFrames(buildPack(options), SOME),
  );

  it("for a slow morph", () => expectSameFrames(buildPack({ openMs: 350, closeMs: 250 }), SOME));
});

describeShared("The shared packs", () => {
  describeBrowser("in Chromium", () => {
    const variation = (name) =>
      fs.readFileSync(join(shared, "packs/variations", name, "omnifx_studio.riv"));

    it("the real Starter pack", () => expectSameFrames(realStarterBytes(), []));
    it.each([
      "anystate-close",
      "colour-needs-trigger",
      "extra-inputs",
      "mixed-suffixes",
      "solo-layer",
      "timeline",
    ])("%s", (name) => expectSameFrames(variation(name), SOME));
  });
});
