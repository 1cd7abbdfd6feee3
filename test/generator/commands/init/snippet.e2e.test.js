// The printed snippet, pasted where init says, must compile and draw.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { compile, compileModule } from "svelte/compiler";
import { expect, it } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";
import { packFiles } from "../../project/config/support.js";
import { everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { bundle, describeBrowser, openPage } from "../../../support/browser.js";
import { typecheck } from "../../../support/typescript.js";

const COMPILERS = {
  svelte: (code) => compile(code, { name: "First" }).js.code,
  vue: (code) => compileScript(parse(code).descriptor, { id: "a", inlineTemplate: true }).content,
};

const svelteFiles = {
  name: "svelte",
  setup(build) {
    build.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: COMPILERS.svelte(readFileSync(path, "utf8")),
    }));
    build.onLoad({ filter: /\.svelte\.ts$/ }, ({ path }) => {
      const { code } = transformSync(readFileSync(path, "utf8"), { loader: "ts" });
      return { contents: compileModule(code, {}).js.code };
    });
  },
};

function paste(files, compilerOptions, ...dependencies) {
  const app = makeApp({
    ...files,
    "package.json": {
      type: "module",
      dependencies: Object.fromEntries(
        ["@rive-app/canvas", ...dependencies].map((name) => [name, "*"]),
      ),
    },
    "tsconfig.json": { compilerOptions },
    "src/.keep": "",
    "public/.keep": "",
  }).linkModules();
  const { snippet } = JSON.parse(app.run("init", "--json").stdout);
  const translate = COMPILERS[snippet.target];
  app.write({ [`${snippet.folder}/first.tsx`]: translate?.(snippet.code) ?? snippet.code });
  if (!translate) expect(typecheck(app, compilerOptions)).toBe("");
  return app;
}

async function expectDrawn(app, name, start) {
  const script = await bundle(
    app,
    `import { configureRuntime } from "./src/omnifx/${name}/web";
     configureRuntime({ wasmUrl: "/rive.wasm" });
     const first = await import("./src/first");
     ${start}`,
    { jsx: "automatic", plugins: [svelteFiles] },
  );
  const served = app.list("public").map((file) => [`/${file}`, app.path("public", file)]);
  const routes = Object.fromEntries(served.map(([url, path]) => [url, readFileSync(path)]));
  const page = await openPage(app, { script, routes });
  const drawn = await page.waitForFunction(() => {
    const canvas = (document.body.lastChild.shadowRoot ?? document).querySelector("canvas");
    const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return pixels?.data.some((byte) => byte > 0);
  });
  expect(await drawn.jsonValue()).toBe(true);
  await expect.poll(() => page.requests).toContain("/rive.wasm");
}

describeBrowser("the first snippet", () => {
  it("draws an icon in a plain app, with imports as Node.js wants them", async () => {
    const app = paste(packFiles("core"), { module: "nodenext", moduleResolution: "nodenext" });
    await expectDrawn(app, "core", "");
  });

  it("draws an icon in React", async () => {
    const start = `const { createRoot } = await import("react-dom/client");
      createRoot(document.body.appendChild(document.createElement("div"))).render(<first.FirstIcon />);`;
    await expectDrawn(paste(packFiles("core"), {}, "react"), "core", start);
  });

  it.each([
    ["vue", '(await import("vue")).createApp(first.default).mount(document.body);'],
    ["svelte", '(await import("svelte")).mount(first.default, { target: document.body });'],
    ["lit", ""],
  ])("draws an icon in an app that has %s", async (framework, start) => {
    await expectDrawn(paste(packFiles("core"), {}, framework), "core", start);
  });

  it("plays any other Rive file", async () => {
    await expectDrawn(paste({ "art/hero.riv": everything() }, {}, "react"), "hero", "");
  });
});
