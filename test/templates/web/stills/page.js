// A page with stills, split into chunks as an app's bundler would.
import { basename } from "node:path";
import { build } from "esbuild";
import { expect } from "vitest";
import { makeApp } from "../../../support/app.js";
import { openPage } from "../../../support/browser.js";
import { sampleBytes } from "../../../support/runtime.js";

const SCRIPT = `
import * as web from "./generated/starter/web";
import * as index from "./generated/starter";
web.configureRuntime({ wasmUrl: "/rive.wasm" });
Object.assign(window, web, index);
window.frames = async (count) => {
  while (count-- > 0) await new Promise(requestAnimationFrame);
};
window.mount = (options = {}, canvas = document.querySelector("canvas")) =>
  web.createIcon(canvas, { src: "/pack.riv", icon: "Home", color: "Blue", ...options });
window.pixels = (canvas = document.querySelector("canvas")) =>
  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
/** How far two pictures are apart where either has ink: the mean of each pixel's worst channel, from 0 to 1. */
window.difference = (one, other) => {
  let [inked, sum] = [0, 0];
  for (let at = 0; at < one.length; at += 4) {
    if (one[at + 3] === 0 && other[at + 3] === 0) continue;
    const level = (data, channel) => channel === 3 ? data[at + 3] : (data[at + channel] * data[at + 3]) / 255;
    sum += Math.max(...[0, 1, 2, 3].map((channel) => Math.abs(level(one, channel) - level(other, channel))));
    inked++;
  }
  return inked === 0 ? 1 : sum / inked / 255;
};`;

/** The `difference` that comes from how a browser smooths edges. */
export const SMOOTHING = 0.04;

export const CANVAS = '<canvas style="width:96px;height:96px"></canvas>';

/** The chunks of a script, by the path that serves each. */
export async function chunks(app, contents) {
  app.write({ "main.js": contents });
  const { outputFiles } = await build({
    entryPoints: [app.path("main.js")],
    outdir: app.path("dist"),
    bundle: true,
    splitting: true,
    format: "esm",
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

export async function site({ bytes = sampleBytes("starter"), more = "", file } = {}) {
  const app = makeApp({ "omnifx_starter.riv": bytes }).linkModules();
  if (file) app.write({ "everything.riv": file });
  const inputs = ["--pack", "starter", ...(file ? ["--riv", "everything.riv"] : [])];
  expect(app.run(...inputs, "--stills").stderr).toBe("");
  const scripts = await chunks(app, SCRIPT + more);
  const open = ({ body = CANVAS, routes, context } = {}) =>
    openPage(app, { body, routes: { ...scripts, "/pack.riv": bytes, ...routes }, context });
  return { app, scripts, open };
}

/** Which of Rive's code, its WebAssembly and the pack a page has asked for. */
export const downloads = ({ requests }) =>
  ["rive-package", "rive.wasm", "pack.riv"].filter((name) =>
    requests.some((path) => path.includes(name)),
  );

export const ALL = ["rive-package", "rive.wasm", "pack.riv"];
