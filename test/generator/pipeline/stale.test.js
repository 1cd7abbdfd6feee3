// Output must never go out of date, or be replaced, without a word.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { generate } from "../../../generator/index.js";
import { CONFIG, packFiles } from "../project/config/support.js";
import { buildFile, iconSet } from "../../fixtures/index.js";
import { makeApp } from "../../support/app.js";
import { root } from "../../support/tools.js";
import { expectRefusal, MANIFEST, OUT, packApp } from "../output/app.js";

const rive = (name) => buildFile({ artboards: [{ name }] });
const folders = (app, out = "generated") => fs.readdirSync(app.path(out)).sort();

/** Runs the command line, which must pass, and gives its notices and warnings. */
function said(app, ...args) {
  const { status, stderr } = app.run(...args);
  expect(status, stderr).toBe(0);
  return stderr;
}

/** An app with two packs, generated from this config. */
function configured(config) {
  const app = makeApp({
    ...packFiles("starter", "packs/starter"),
    ...packFiles("core", "packs/core"),
    [CONFIG]: config,
  });
  said(app);
  return app;
}

describe("output that the config no longer generates", () => {
  it("is removed with its entry, and fails --check until then", () => {
    const app = configured({ packs: ["starter", "core"] });
    app.write({ [CONFIG]: { packs: ["starter"] }, "generated/core/notes.md": "mine" });
    expectRefusal(app.run("--check"), /generated\/core: This folder is left over/);
    expect(said(app)).toMatch(/^notice: generated\/core: .*removed.*no longer lists it.*\n$/);
    expect(app.list("generated/core")).toEqual(["notes.md"]);
    expect(said(app, "--check")).toBe("");
  });

  it("is removed with its runtime when out changes", () => {
    const app = configured({ packs: ["starter"], out: "src/old" });
    app.write({ [CONFIG]: { packs: ["starter"], out: "src/new" } });
    expect(said(app)).toMatch(/src\/old\/starter: .*now generates src\/new\/starter/);
    expect(folders(app, "src")).toEqual(["new"]);
  });

  it("is found when its entry had an out of its own", () => {
    const app = configured({ packs: ["starter", { pack: "core", out: "admin/icons" }] });
    expect(said(app.write({ [CONFIG]: { packs: ["starter"] } }))).toContain("admin/icons/core");
    expect(app.list("admin")).toEqual([]);
  });

  it("does not include what a flag leaves out, sends elsewhere or adds, nor a user's copy", () => {
    const app = configured({ packs: ["starter", "core"] });
    fs.cpSync(app.path(OUT), app.path("generated/backup"), { recursive: true });
    app.write({ "logo.riv": rive("Logo") });
    for (const flags of [["--pack", "starter"], ["--out", "other"], ["--riv", "logo.riv"], []]) {
      expect(said(app, ...flags)).toBe("");
    }
    said(app, "--force");
    said(app, "--check", "--strict");
    for (const out of ["generated", "other"]) expect(folders(app, out)).toContain("core");
    expect(folders(app)).toEqual(["_runtime", "backup", "core", "logo", "starter"]);
  });

  it("is only mentioned when an earlier release wrote it", () => {
    const app = configured({ packs: ["starter", "core"] });
    for (const name of ["starter", "core"]) {
      const path = `generated/${name}/.omnifx-manifest.json`;
      const { config, directory, outs, namedBy, ...older } = JSON.parse(app.read(path));
      app.write({ [path]: older });
    }
    app.write({ [CONFIG]: { packs: ["starter"], out: "src" } });
    expect(said(app, "--strict")).toMatch(/^notice: generated\/starter: .* does not generate/);
    expect(app.has(`${OUT}/index.ts`)).toBe(true);
  });

  it("stays while the run has an error, or lacks a pack", () => {
    const app = configured({ packs: ["starter"] });
    expectRefusal(app.write({ [CONFIG]: { packs: ["studio"] } }).run(), /No pack called/);
    expect(said(app, "--if-present")).toMatch(/warning: generated\/starter: .* does not generate/);
    expect(app.has(`${OUT}/index.ts`)).toBe(true);
  });
});

