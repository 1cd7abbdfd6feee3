import { expect } from "vitest";
import { makeApp } from "../../support/app.js";
import { bundle, openPage } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";

/** `mount` makes an icon, and notes the states that it enters and the frames that it draws. */
const SCRIPT = `
import * as web from "./generated/starter/web";
import * as index from "./generated/starter";
import * as rive from "@rive-app/canvas";
web.configureRuntime({ wasmUrl: "/rive.wasm" });
Object.assign(window, web, index, { rive });
window.frames = (count) => new Promise((done) => {
  const next = () => (count-- > 0 ? requestAnimationFrame(next) : done());
  next();
});
window.mount = (options = {}, canvas = document.querySelector("canvas")) => {
  const log = { states: [], drawn: 0 };
  const onLoad = (instance) => {
    instance.on("statechange", ({ data }) => log.states.push(...data));
    instance.on("advance", () => log.drawn++);
  };
  const icon = web.createIcon(canvas, { src: "/pack.riv", icon: "Home", color: "Blue", onLoad, ...options });
  log.opens = () => log.states.filter((state) => state.endsWith("_open"));
  log.input = (name) => icon.rive.stateMachineInputs("StateMachine").find((each) => each.name === name).value;
  log.drawnIn = async (count) => {
    const before = log.drawn;
    await frames(count);
    return log.drawn - before;
  };
  log.inked = () => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((alpha, at) => at % 4 === 3 && alpha > 128).length;
  };
  return Object.assign(icon, { log });
};
`;

export const CANVAS = '<canvas style="width:96px;height:96px"></canvas>';

/** Generates code for a pack, and gives a function that opens a page with it. */
export async function site(bytes = sampleBytes("starter")) {
  const app = makeApp({ "omnifx_starter.riv": bytes }).linkModules();
  expect(app.run("--pack", "starter").stderr).toBe("");
  const script = await bundle(app, SCRIPT);
  return ({ body = CANVAS, routes, context } = {}) =>
    openPage(app, { script, body, routes: { "/pack.riv": bytes, ...routes }, context });
}
