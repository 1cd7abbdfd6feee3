import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, onTestFinished } from "vitest";
import { chromiumPath, launchChromium, newPage, serve } from "./chromium.js";
import { describeWith, root } from "./tools.js";

export const describeBrowser = (title, body) => describeWith("Chromium", chromiumPath, title, body);

let browser;
afterAll(async () => (await browser)?.close());

/** Bundles a script, whose imports are relative to the app. */
export async function bundle(app, contents, options = {}) {
  const stdin = { contents, resolveDir: app.dir, loader: "tsx" };
  const result = await build({ stdin, bundle: true, format: "esm", write: false, ...options });
  return result.outputFiles[0].text;
}

/** Keeps a frame from lasting over 25 ms for the page, so that a busy machine skips no state. */
function steadyFrames() {
  const request = requestAnimationFrame;
  let real, steady;
  // Rive also reads the time from here, and the two clocks must agree.
  const { get } = Object.getOwnPropertyDescriptor(AnimationTimeline.prototype, "currentTime");
  Object.defineProperty(document.timeline, "currentTime", {
    get: () => (real === undefined ? get.call(document.timeline) : steady),
  });
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      steady = real === undefined ? time : steady + Math.min(time - real, 25);
      real = time;
      callback(steady);
    });
}

/** Opens a URL in a page that closes with the test. */
export async function visit(url, contextOptions) {
  browser ??= launchChromium();
  const page = await newPage(await browser, contextOptions);
  onTestFinished(() => page.context().close());
  await page.addInitScript(steadyFrames);
  await page.goto(url);
  return page;
}

/** Opens a page that runs `script`, with the app's files and `/rive.wasm` served beside it. */
export async function openPage(app, { script, body = "", routes = {}, context }) {
  const server = await serve(app.dir, {
    "/index.html": `<!doctype html><meta charset="utf-8"><body>${body}<script type="module" src="/main.js"></script>`,
    "/main.js": script,
    "/rive.wasm": readFileSync(join(root, "node_modules/@rive-app/canvas/rive.wasm")),
    ...routes,
  });
  onTestFinished(server.close);
  return Object.assign(await visit(server.url, context), { requests: server.requests });
}