describe("output that another source replaces", () => {
  const logos = () => makeApp({ "a/logo.riv": rive("A"), "b/logo.riv": rive("B") });

  it("gets a warning, and is kept under --strict", () => {
    const app = logos();
    said(app, "--riv", "a/logo.riv");
    expectRefusal(app.run("--riv", "b/logo.riv", "--strict"), /from a\/logo\.riv/);
    expect(app.read("generated/logo/index.ts")).toContain('A: "A"');
    expect(said(app, "--riv", "b/logo.riv")).toMatch(
      /warning: generated\/logo: .*from a\/logo\.riv, and b\/logo\.riv replaces/,
    );
    expect(said(app, "--riv", "b/logo.riv")).toBe("");
  });

  it("gets one for two packs of one name too", () => {
    const app = makeApp({
      "a/ui.riv": iconSet(),
      "b/ui.riv": packFiles("core")["assets/omnifx_core.riv"],
    });
    said(app, "--pack", "a/ui.riv");
    expect(said(app, "--pack", "b/ui.riv")).toMatch(/warning: generated\/ui: .*from a\/ui\.riv/);
  });

  it("gets none when the file has only moved", () => {
    const app = logos();
    said(app, "--riv", "a/logo.riv");
    fs.renameSync(app.path("a"), app.path("c"));
    expect(said(app, "--riv", "c/logo.riv", "--js")).toBe("");
  });

  it("gets only a notice when its entry was changed", () => {
    const app = logos().write({ [CONFIG]: { files: ["a/logo.riv"] } });
    said(app);
    app.write({ [CONFIG]: { files: ["b/logo.riv"] } });
    expect(said(app, "--strict")).toMatch(/notice: generated\/logo: .*from a\/logo\.riv/);
  });

  it("gets a warning when two configs generate it", () => {
    const app = packApp({
      "one.json": { packs: ["starter"] },
      "two.json": { packs: ["starter"], target: "vue" },
    });
    said(app, "--config", "one.json");
    expect(said(app, "--config", "two.json")).toMatch(
      /warning: generated\/starter: .*from one\.json, and two\.json replaces/,
    );
  });
});

describe("the output of a pack that --if-present passes over", () => {
  function withoutPack(...flags) {
    const app = packApp();
    app.generate(...flags);
    fs.rmSync(app.path("assets"), { recursive: true });
    return app;
  }

  it.each(["starter", "./assets"])("is checked against its checksums, for --pack %s", (pack) => {
    const app = withoutPack();
    const flags = ["--pack", pack, "--if-present"];
    expect(said(app, ...flags, "--check", "--strict")).toBe("");
    app.write({ [`${OUT}/index.ts`]: app.read(`${OUT}/index.ts`).replace("Menu: 2", "Menu: 5") });
    expectRefusal(app.run(...flags, "--check"), /starter\/index\.ts: .*was edited/);
    expect(said(app, ...flags)).toMatch(/^warning: .*index\.ts: .*was edited/);
  });

  it("may lack the artwork, but no other file", () => {
    const app = withoutPack("--stills", "--bundle");
    for (const name of ["stills.ts", "_bundled"])
      fs.rmSync(app.path(OUT, name), { recursive: true });
    app.generate("--if-present", "--check", "--strict");
    fs.rmSync(app.path(OUT, "web.ts"));
    expectRefusal(app.attempt("--if-present", "--check"), /web\.ts: This file is missing/);
  });

  it("is checked for one missing file of a folder", () => {
    const app = makeApp({ "art/a.riv": rive("A"), "art/b.riv": rive("B") });
    said(app, "--riv", "art");
    fs.rmSync(app.path("art/b.riv"));
    fs.appendFileSync(app.path("generated/b/index.ts"), "// mine\n");
    expectRefusal(app.run("--riv", "art", "--if-present", "--check"), /b\/index\.ts: .*edited/);
  });

  it("must exist, or --check says that it checked nothing", () => {
    const stderr = said(makeApp(), "--pack", "starter", "--if-present", "--check");
    expect(stderr).toMatch(/^warning: starter: .*nothing was checked/);
  });
});

