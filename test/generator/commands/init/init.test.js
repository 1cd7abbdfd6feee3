import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { init } from "../../../../generator/commands/init/index.js";
import { CONFIG, packFiles, rivOf } from "../../project/config/support.js";
import { buildFile } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { describeShared, realStarter } from "../../../support/tools.js";

const uses = (...names) => ({
  "package.json": { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) },
});
const rive = (name) => buildFile({ artboards: [{ name }] });
const all = (app) => Object.fromEntries(app.list().map((name) => [name, app.read(name)]));

/** Runs init twice, and gives the config. The second run must change nothing. */
async function setUp(files, options = {}) {
  const app = makeApp(files);
  const report = await init(app.dir, options);
  expect(report.errors).toEqual([]);
  const before = all(app);
  expect(await init(app.dir, {})).toMatchObject({ changed: [], snippet: report.snippet });
  expect(all(app)).toEqual(before);
  const { $schema, ...config } = JSON.parse(app.read(CONFIG));
  return { app, report, config };
}

/** What init chooses for a web app that has only packs, and no Rive package yet. */
const WEB = { stills: true, runtime: "canvas-lite" };
const webDefaults = (targets) => (targets.includes("web") ? WEB : {});

describe("kinds of project", () => {
  const typed = { "tsconfig.json": {}, "src/main.ts": "" };
  it.each([
    ["a bare folder", {}, { target: ["web"], out: "generated", copyTo: "assets", js: true }],
    [
      "React with an unknown bundler",
      { ...uses("react"), ...typed },
      { target: ["web", "react"], out: "src/omnifx", copyTo: "public" },
    ],
    [
      "Vue without TypeScript",
      { ...uses("vue"), "src/main.js": "" },
      { target: ["web", "vue"], out: "src/omnifx", copyTo: "public", js: true },
    ],
    [
      "Angular with an older builder",
      { ...uses("@angular/core"), ...typed },
      { target: ["web", "angular"], out: "src/omnifx", copyTo: "src/assets" },
    ],
    [
      "React Native",
      { ...uses("react", "react-native"), ...typed },
      { target: ["react-native"], out: "src/omnifx", copyTo: "assets" },
    ],
    [
      "Flutter",
      { "pubspec.yaml": "name: shop\n", ...uses() },
      { target: ["flutter"], out: "lib/omnifx", copyTo: "assets" },
    ],
    [
      "Android",
      { "app/src/main/AndroidManifest.xml": "" },
      { target: ["kotlin"], out: "app/omnifx", copyTo: "app/src/main/assets" },
    ],
    [
      "Android with Compose",
      { "app/src/main/AndroidManifest.xml": "", "app/build.gradle.kts": "compose = true" },
      { target: ["kotlin"], out: "app/src/main/java/omnifx", copyTo: "app/src/main/assets" },
    ],
    [
      "Xcode",
      { "Shop.xcodeproj/project.pbxproj": "", "Shop/App.swift": "" },
      { target: ["swift"], out: "Shop/OmniFX", copyTo: "Shop/Resources" },
    ],
    [
      "a Swift package",
      { "Package.swift": "", "Sources/Kit/Kit.swift": "" },
      { target: ["swift"], out: "Sources/Kit/OmniFX", copyTo: "Sources/Kit/Resources" },
    ],
    [
      "Unity",
      { "Assets/a.cs": "", "ProjectSettings/a": "", "Library/omnifx_studio.riv": "" },
      { target: ["unity"], out: "Assets/OmniFX", copyTo: "Assets/OmniFX" },
    ],
  ])("%s", async (_, files, settings) => {
    const zip = zipSync({ "omnifx_core.riv": rivOf("core") });
    const { app, config } = await setUp({ ...files, "omnifx_core.zip": zip });
    expect(config).toEqual({ ...settings, ...webDefaults(settings.target), packs: ["core"] });
    expect(app.has(`${settings.copyTo}/omnifx_core.riv`)).toBe(true);
    expect(app.has("package.json")).toBe("package.json" in files);
  });
});

