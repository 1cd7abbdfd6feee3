// How long a visitor on a slow connection waits for one icon, and what they download.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { launchChromium, newPage, serve } from "../support/chromium.js";
import { median, ms, table } from "./measure.js";
import { cli, root, scratch, starterApp } from "./scratch.js";

/** 1.6 Mbit/s, with 150 ms of latency. */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 90_000,
};

const HTML = '<!doctype html><div id="app"></div><script type="module" src="/main.js"></script>';

const reactApp = (imports, element) => `${imports}
import { createRoot } from "react-dom/client";
createRoot(document.getElementById("app")).render(${element});`;

const SVG = reactApp("", '<svg width="48" height="48"><path d="M8 22h32v4H8z" /></svg>');

const RECIPE = reactApp(
  `import { Rive, RuntimeLoader } from "@rive-app/canvas";
  RuntimeLoader.setWasmUrl("/rive.wasm");
  function start(canvas) {
    const rive = new Rive({ canvas, src: "/pack.riv", artboard: "OMNI_MagicBoard", stateMachines: "StateMachine", autoplay: true, onLoad() {
      rive.resizeDrawingSurfaceToCanvas();
      const input = (name) => rive.stateMachineInputs("StateMachine").find((each) => each.name === name);
      input("IconIndex").value = 2;
      input("ColorStyle").value = 5;
      input("ClickTrigger").fire();
    } });
  }`,
  "<canvas ref={start} style={{ width: 48, height: 48 }} />",
);

const ours = (pack, load) =>
  reactApp(
    `import { configureRuntime, OmniIcon } from "./generated/${pack}/react";
    configureRuntime({ wasmUrl: "/rive.wasm" });`,
    `<OmniIcon src="/pack.riv" icon="Menu" color={5} load="${load}" />`,
  );

const AS_SVG = reactApp(
  `import { Icon } from "./generated/starter";
  import { OmniIcon } from "./generated/starter/react";`,
  "<OmniIcon icon={Icon.Menu} />",
);

/** A production build, as the gzipped content of each path. */
async function site(script, { flags, runtime = "canvas" } = {}) {
  const app = starterApp({ "main.jsx": script });
  const modules = runtime === "canvas" ? root : join(root, "test/toolchains/frameworks");
  const generate = [cli, "--target", "react", "--runtime", runtime];
  if (flags) execFileSync(process.execPath, [...generate, ...flags], { cwd: app });
  const { outputFiles } = await build({
    entryPoints: [join(app, "main.jsx")],
    outdir: join(app, "dist"),
    nodePaths: [root, modules].map((folder) => join(folder, "node_modules")),
    ...{ bundle: true, minify: true, splitting: true, format: "esm", jsx: "automatic" },
    write: false,
  });
  const files = [
    ["/index.html", HTML],
    ["/pack.riv", fs.readFileSync(join(app, "assets/omnifx_starter.riv"))],
    ["/rive.wasm", fs.readFileSync(join(modules, "node_modules/@rive-app", runtime, "rive.wasm"))],
    ...outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]),
  ];
  return Object.fromEntries(files.map(([path, content]) => [path, gzipSync(content)]));
}

/** Runs in the page. Notes when the first frame with any ink has been painted. */
function watchForInk() {
  const hasInk = (canvas) =>
    canvas?.width < 300 && canvas.getContext("2d").getImageData(0, 0, 48, 48).data.some(Boolean);
  window.visibleAt = (async () => {
    while (!document.querySelector("svg") && !hasInk(document.querySelector("canvas"))) {
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    }
    return performance.now();
  })();
}

async function visit(browser, routes) {
  const server = await serve(scratch(), routes, { "content-encoding": "gzip" });
  const page = await newPage(browser);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await page.addInitScript(watchForInk);
  await page.goto(server.url, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.visibleAt);
  await page.waitForLoadState("networkidle");
  await page.context().close();
  server.close();
  const paths = server.requests.map((path) => (path === "/" ? "/index.html" : path));
  return { time, bytes: paths.reduce((sum, path) => sum + (routes[path]?.length ?? 0), 0) };
}

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** The entry and the chunks that it imports before it can run. */
const entrySize = (routes) =>
  Object.entries(routes)
    .filter(([path]) => /^\/(main|chunk-.*)\.js$/.test(path))
    .reduce((sum, [, content]) => sum + content.length, 0);

export async function benchFirstIcon() {
  const stills = ["--pack", "starter", "--stills"];
  const lite = { flags: stills, runtime: "canvas-lite" };
  const svg = ["--pack", "starter", "--renderer", "svg"];
  const sites = {
    "A plain SVG": await site(SVG),
    "The vendor's recipe": await site(RECIPE),
    "The SVG renderer, all 7 icons": await site(AS_SVG, { flags: svg }),
    "The SVG renderer, Menu and Close": await site(AS_SVG, { flags: [...svg, "--icons", "2,3"] }),
    "`OmniIcon` without stills": await site(ours("starter", "visible"), {
      flags: ["--pack", "starter"],
    }),
    "With stills": await site(ours("starter", "visible"), { flags: stills }),
    "With stills and canvas-lite": await site(ours("starter", "visible"), lite),
    'With stills and `load="interaction"`, untouched': await site(
      ours("starter", "interaction"),
      lite,
    ),
  };
  const browser = await launchChromium();
  const runs = Object.values(sites).map(() => []);
  for (let round = 0; round < 3; round++) {
    for (const [at, routes] of Object.values(sites).entries())
      runs[at].push(await visit(browser, routes));
  }
  await browser.close();

  const time = (at) => median(runs[at].map((run) => run.time));
  const growth = (routes) => entrySize(routes) - entrySize(sites["A plain SVG"]);
  const rows = Object.entries(sites).map(([Page, routes], at) => ({
    Page,
    "Icon visible": ms(time(at)),
    "Against the recipe": (time(at) / time(1)).toFixed(2),
    "Added to the entry": kB(growth(routes)),
    "Whole download": kB(runs[at][0].bytes),
  }));
  table("One icon in a React app, at 1.6 Mbit/s with 150 ms of latency", rows);
  const studio = await site(ours("studio", "visible"), {
    flags: ["--pack", "studio", "--sample", "--stills"],
  });
  console.log(`\nThe Studio sample with stills adds ${kB(growth(studio))} to the entry.`);
}