describe("a Prettier config in a linked package", () => {
  it.each([
    [{ "package.json": { prettier: "@acme/style" } }, { main: "options.json" }],
    [{ ".prettierrc": '"@acme/style"' }, { exports: "./options.json" }],
    [
      { "prettier.config.mjs": 'export { default } from "@acme/style";' },
      { type: "module", exports: { import: "./options.js" } },
    ],
  ])("is followed from %j", (files, manifest) => {
    const options = (style) => ({
      "style/options.json": style,
      "style/options.js": `export default ${JSON.stringify(style)};`,
    });
    const app = packApp({ ...files, ...options({}), "style/package.json": manifest });
    fs.mkdirSync(app.path("node_modules/@acme"), { recursive: true });
    fs.symlinkSync(app.path("style"), app.path("node_modules/@acme/style"), "junction");
    app.generate("--target", "types");
    app.write(options({ singleQuote: true })).generate("--target", "types");
    expect(app.read(`${OUT}/index.ts`)).toContain("name: 'starter'");
  });
});

it("follows a Prettier script that changed while a long process had it loaded", () => {
  const app = packApp({ "prettier.config.mjs": "export default {};" });
  const script = `
    const { generate } = require(${JSON.stringify(join(root, "dist/index.cjs"))});
    const run = () => generate({ pack: "starter", target: "types" });
    const change = () => fs.writeFileSync("prettier.config.mjs", "export default { semi: false };");
    run().then(change).then(run);`;
  execFileSync(process.execPath, ["-e", script], { cwd: app.dir });
  app.generate("--target", "types");
  expect(app.read(`${OUT}/index.ts`)).toContain("} as const\n");
});

describe("--force", () => {
  it("regenerates after a change that nothing can see, as --check advises", async () => {
    const app = packApp({
      "prettier.config.cjs":
        'module.exports = { semi: !require("fs").existsSync(__dirname + "/no" + "-semi") };',
    });
    const flags = ["--target", "types"];
    app.generate(...flags);
    expect(app.write({ "no-semi": "" }).generate(...flags).outputs[0].written).toEqual([]);
    expectRefusal(app.attempt(...flags, "--check"), /is stale\. Run omnifx-codegen --force/);
    expect(app.generate(...flags, "--force").outputs[0].written).toEqual([`${OUT}/index.ts`]);
    app.generate(...flags, "--check");

    fs.rmSync(app.path("no-semi"));
    const report = await generate({ cwd: app.dir, pack: "starter", target: "types", force: true });
    expect(report.outputs[0].written).toEqual([`${OUT}/index.ts`]);
  });

  it("overwrites no file of the user's, and cannot be set in a config", () => {
    const app = packApp({ [`${OUT}/web.ts`]: "mine" });
    expectRefusal(app.attempt("--force"), /web\.ts: .*did not write this/);
    expect(app.snapshot("generated")).toEqual({ "starter/web.ts": "mine" });
    expectRefusal(app.write({ [CONFIG]: { force: true } }).attempt(), /"force" is a command-line/);
  });
});

it("never takes a user's copy of a generated file for an edited one", () => {
  const app = packApp();
  app.generate();
  const copy = `${app.read(`${OUT}/web.ts`)}// mine\n`;
  app.write({ [`${OUT}/react.tsx`]: copy });
  expect(app.generate("--check").errors).toEqual([]);
  expectRefusal(app.attempt("--target", "react", "--force"), /react\.tsx: .*did not write this/);
  expect(app.read(`${OUT}/react.tsx`)).toBe(copy);
});

describe("files of one name in a folder", () => {
  it("say when an output folder gets another name, and keep it when generated alone", () => {
    const app = makeApp({ "assets/dark/logo.riv": rive("Dark") });
    said(app, "--riv", "assets");
    expect(said(app.write({ "assets/light/logo.riv": rive("Light") }), "--riv", "assets")).toMatch(
      /notice: generated\/logo: .*dark\/logo\.riv now shares its name.*generated\/dark-logo/,
    );
    const manifest = app.read("generated/dark-logo/.omnifx-manifest.json");
    expect(said(app, "--riv", "assets/dark/logo.riv")).toBe("");
    expect(folders(app)).toEqual(["_runtime", "dark-logo", "light-logo"]);
    expect(app.read("generated/dark-logo/.omnifx-manifest.json")).toBe(manifest);

    fs.rmSync(app.path("assets/light"), { recursive: true });
    expect(said(app, "--riv", "assets")).toMatch(/dark-logo: .*no longer shares.*generated\/logo/);
  });

  it("have the name that the config's folder gives them, from the first run", () => {
    const app = makeApp({
      "assets/dark/logo.riv": rive("Dark"),
      "assets/light/logo.riv": rive("Light"),
      [CONFIG]: { files: ["assets"] },
    });
    said(app, "--riv", "assets/dark/logo.riv");
    expect(folders(app)).toEqual(["_runtime", "dark-logo"]);
  });
});

