// A built Vite app, when it is offline and when a deploy has removed its chunks.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeTools } from "../../components/site.js";
import { makeApp } from "../../../support/app.js";
import { visit } from "../../../support/browser.js";
import { serve } from "../../../support/chromium.js";
import { sampleBytes } from "../../../support/runtime.js";
import { root, toolchain } from "../../../support/tools.js";

const manual = fs.readFileSync(join(root, "docs/renderers.md"), "utf8");

const MAIN = `
import { createIcon } from "./generated/starter/web";
window.events = [];
addEventListener("vite:preloadError", (event) => (events.push(String(event.payload)), event.preventDefault()));
window.importOther = () => import("./other.js");
window.start = () => {
  const icon = createIcon(document.querySelector("canvas"), { icon: "Home" });
  return icon.ready.then(() => "ready", String);
};`;

describeTools("pwa", "A Vite app with the manual's service worker", () => {
  let app;
  beforeAll(() => {
    const { dependencies } = JSON.parse(fs.readFileSync(join(toolchain("pwa"), "package.json")));
    app = makeApp({
      "package.json": { type: "module", dependencies },
      "omnifx_starter.riv": sampleBytes("starter"),
      "vite.config.js": /\/\/ vite\.config\.js\n[^`]+/.exec(manual)[0],
      "index.html":
        '<html><head></head><body><canvas></canvas><script type="module" src="/main.js"></script></body></html>',
      "main.js": MAIN,
      "other.js": "console.log(1);",
    }).linkModules(toolchain("pwa"));
    expect(app.run("--pack", "starter", "--stills", "--bundle").stderr).toBe("");
    const vite = [app.path("node_modules/vite/bin/vite.js"), "build"];
    const { status, stderr } = spawnSync(process.execPath, vite, {
      cwd: app.dir,
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
  });

  it("plays an icon offline that it never showed online", async () => {
    const server = await serve(app.path("dist"));
    const page = await visit(server.url);
    await page.evaluate(async () => {
      const { active } = await navigator.serviceWorker.ready;
      while (active.state !== "activated") await new Promise((done) => setTimeout(done, 50));
    });
    server.close();
    await page.reload();
    expect(await page.evaluate(() => window.start())).toBe("ready");
  });

  /** Opens the app, and then takes all of its scripts away. */
  async function afterDeploy() {
    const routes = {};
    const server = await serve(app.path("dist"), routes);
    onTestFinished(server.close);
    const page = await visit(server.url, { serviceWorkers: "block" });
    for (const name of app.list("dist").filter((each) => each.endsWith(".js")))
      routes[`/${name}`] = () => undefined;
    return page;
  }

  it("names Rive's chunk when that is gone, and tells the app only of its own imports", async () => {
    const page = await afterDeploy();
    const [error] = await page.evaluate(() => Promise.all([window.start(), window.importOther()]));
    expect(error).toMatch(/^RiveImportError: .*chunk that holds Rive .*rive-package.*reload/);
    expect(error).not.toContain(".riv");
    expect(await page.evaluate(() => window.events)).toEqual([expect.stringContaining("/other-")]);
  });
});

// As Vite 7 does, when the app cancels `vite:preloadError`.
it("names the chunk when a bundler gives nothing for it", async () => {
  const code = fs.readFileSync(join(root, "dist/runtime/rive-import.lazy.js"), "utf8");
  const cancelled = code.replace('import("./rive-package.js")', "Promise.resolve()");
  const { importRuntime } = await import(makeApp({ "a.mjs": cancelled }).path("a.mjs"));
  await expect(importRuntime()).rejects.toThrow(/chunk that holds Rive \(the import failed\)/);
});
