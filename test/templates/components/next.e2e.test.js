import fs from "node:fs";
import { parse } from "node:path";
import spawn from "cross-spawn";
import { expect, it, onTestFinished } from "vitest";
import { visit } from "../../support/browser.js";
import { appEnvironment } from "../../support/packed.js";
import { toolchain } from "../../support/tools.js";
import { expectMorph, packedApp, succeed } from "./packed-app.js";
import { complaints, describeTools } from "./site.js";

const PACKAGES = ["next", "react", "react-dom", "@types/node", "@types/react", "@types/react-dom"];

/** Starts the production server on a free port, and gives its address. */
function startServer(app) {
  const args = ["start", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn("next", args, { cwd: app.dir, env: appEnvironment(app) });
  onTestFinished(() => server.kill());
  let output = "";
  return new Promise((resolve, reject) => {
    server.stderr.on("data", (chunk) => (output += chunk));
    server.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
    });
    server.on("exit", () => reject(new Error(output)));
  });
}

describeTools("frameworks", "A Next.js app", () => {
  it("builds for production, renders icons on the server, and morphs them", async () => {
    // The app's packages are links, which Turbopack follows only within its root.
    const config = { turbopack: { root: parse(toolchain("frameworks")).root } };
    const app = packedApp("next", PACKAGES, {
      "next.config.js": `export default ${JSON.stringify(config)};`,
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "esnext", moduleResolution: "bundler" },
      },
    });
    fs.copyFileSync(
      app.path("node_modules/@rive-app/canvas/rive.wasm"),
      app.path("public/rive.wasm"),
    );
    succeed(app, "next", "build");
    const url = await startServer(app);

    const html = await (await fetch(url)).text();
    expect(html).toContain(
      '<canvas role="img" aria-label="Liked" data-icon="Heart" id="served" style="width:64px;height:64px">',
    );

    const page = await visit("about:blank");
    await page.route("**/favicon.ico", (route) => route.fulfill({ status: 204 }));
    await page.goto(url);
    await expectMorph(page);
    const served = await page.locator("#served").evaluate((canvas) => ({
      size: [canvas.offsetWidth, canvas.offsetHeight],
      drawn: canvas.getContext("2d").getImageData(0, 0, 64, 64).data.some(Boolean),
    }));
    expect(served).toEqual({ size: [64, 64], drawn: true });
    expect(complaints(page)).toEqual([]);
  });
});