describe("an entry inside a folder that has one too", () => {
  const files = { "assets/a.riv": rive("A"), "assets/more/b.riv": rive("B") };

  it.each([
    [
      ["assets", { riv: "assets/a.riv", target: "types" }],
      [false, true],
    ],
    [
      [{ riv: "assets/a.riv", target: "types" }, "assets"],
      [false, true],
    ],
    [
      ["assets", { riv: "assets/more", target: "types" }],
      [true, false],
    ],
  ])("wins in %j", (entries, want) => {
    const app = makeApp({ ...files, [CONFIG]: { files: entries } });
    expect([said(app), said(app, "--check")]).toEqual(["", ""]);
    expect(["a", "b"].map((name) => app.has(`generated/${name}/web.ts`))).toEqual(want);
  });

  it("differs from one file that is listed twice", () => {
    const entries = ["assets/a.riv", { riv: "assets/a.riv", target: "types" }];
    const app = makeApp({ ...files, [CONFIG]: { files: entries } });
    expectRefusal(app.run(), /assets\/a\.riv: It is listed twice with different settings/);
  });
});

describe("the app's own JSON", () => {
  it.each([
    ["a trailing comma", '{ "dependencies": { "react": "*", }, }'],
    [
      "GBK",
      Buffer.from('{ "author": "\xd6\xd0\xce\xc4", "dependencies": { "react": "*" } }', "latin1"),
    ],
    ["UTF-16", Buffer.from('\ufeff{ "dependencies": { "react": "*" } }', "utf16le")],
  ])("is read from a package.json with %s", (_, content) => {
    expect(packApp({ "package.json": content }).generate().outputs[0].targets).toContain("react");
  });

  it("is read from a tsconfig as TypeScript reads it", () => {
    const app = packApp({
      "tsconfig.json": '{ "compilerOptions": { "module": " NodeNext " } } // why',
    });
    app.generate();
    expect(app.read(`${OUT}/web.ts`)).toContain('"./index.js"');
  });

  it.each([
    ["package.json", '{\n"a": 1\n"b": 2 }', /package\.json:3: A comma/],
    ["tsconfig.json", '{\n"compilerOptions": { "module": nodenext } }', /tsconfig\.json:2: /],
    ["base.json", '{ "compilerOptions": ', /base\.json:1: The file ends too soon/],
    ["base.json", { extends: 3 }, /base\.json: .*wrong type/],
    ["package.json", "", /package\.json: This file is empty/],
    [
      "base.json",
      { compilerOptions: { module: "nodenext." } },
      /base\.json: "nodenext\." is not a/,
    ],
    ["tsconfig.json", "[]", /tsconfig\.json: It is not a JSON object/],
  ])("stops the run when %s is %j", (name, content, message) => {
    const app = packApp({ "tsconfig.json": { extends: "./base" }, "base.json": "// empty\n" });
    app.generate();
    const before = app.read(MANIFEST);
    expectRefusal(app.write({ [name]: content }).attempt(), message);
    expect(app.read(MANIFEST)).toBe(before);
  });
});

describe("generated files that a tool has rewritten", () => {
  it("get one message, which names the fix", () => {
    const app = packApp(packFiles("core", "packs"));
    app.generate("--pack", "core");
    const whole = app.snapshot("generated");
    const scripts = Object.keys(whole).filter((name) => !name.endsWith(".json"));
    for (const name of scripts) fs.appendFileSync(app.path("generated", name), ";\n");
    const one = (kind) =>
      new RegExp(`^${kind}: generated: ${scripts.length} generated files .*ignore list.*\\n$`);
    for (const flag of ["--check", "--strict"]) {
      expectRefusal(app.attempt("--pack", "core", flag), one("error"));
    }
    const stderr = said(app, "--pack", "starter", "--pack", "core");
    expect(stderr).toMatch(one("warning"));
    expect(stderr).not.toContain("--templates");
    expect(app.snapshot("generated")).toEqual(whole);
  });
});
