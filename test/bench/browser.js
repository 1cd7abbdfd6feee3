// Generated code in Chromium, side by side with the vendor's recipe.
/* global churn, start, wasmBytes */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "esbuild";
import { launchChromium, newPage, serve } from "../support/chromium.js";
import { mb, median, ms, table } from "./measure.js";
import * as pages from "./pages.js";
import { cli, root, starterApp, starterName } from "./scratch.js";

export const app = starterApp();

async function bundle(contents) {
  const stdin = { contents, resolveDir: app, loader: "jsx" };
  const shared = { bundle: true, minify: true, format: "esm", jsx: "automatic", write: false };
  const { outputFiles } = await build({
    stdin,
    nodePaths: [join(root, "node_modules")],
    ...shared,
  });
  return outputFiles[0].text;
}

/** Runs `work` on a page in a browser of its own, so that nothing is cached. */
export async function onPage(script, work) {
  const server = await serve(app, {
    "/index.html": pages.html,
    "/main.js": await bundle(script),
    "/pack.riv": fs.readFileSync(join(app, "assets/omnifx_starter.riv")),
    "/rive.wasm": fs.readFileSync(join(root, "node_modules/@rive-app/canvas/rive.wasm")),
  });
  const browser = await launchChromium();
  try {
    const page = await newPage(browser, { viewport: pages.VIEWPORT });
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    await page.goto(server.url);
    const metric = async (name) =>
      (await session.send("Performance.getMetrics")).metrics.find((each) => each.name === name)
        .value;
    return await work(page, metric, session);
  } finally {
    await browser.close();
    server.close();
  }
}

async function loadAndRun(page, metric) {
  // An icon is ready once a frame with it has been drawn.
  const ready = await page.evaluate(async () => {
    const from = performance.now();
    await start();
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    return performance.now() - from;
  });
  await sleep(2000);
  const before = await metric("ScriptDuration");
  const { frames, time } = await page.evaluate(async () => {
    const from = performance.now();
    let frames = 0;
    for (; performance.now() - from < 4000; frames++) await new Promise(requestAnimationFrame);
    return { frames, time: performance.now() - from };
  });
  return {
    ready,
    script: (((await metric("ScriptDuration")) - before) * 1000) / frames,
    fps: (frames * 1000) / time,
  };
}

async function manyIcons() {
  const contenders = {
    "The vendor's recipe": pages.recipe,
    "`createIcon`": pages.ours({}),
    "`createIcon` with stills": pages.ours({}, "with-stills"),
    "`createIcon` with `freeze`": pages.ours({ freeze: true }),
  };
  const runs = Object.values(contenders).map(() => []);
  for (let round = 0; round < 3; round++) {
    for (const [at, script] of Object.values(contenders).entries())
      runs[at].push(await onPage(script, loadAndRun));
  }
  const of = (at, key) => median(runs[at].map((run) => run[key]));
  const against = (at, key) =>
    `${ms(of(at, key))}${at ? ` (${(of(at, key) / of(0, key)).toFixed(3)})` : ""}`;
  return Object.keys(contenders).map((name, at) => ({
    Code: name,
    "Visible icons ready": against(at, "ready"),
    "Script per frame": against(at, "script"),
    "Frames per second": of(at, "fps").toFixed(0),
  }));
}

async function memory(page, metric, session) {
  const rows = [];
  for (const [After, mounts] of [
    ["1,000 of warm-up", 1000],
    ["500 more", 500],
    ["1,000 more", 500],
  ]) {
    await page.evaluate((count) => churn(count), mounts);
    for (let pass = 0; pass < 3; pass++)
      await session.send("HeapProfiler.collectGarbage").then(() => sleep(100));
    rows.push({
      After,
      "JavaScript heap": `${((await metric("JSHeapUsedSize")) / 1024).toFixed(0)} kB`,
      "WASM memory": mb(await page.evaluate(() => wasmBytes())),
      "DOM nodes": await metric("Nodes"),
      Listeners: await metric("JSEventListeners"),
    });
  }
  return rows;
}

export async function benchBrowser() {
  const generate = (...flags) =>
    execFileSync(process.execPath, [cli, "--target", "react", "--pack", "starter", ...flags], {
      cwd: app,
    });
  generate();
  generate("--stills", "--out", "with-stills");
  table(`${pages.COUNT} icons of ${starterName}, ${pages.VISIBLE} on screen`, await manyIcons());
  table("Mounts and unmounts of a React icon", await onPage(pages.churn, memory));
}