describe("projects with a bundler", () => {
  it.each([
    [["react", "vite"], "src/main.ts", "react", "src/omnifx"],
    [["svelte", "@sveltejs/kit"], "src/app.html", "svelte", "src/lib/omnifx"],
    [["next"], "app/page.tsx", "react", "generated"],
    [["nuxt"], "app/app.vue", "vue", "app/omnifx"],
    [["nuxt"], "app.vue", "vue", "generated"],
    [["@angular/core", "@angular/build"], "src/main.ts", "angular", "src/omnifx"],
  ])("%j with %s", async (packages, file, target, out) => {
    const files = { ...uses(...packages, "typescript"), [file]: "", ...packFiles("core") };
    const { app, config, report } = await setUp(files);
    expect(config).toEqual({ target: ["web", target], out, bundle: true, ...WEB, packs: ["core"] });
    expect(app.has(`${out}/core/_bundled/omnifx_core.riv`)).toBe(true);
    expect(report.snippet.code).not.toMatch(/\bsrc\b/);
  });

  it("still copy the pack where a flag asks, or a native target needs it", async () => {
    const files = { ...uses("vite"), ...packFiles("core") };
    expect((await setUp(files, { copyTo: "www" })).config.copyTo).toBe("www");
    expect((await setUp(files, { target: "web,flutter" })).config.copyTo).toBe("public");
    expect((await setUp(files, { bundle: false })).report.snippet.code).toContain(
      'src: "/omnifx_core.riv"',
    );
  });

  it("are told of the setting when their config is older than it", async () => {
    const app = makeApp({ ...uses("vite"), ...packFiles("core"), [CONFIG]: { packs: ["core"] } });
    expect((await init(app.dir, {})).steps.join()).toContain('add "bundle": true');
  });
});

describe("what it finds", () => {
  const vite = { ...uses("typescript"), "public/.keep": "" };

  it("lists packs by name where it can, and copies only what is not served", async () => {
    const { config, report } = await setUp({
      ...vite,
      ...packFiles("core", "public/icons"),
      ...packFiles("starter", "vendor/bought"),
      "src/menu.riv": rivOf("creator"),
      "public/hero.riv": rive("Hero"),
      "public/hero copy.riv": rive("Hero"),
      "dist/old.riv": rive("Old"),
      "examples/demo/package.json": {},
      "examples/demo/demo.riv": rive("Demo"),
      "backup.zip": "not a zip",
    });
    expect(config.packs).toEqual([
      "core",
      { pack: "vendor/bought/omnifx_starter.riv", copyTo: "public" },
      { pack: "src/menu.riv", copyTo: "public" },
    ]);
    expect(config.files).toEqual(["public/hero.riv"]);
    expect(report.snippet.code).toContain('src: "/icons/omnifx_core.riv"');
  });

  it("lists a folder of Rive files as one", async () => {
    const files = { "art/a.riv": rive("A"), "art/more/b.riv": rive("B") };
    expect((await setUp({ ...vite, ...files })).config.files).toEqual(["art"]);
  });

  it("keeps two files of one name apart, and leaves a bad one out", async () => {
    const files = { "a/x.riv": rive("A"), "b/x.riv": rive("B"), "c/bad.riv": "" };
    const { config, report } = await setUp({ ...vite, ...files });
    expect(config.files).toEqual([
      "a/x.riv",
      { riv: "b/x.riv", out: "generated/b-x", copyTo: "public/b-x" },
    ]);
    expect(report.warnings).toMatchObject([
      { file: "c/bad.riv", cause: expect.stringContaining("left out") },
    ]);
  });

  it("takes flags over what it would choose", async () => {
    const flags = { pack: "core", sample: true, target: "types,web", out: "o", copyTo: "www" };
    const { config } = await setUp(packFiles("starter"), { ...flags, js: false });
    const { pack, sample, ...settings } = flags;
    expect(config).toEqual({
      ...settings,
      ...WEB,
      target: ["types", "web"],
      packs: [{ pack, sample }],
    });
  });

  it("keeps an existing config, from any folder, and says what it lacks", async () => {
    const omnifx = { packs: ["core"] };
    const packs = { ...packFiles("core"), ...packFiles("starter", "packs") };
    const app = makeApp({ "package.json": { omnifx }, ...packs });
    const { warnings, changed } = await init(app.path("assets"), { out: "x" });
    expect(changed).toEqual(["../package.json", "../.gitattributes", "../.prettierignore"]);
    expect(JSON.parse(app.read("package.json")).omnifx).toEqual(omnifx);
    expect(warnings.map(({ cause }) => cause).join()).toMatch(/flags change nothing.*"starter"/);
  });
});

