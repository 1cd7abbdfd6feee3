// Builds the pages that run each framework's harness over generated code.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { compile, compileModule } from "svelte/compiler";
import { expect } from "vitest";
import { everything } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { bundle, openPage } from "../../support/browser.js";
import { chromiumPath } from "../../support/chromium.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, root, toolchain } from "../../support/tools.js";

/**
 * React 18 is tried in an app whose only Rive package is @rive-app/react-canvas. The Vite apps run
 * each target's TypeScript, so most of these run what `--js` makes of it.
 */
export const FRAMEWORKS = {
  "React 19": { target: "react" },
  "React 18": { target: "react", tools: "react-18", flags: ["--js"] },
  Vue: { target: "vue", flags: ["--js"] },
  Svelte: { target: "svelte", flags: ["--js"] },
  "the element": { target: "element", flags: ["--js"] },
};

/** For each target, a script that defines `html(kind, props, defaults)` on a server. */
export const SERVERS = {
  react: `import { renderToString } from "react-dom/server"; import { view } from "./react.js";
    const html = (...args) => renderToString(view(...args));`,
  vue: `import { renderToString } from "vue/server-renderer"; import { view } from "./vue.js";
    const html = (...args) => renderToString(view(...args).app);`,
  svelte: `import { render } from "svelte/server"; import View from "./View.svelte";
    const html = (kind, props, defaults) => render(View, { props: { kind, first: { props, defaults } } }).body;`,
};

export const isInstalled = (tools) => fs.existsSync(join(toolchain(tools), "node_modules"));

/** A suite that needs Chromium, and perhaps a toolchain. */
export function describeTools(tools, title, body) {
  const needs = tools ? `Chromium or test/toolchains/${tools}` : "Chromium";
  describeWith(needs, chromiumPath && (!tools || isInstalled(tools)), title, body);
}

/** A page's warnings, errors and requests to other hosts. Rive itself opens audio for a file with sound. */
export const complaints = (page) =>
  [...page.noise, ...page.outside].filter((text) => !text.startsWith("The AudioContext"));

/** The files of a folder beside this one, by relative path. */
export function filesOf(folder) {
  const from = join(import.meta.dirname, folder);
  const names = fs.readdirSync(from, { recursive: true });
  const files = names.filter((name) => fs.statSync(join(from, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(join(from, name), "utf8")]));
}

const sveltePlugin = (generate) => ({
  name: "svelte",
  setup(build) {
    build.onLoad({ filter: /\.svelte(\.[jt]s)?$/ }, ({ path }) => {
      const text = fs.readFileSync(path, "utf8");
      const options = { filename: path, generate, dev: true };
      const { js, warnings } = path.endsWith(".svelte")
        ? compile(text, options)
        : compileModule(transformSync(text, { loader: "ts" }).code, options);
      return { contents: js.code, errors: warnings.map(({ message }) => ({ text: message })) };
    });
  },
});

/** Development builds, since only those warn. */
const building = (generate) => ({
  jsx: "automatic",
  conditions: ["development"],
  plugins: [sveltePlugin(generate)],
  define: {
    __VUE_OPTIONS_API__: "true",
    __VUE_PROD_DEVTOOLS__: "false",
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
  },
});

/** Generates one target for the Starter sample and for a file that has everything. */
export async function site({
  target,
  tools,
  flags = [],
  rive = "canvas",
  more = "",
  warns = /^$/,
}) {
  const from = tools ? toolchain(tools) : root;
  const { dependencies } = JSON.parse(fs.readFileSync(join(from, "package.json"), "utf8"));
  const app = makeApp({
    "package.json": { type: "module", dependencies },
    "omnifx_starter.riv": sampleBytes("starter"),
    "everything.riv": everything(),
    ...filesOf("harness"),
  }).linkModules(from);
  const inputs = ["--pack", "starter", "--riv", "everything.riv"];
  expect(app.run(...inputs, "--target", target, ...flags).stderr).toMatch(warns);
  const main = `
    import * as file from "./generated/everything/${target}";
    import * as pack from "./generated/starter/${target}";
    import { mount } from "./${target}.js";
    import { start } from "./page.js";
    start(mount, pack, file);
    ${more}`;
  const script = await bundle(app, main, building("client"));
  const routes = {
    "/pack.riv": sampleBytes("starter"),
    "/other.riv": sampleBytes("starter"),
    "/other-everything.riv": everything(),
    "/rive.wasm": fs.readFileSync(join(from, "node_modules/@rive-app", rive, "rive.wasm")),
  };
  return {
    app,
    script,
    open: (options = {}) =>
      openPage(app, { script, ...options, routes: { ...routes, ...options.routes } }),
    /** Runs a script under Node.js, which imports each package by itself. Gives what it prints. */
    async serverRun(code) {
      const options = { ...building("server"), platform: "node", packages: "external" };
      app.write({ "server.js": await bundle(app, code, options) });
      const args = ["--conditions=development", "server.js"];
      const { stdout, stderr } = spawnSync(process.execPath, args, {
        cwd: app.dir,
        encoding: "utf8",
      });
      expect(stderr).toBe("");
      return stdout;
    },
  };
}
