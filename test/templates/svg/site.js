// An app with the SVG renderer, and the page that the suites run it in.
import { expect } from "vitest";
import { makeApp } from "../../support/app.js";
import { bundle, openPage } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";

/** Recording takes time, so most suites take only these icons of the Starter sample. */
export const FEW = ["--icons", "2,3,7"];

export const SVG = '<svg id="icon" width="96" height="96"></svg>';

const MAIN = `
import * as names from "./generated/pack/index";
import * as web from "./generated/pack/web";
const frames = async (count) => { while (count-- > 0) await new Promise(requestAnimationFrame); };
const svg = document.querySelector("svg");
const mount = (options, element = svg) => (window.icon = web.createIcon(element, options));
/** The icon's own path, which lies above any background. */
const ink = (element = svg) => [...element.querySelectorAll(":scope > path[stroke]")][0];
Object.assign(window, names, web, { frames, svg, mount, ink });`;

export function svgApp({ bytes = sampleBytes("starter"), naming, flags = FEW } = {}) {
  const app = makeApp({ "pack.riv": bytes, ...(naming && { "NAMING.md": naming }) }).linkModules();
  const { status, stderr } = app.run("--pack", "pack.riv", "--renderer", "svg", ...flags);
  expect(status, stderr).toBe(0);
  return app;
}

export async function site({ more = "", ...options } = {}) {
  const app = svgApp(options);
  const script = await bundle(app, MAIN + more);
  return { app, script, open: (page = {}) => openPage(app, { script, body: SVG, ...page }) };
}
