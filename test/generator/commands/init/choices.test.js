// What init makes of its flags, of libraries and plain pages, and of Yarn.
import { describe, expect, it } from "vitest";
import { init } from "../../../../generator/commands/init/index.js";
import { SCRIPT } from "../../../../generator/commands/init/postinstall.js";
import { CONFIG, packFiles } from "../../project/config/support.js";
import { everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";

const appWith = (packages, files = {}, manifest = {}) =>
  makeApp({
    "package.json": {
      dependencies: Object.fromEntries(packages.map((name) => [name, "*"])),
      ...manifest,
    },
    "tsconfig.json": {},
    "src/main.ts": "",
    ...packFiles("starter"),
    ...files,
  });

async function setUp(app, options = {}) {
  const report = await init(app.dir, options);
  expect(report.errors).toEqual([]);
  const { $schema, target, out, ...config } = app.has(CONFIG) ? JSON.parse(app.read(CONFIG)) : {};
  return { ...report, config, steps: report.steps.join("\n") };
}

describe("--icons and --convert-inputs", () => {
  it("go in a new config", async () => {
    const app = appWith(["vite"]);
    expect(app.run("init", "--icons", "Menu,3", "--convert-inputs").status).toBe(0);
    expect(app.read(CONFIG)).toContain('"icons": ["Menu", 3],\n  "convertInputs": true,');
    expect(app.read(CONFIG)).not.toContain("copyTo");
    expect(app.read("src/omnifx/starter/index.ts")).not.toContain("Heart:");
  });

  it.each([
    ["at once", []],
    ["in a second init", [{}]],
  ])("put the converted copy apart from an original among the assets, %s", async (_, earlier) => {
    const app = appWith(["react-native"]);
    for (const options of earlier) await setUp(app, options);
    const { config, warnings } = await setUp(app, { convertInputs: true });
    expect([config.convertInputs, config.copyTo, warnings]).toEqual([true, "assets/converted", []]);
    expect(app.has("assets/converted/omnifx_starter.riv")).toBe(true);
    expect((await setUp(app, { convertInputs: true })).changed).toEqual([]);
    expect(app.run("--check").status).toBe(0);
  });

  it("reach a config in package.json, along with the script", async () => {
    const app = appWith(["vite"], {}, { omnifx: { packs: ["starter"] } });
    await setUp(app, { icons: "Menu" });
    expect(JSON.parse(app.read("package.json"))).toMatchObject({
      omnifx: { packs: ["starter"], icons: ["Menu"] },
      scripts: { postinstall: SCRIPT },
    });
  });

  it("are said not to reach an entry that has a value of its own", async () => {
    const packs = [{ pack: "starter", icons: ["Home"] }];
    const app = appWith(["vite"], { [CONFIG]: { packs } });
    const { warnings } = await setUp(app, { icons: "Menu" });
    expect(warnings.map(({ cause }) => cause)).toEqual([
      'The entry for "starter" sets its own "icons", so --icons does not apply to it.',
    ]);
    expect((await setUp(app, { icons: "Home" })).warnings).toEqual([]);
  });

  it("leave the config as it was when generating fails", async () => {
    const app = appWith(["vite"], { [CONFIG]: '{ "packs": ["starter"] }' });
    expect(app.run("init", "--icons", "Rocket").status).toBe(1);
    expect(app.read(CONFIG)).toBe('{ "packs": ["starter"] }');
  });
});

describe("a plain init", () => {
  it("mentions the SVG renderer in one line, and turns on neither it nor convertInputs", () => {
    const app = appWith(["vite"]);
    expect(app.run("init").stdout.match(/.*svg.*/gi)).toEqual([
      expect.stringContaining("omnifx-codegen init --renderer svg"),
    ]);
    expect(app.read(CONFIG)).not.toMatch(/renderer|convertInputs/);
  });

  it("does not mention it where there is no pack", async () => {
    expect((await setUp(makeApp({ "a.riv": everything(), "tsconfig.json": {} }))).tip).toBe(null);
  });

  it("finds React in a package.json with a trailing comma, and says that npm will not", async () => {
    const app = appWith([], { "package.json": '{ "dependencies": { "react": "*" }, }' });
    const { outputs, steps } = await setUp(app);
    expect([outputs[0].targets, steps]).toEqual([
      ["web", "react"],
      expect.stringContaining("trailing comma"),
    ]);
  });

  it.each([
    [{ ".yarnrc.yml": "" }, {}, true],
    [{ "yarn.lock": "__metadata:\n  version: 8\n" }, {}, true],
    [{}, { packageManager: "yarn@4.9.1" }, true],
    [{ "yarn.lock": "# yarn lockfile v1\n" }, { packageManager: "yarn@1.22.22" }, false],
  ])("says what Yarn does not run, given %j and %j", async (files, manifest, want) => {
    const { steps } = await setUp(appWith([], files, manifest), { target: "types" });
    expect(steps.includes('run "yarn omnifx-codegen"')).toBe(want);
  });
});

describe("a library", () => {
  it.each([
    [["tsup", "react", "vite"], { private: true }, "postinstall"],
    [["react"], { exports: "./dist/index.js" }, "prepare"],
  ])(
    "with %j and %j copies nothing, and says what its apps must do",
    async (names, manifest, script) => {
      const app = appWith(names, {}, manifest);
      const { config, steps } = await setUp(app);
      expect(config).toEqual({ stills: true, runtime: "canvas-lite", packs: ["starter"] });
      expect(steps).toMatch(
        /^This is a library.*serve omnifx_starter\.riv.*wasmUrl.*\n.*--renderer svg/,
      );
      expect(JSON.parse(app.read("package.json")).scripts).toEqual({ [script]: SCRIPT });
    },
  );

  it("is not an app that has tsup for its scripts", async () => {
    expect((await setUp(appWith(["tsup", "next"]))).config.bundle).toBe(true);
  });
});

describe("a page with no bundler", () => {
  it("is told what to do, and gets no file", () => {
    const app = makeApp({ "index.html": "", ...packFiles("starter") });
    const before = app.list();
    const { status, stderr } = app.run("init");
    expect([status, app.list()]).toEqual([1, before]);
    expect(stderr).toMatch(/^error: index\.html: This page has no bundler.*init --renderer svg/);
  });

  it("is not one that has a build script", async () => {
    const app = appWith([], { "index.html": "" }, { scripts: { build: "bun build index.html" } });
    expect((await setUp(app)).steps).not.toContain("bundler");
  });
});
