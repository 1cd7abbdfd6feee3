// 200 icons that morph at once, with each renderer, and how long recording takes.
/* global morphAll */
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { app, onPage } from "./browser.js";
import { median, ms, table } from "./measure.js";
import { cli, starterName } from "./scratch.js";

const COUNT = 200;
const ROUNDS = 6;

const page = (out, setup, props) => `
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { configureRuntime, OmniIcon } from "./${out}/starter/react";
${setup}
document.documentElement.replaceChildren(document.createElement("body"));
const root = createRoot(document.body.appendChild(document.createElement("div")));
let round = 0;
window.morphAll = () => new Promise((done) => {
  let [left, frames] = [${COUNT}, 0];
  const count = () => left && (frames++, requestAnimationFrame(count));
  const icon = (_, at) => <OmniIcon key={at} size={20} color={5} icon={1 + ((at + round) % 7)} onMorphEnd={() => --left || done(frames)} ${props} />;
  round++;
  flushSync(() => root.render(Array.from({ length: ${COUNT} }, icon)));
  count();
});`;

async function measure(tab, metric) {
  await tab.evaluate(() => morphAll().then(morphAll));
  await sleep(500);
  const [before, start] = [await metric("TaskDuration"), performance.now()];
  let frames = 0;
  for (let round = 0; round < ROUNDS; round++) frames += await tab.evaluate(() => morphAll());
  const busy = ((await metric("TaskDuration")) - before) * 1000;
  return {
    morph: busy / ROUNDS,
    frame: busy / frames,
    fps: (frames * 1000) / (performance.now() - start),
  };
}

export async function benchSvg() {
  function generate(...flags) {
    const start = performance.now();
    execFileSync(process.execPath, [cli, "--target", "react", "--pack", "starter", ...flags], {
      cwd: app,
    });
    return performance.now() - start;
  }
  generate();
  const recording = generate("--renderer", "svg", "--out", "svg");
  const contenders = {
    Rive: page("generated", 'configureRuntime({ wasmUrl: "/rive.wasm" });', 'src="/pack.riv"'),
    SVG: page("svg", "", ""),
  };
  const runs = Object.values(contenders).map(() => []);
  for (let round = 0; round < 3; round++) {
    for (const [at, script] of Object.values(contenders).entries())
      runs[at].push(await onPage(script, measure));
  }
  const of = (at, key) => median(runs[at].map((run) => run[key]));
  const against = (at, key) => `${ms(of(at, key))} (${(of(at, key) / of(0, key)).toFixed(2)})`;
  const rows = Object.keys(contenders).map((Renderer, at) => ({
    Renderer,
    "Main thread per frame": against(at, "frame"),
    "Main thread per morph": against(at, "morph"),
    "Frames per second": of(at, "fps").toFixed(0),
  }));
  table(`${COUNT} React icons of ${starterName} that morph at once`, rows);
  console.log(`\nThe first run with the SVG renderer takes ${ms(recording)}.`);
}
