// Opens generated code in Chromium, with a few helpers on `window`.
import { existsSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { png, SPOTS, wav } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { bundle, openPage } from "../../../support/browser.js";

/** Chromium's Debian package brings one of these. */
const FONTS = [
  "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
  "/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf",
  "/usr/share/fonts/TTF/DejaVuSans.ttf",
  "/System/Library/Fonts/Supplemental/Arial.ttf",
  "C:/Windows/Fonts/arial.ttf",
];
const fontPath = FONTS.find(existsSync);
export const font = fontPath && readFileSync(fontPath);

const HELPERS = `
web.configureRuntime({ wasmUrl: "/rive.wasm" });
const canvas = document.querySelector("canvas");
const area = ([x, y, width = 1, height = 1]) => {
  const scale = canvas.width / 200;
  return canvas.getContext("2d").getImageData(x * scale, y * scale, width, height).data;
};
const SPOTS = ${JSON.stringify(SPOTS)};
Object.assign(window, web, {
  canvas,
  start: (options, on = canvas) => web.createPlayer(on, { src: "/file.riv", assets: false, ...options }),
  async frames(count = 4) {
    while (count--) await new Promise(requestAnimationFrame);
  },
  color: (spot) => Array.from(area(SPOTS[spot]), (byte) => byte.toString(16).padStart(2, "0")).join("").slice(0, 6),
  /** How many pixels differ from the corner of a spot. */
  ink: (spot) => new Uint32Array(area(SPOTS[spot] ?? spot).buffer).filter((pixel, _, [first]) => pixel !== first).length,
  async failure(work) {
    try {
      await work();
    } catch (error) {
      return error.name + ": " + error.message;
    }
  },
});`;

/** Generates for a file, and gives a function that opens a page on the result. */
export async function prepare(bytes, naming) {
  const app = makeApp({
    "file.riv": bytes,
    "blue.png": png(0x0000ff),
    "yellow.png": png(0xffff00),
    "voice.wav": wav(),
    ...(font && { "font.ttf": font }),
    ...(naming && { "NAMING.md": naming }),
  }).linkModules();
  expect(app.run("--riv", "file.riv").status).toBe(0);
  const script = await bundle(app, `import * as web from "./generated/file/web.js";${HELPERS}`);
  return async ({ body = '<canvas style="width:200px;height:200px"></canvas>', ...rest } = {}) =>
    openPage(app, { script, body, ...rest });
}
