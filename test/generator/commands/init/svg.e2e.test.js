// `init --renderer svg`, from the command to a morph, in projects that have no Rive package.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { CONFIG, packFiles } from "../../project/config/support.js";
import { buildPack, everything } from "../../../fixtures/index.js";
import { run } from "../../../install/support.js";
import { makeApp } from "../../../support/app.js";
import { bundle, describeBrowser, openPage, visit } from "../../../support/browser.js";
import { serve } from "../../../support/chromium.js";
import { linkPackages } from "../../../support/packed.js";
import { describeWith, toolchain } from "../../../support/tools.js";

const TOOLS = toolchain("tools");
const uses = (...names) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
});

/** Runs init with two icons, which are quick to record. */
function setUp(app) {
  const { status, stdout, stderr } = app.run(
    "init",
    "--renderer",
    "svg",
    "--icons",
    "1,2",
    "--json",
  );
  expect(status, stderr).toBe(0);
  const report = JSON.parse(stdout);
  const { $schema, out, ...config } = JSON.parse(app.read(CONFIG));
  return { ...report, config, steps: report.steps.join("\n") };
}

/** Clicks the icon, and checks that it passes through many shapes on its way to Menu. */
async function expectMorph(page) {
  await page.waitForSelector("svg[data-icon=Home] path", { state: "attached" });
  const shapes = await page.evaluate(async () => {
    const svg = document.querySelector("svg");
    const seen = new Set();
    svg.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    for (let frame = 0; frame < 60; frame++) {
      await new Promise(requestAnimationFrame);
      seen.add(svg.innerHTML);
    }
    return seen.size;
  });
  expect(shapes).toBeGreaterThan(4);
  expect(await page.getAttribute("svg", "data-icon")).toBe("Menu");
  expect([...page.noise, ...page.outside]).toEqual([]);
}

describe("The config", () => {
  const typed = { "tsconfig.json": {}, "src/main.ts": "" };
  const SVG = { renderer: "svg", icons: [1, 2], packs: ["starter"] };

  it("has nothing of Rive's in a web app, and the recording is named as artwork", () => {
    const pack = { "assets/omnifx_starter.riv": buildPack({ marker: false }) };
    const report = setUp(makeApp({ "package.json": uses("react", "vite"), ...typed, ...pack }));
    expect(report).toMatchObject({ toInstall: [], tip: null });
    expect(report.config).toEqual({ target: ["web", "react"], ...SVG });
    expect(report.steps).toContain(
      "repository: assets/omnifx_starter.riv, src/omnifx/starter/recording.ts.",
    );
    expect(report.snippet.code).not.toContain("src=");
  });

  it("needs only react-native-svg in Expo", () => {
    const manifest = uses("expo", "react", "react-native");
    const report = setUp(
      makeApp({ "package.json": manifest, ...typed, ...packFiles("starter", "packs") }),
    );
    expect(report.config).toEqual({ target: ["react-native"], ...SVG });
    expect(report.steps).toContain("Install react-native-svg: npx expo install react-native-svg");
  });

  it("still serves a file that is not a pack", () => {
    const files = { ...packFiles("starter"), "shop.riv": everything() };
    const { config, toInstall } = setUp(
      makeApp({ "package.json": uses("vite"), ...typed, ...files }),
    );
    expect(config).toEqual({ target: ["web"], ...SVG, bundle: true, files: ["shop.riv"] });
    expect(toInstall).toEqual(["@rive-app/canvas"]);
  });

  it("is switched over by a second init, which names the copy that is no longer needed", () => {
    const app = makeApp({ "package.json": uses("react"), ...typed, ...packFiles("starter") });
    app.run("init");
    const { config, steps, toInstall, warnings } = setUp(app);
    expect([config.renderer, toInstall, warnings]).toEqual(["svg", [], []]);
    expect(steps).toMatch(/remove "copyTo".*delete public\/omnifx_starter\.riv/);
    expect(app.run("--check").status).toBe(0);
  });
});

describeBrowser("A page with no bundler", () => {
  it("morphs with the printed snippet", async () => {
    const page = '<!doctype html><body><script type="module" src="main.js"></script>';
    const app = makeApp({ "index.html": page, ...packFiles("starter") });
    const { snippet, steps } = setUp(app);
    expect(steps).toContain('<script type="module" src="main.js"></script>');
    app.write({ [`${snippet.folder}/main.js`]: snippet.code });
    const server = await serve(app.dir, {});
    onTestFinished(server.close);
    await expectMorph(await visit(server.url));
  });
});

describeWith("test/toolchains/tools", existsSync(join(TOOLS, "node_modules")), "A library", () => {
  /** A React library, with a component that `build` compiles with tsup. */
  function library() {
    const app = makeApp({
      "package.json": { type: "module", exports: "./dist/index.js", ...uses("tsup", "react") },
      "tsconfig.json": {
        compilerOptions: { strict: true, jsx: "react-jsx", module: "preserve", target: "es2022" },
      },
      "src/index.tsx": `import { useState, type ComponentProps } from "react";
        import { OmniIcon } from "./omnifx/starter/react";
        export * from "./omnifx/starter/web";
        export function Toggle(props: Omit<ComponentProps<typeof OmniIcon>, "icon">) {
          const [isOpen, setOpen] = useState(false);
          return <p onClick={() => setOpen(true)}><OmniIcon {...props} icon={isOpen ? "Menu" : "Home"} /></p>;
        }`,
      ...packFiles("starter"),
    });
    linkPackages(app.dir, ["tsup", "typescript"], TOOLS);
    linkPackages(app.dir, ["react", "react-dom", "@types/react"]);
    return app;
  }

  async function openInApp(app, props, setup = "", routes = {}) {
    run(app, ".", "tsup", "src/index.tsx", "--format=esm", "--dts");
    const script = await bundle(
      app,
      `import { createRoot } from "react-dom/client";
       import * as library from "./dist/index.js";
       ${setup}
       createRoot(document.body.appendChild(document.createElement("div"))).render(<library.Toggle ${props} />);`,
      { jsx: "automatic" },
    );
    return openPage(app, { script, routes });
  }

  describeBrowser("that tsup builds", () => {
    it("morphs in an app that serves nothing for it", async () => {
      const app = library();
      setUp(app);
      const page = await openInApp(app, "");
      await expectMorph(page);
      expect(page.requests.join()).not.toMatch(/\.riv|\.wasm/);
    });

    it("loads Rive in an app that does what a plain init says", async () => {
      const app = library().write({
        "package.json": { type: "module", ...uses("tsup", "react", "@rive-app/canvas") },
      });
      linkPackages(app.dir, ["@rive-app/canvas"]);
      expect(app.run("init").stdout).toMatch(/pass its URL as src.*configureRuntime\(\{ wasmUrl/);
      const setup = 'library.configureRuntime({ wasmUrl: "/rive.wasm" });';
      const page = await openInApp(app, 'src="/assets/omnifx_starter.riv"', setup);
      await page.click("canvas");
      await expect
        .poll(() => page.requests, { timeout: 60_000 })
        .toEqual(expect.arrayContaining(["/rive.wasm", "/assets/omnifx_starter.riv"]));
      expect([...page.noise, ...page.outside]).toEqual([]);
    });
  });
});