describe("the command", () => {
  it("says what it did, what is left, and what to try", () => {
    const app = makeApp({ ...uses("vite"), "pnpm-lock.yaml": "", "src/main.js": "" });
    const { status, stdout, stderr } = app.run("init", "--sample");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      /^Wrote omnifx.config.json.\nAdded .*\nMarked .*\nAdded .*\nomnifx-codegen: studio/,
    );
    expect(stdout).toContain("pnpm add -D path/to/omnifx-codegen-0.2.0.tgz\n");
    expect(stdout).toContain('in src/:\n\n  import { Icon } from "./omnifx/studio/index.js";');
    expect(app.read(CONFIG)).toContain('\n  "target": ["web"],\n');
    expect(app.run("--check").status).toBe(0);
    expect(app.run("init").stdout).toMatch(/^Kept the config in .*\n.*up to date/);
    expect(JSON.parse(app.run("init", "--json").stdout)).toMatchObject({ config: CONFIG });
  });

  it("lets a sample stand in for no other pack", () => {
    const app = makeApp({ ...uses("vite"), "tsconfig.json": {} });
    expect(app.run("init", "--sample").stdout).toContain(`remove "sample" from ${CONFIG}`);
    const { status, stderr } = app.run("--pack", "core");
    expect([status, stderr]).toEqual([1, expect.stringContaining('No pack called "core"')]);
  });

  it("helps to keep the pack out of git", () => {
    const app = makeApp({ ".gitignore": "", ...uses("vite"), ...packFiles("core") });
    const { stdout } = app.run("init", "--if-present");
    expect(stdout).toContain("Added the preview page, which holds the pack, to .gitignore.");
    expect(stdout).toContain(
      "public repository: assets/omnifx_core.riv, generated/core/_bundled/omnifx_core.riv, generated/core/stills.js.\n",
    );
  });

  it("says when a pack has no NAMING.md, and pins Rive's major version", () => {
    const run = (files) => makeApp({ ...uses("vite"), ...files }).run("init").stdout;
    expect(run({ "omnifx_core.riv": rivOf("core") })).toContain(
      "No NAMING.md was found for omnifx_core.riv",
    );
    expect(run(packFiles("core"))).not.toContain("NAMING.md");
    expect(run(packFiles("core"))).toContain("npm install @rive-app/canvas-lite@2\n");
  });

  it("formats the config as the app's Prettier would", () => {
    const app = makeApp({
      ...uses("vite"),
      ...packFiles("core"),
      ".prettierrc": { useTabs: true },
    });
    app.run("init");
    expect(app.read(CONFIG)).toContain('\n\t"target": ["web"],\n');
  });

  it("reports a failure as JSON too", () => {
    const report = JSON.parse(makeApp().run("init", "--json").stdout);
    expect(report).toMatchObject({ config: null, changed: [], snippet: null });
    expect(report.errors[0].mend).toContain("init --sample");
  });

  const core = packFiles("core");
  it.each([
    ["no pack", {}, [], 1, /no OMNI-FX pack.*init --sample/],
    ["only a bad file", { "a.riv": "<html>" }, [], 1, /^error: a.riv: /],
    ["a bad pack", { "omnifx_core.riv": "" }, [], 1, /omnifx_core.riv: .*\n.*not set up/],
    ["a bad zip", { "omnifx_core.zip": "PK" }, [], 1, /omnifx_core.zip: /],
    ["two versions", { ...core, "src/omnifx_core.riv": rivOf("studio") }, [], 1, /--pack "/],
    ["a missing pack", core, ["--pack", "studio"], 1, /No pack called "studio"/],
    ["a bad config", { ...core, [CONFIG]: "{" }, [], 1, /omnifx.config.json:1/],
    ["a bad package.json", { ...core, "package.json": "{" }, [], 1, /package.json:1/],
    ["a bad target", core, ["--target", "reakt"], 2, /--target .*"react"/],
  ])("changes nothing, given %s", (_, files, args, status, message) => {
    const app = makeApp({ ...uses(), ...files });
    const before = all(app);
    const result = app.run("init", ...args);
    expect([result.status, result.stdout]).toEqual([status, ""]);
    expect(result.stderr).toMatch(message);
    expect(all(app)).toEqual(before);
  });
});

describeShared("init on the real Starter pack", () => {
  it("names its icons in the snippet", async () => {
    const files = { ...uses("vite"), ...packFiles("starter", "packs/starter", realStarter) };
    const { config, report } = await setUp(files);
    expect([config.packs, report.warnings]).toEqual([["starter"], []]);
    expect(report.snippet.code).toMatch(/\{ icon: Icon.Home, color: ColorStyle.Blue.*Icon.Menu/s);
  });
});
