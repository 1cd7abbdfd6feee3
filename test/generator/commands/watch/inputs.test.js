// Drives the watcher by its own looks at the disk, with no clock.
import fs from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { watch } from "../../../../generator/commands/watch/index.js";
import { CONFIG, packFiles, rivOf } from "../../project/config/support.js";
import { makeApp } from "../../../support/app.js";
import { describeShared, realStarter } from "../../../support/tools.js";

const IDLE = Symbol("idle");

/** Starts watching, and makes the first run. */
async function watching(files, options) {
  const app = makeApp(files);
  let release = () => {};
  let onPause = () => {};
  const pause = () =>
    new Promise((resolve) => {
      release = resolve;
      onPause(IDLE);
    });
  const runs = watch({ cwd: app.dir, target: "types", ...options }, pause);
  const first = (await runs.next()).value;
  let pending;

  /** Lets it look once. Gives the result of the run that follows, if one does. */
  async function look() {
    const paused = () => new Promise((resolve) => (onPause = resolve));
    if (!pending) {
      const ready = paused();
      pending = runs.next().then(({ value }) => ((pending = undefined), value));
      await ready;
    }
    const outcome = Promise.race([pending, paused()]);
    release(true);
    return outcome;
  }

  /** The one run that a change must bring. */
  async function after(change) {
    if (typeof change === "function") change();
    else app.write(change);
    expect(await look()).toBe(IDLE);
    const result = await look();
    expect(result).not.toBe(IDLE);
    await expectRest();
    return result;
  }

  async function expectRest() {
    for (let count = 0; count < 3; count++) expect(await look()).toBe(IDLE);
  }

  const remove = (path) => () => fs.rmSync(app.path(path), { recursive: true });
  return { app, first, look, after, expectRest, remove };
}

const naming = (name) => `1 = ${name}\n`;
const contents = ({ outputs }) => outputs.map((each) => each.contents).join();
const outputOf = (app) => app.list("generated").map((name) => app.read(`generated/${name}`));

describe("what it follows", () => {
  it("the package.json and the tsconfig's base of the member that gets the output", async () => {
    const files = {
      ...packFiles("core"),
      "package.json": { workspaces: ["web"] },
      [CONFIG]: { packs: ["core"], out: "web/src" },
      "web/package.json": {},
      "web/tsconfig.json": { extends: "../base.json" },
      "base.json": {},
    };
    const { app, after } = await watching(files, { target: undefined });
    const { outputs } = await after({ "web/package.json": { dependencies: { vue: "*" } } });
    expect(outputs[0].targets).toEqual(["web", "vue"]);
    await after({ "base.json": { compilerOptions: { module: "nodenext" } } });
    expect(app.read("web/src/core/web.ts")).toContain('"./index.js"');
  });

  it.each(["core", "assets", "assets/omnifx_core.riv"])(
    "a NAMING.md that comes, changes and goes, with --pack %s",
    async (pack) => {
      const files = { "assets/omnifx_core.riv": rivOf("core") };
      const { app, after, remove } = await watching(files, { pack });
      for (const name of ["Alpha", "Gamma"]) {
        await after({ "assets/naming.md": naming(name) });
        expect(app.read("generated/core/index.ts")).toContain(`${name}: 1`);
      }
      await after(remove("assets/naming.md"));
      expect(app.read("generated/core/index.ts")).not.toContain("Gamma");
    },
  );

  it.each(["core", "omnifx_core.zip"])("a zip, half written at first: %s", async (pack) => {
    const zip = zipSync({ "omnifx_core.riv": rivOf("core") });
    const { first, after } = await watching({}, { pack });
    expect(first.errors).toHaveLength(1);
    expect((await after({ "omnifx_core.zip": zip.slice(0, 99) })).errors[0].cause).toMatch(/zip/);
    expect(contents(await after({ "omnifx_core.zip": zip }))).toBe("sample, 20 icons");
  });

  it("a --riv folder", async () => {
    const files = { "art/a.riv": rivOf("starter") };
    const { app, after, remove } = await watching(files, { riv: "art" });
    await after({ "art/new/b.riv": rivOf("core") });
    expect(app.has("generated/b/index.ts")).toBe(true);
    await after(remove("art/a.riv"));
    expect(app.has("generated/a")).toBe(false);
    expect((await after(remove("art"))).errors).toHaveLength(1);
    expect(app.has("generated/b/index.ts")).toBe(true);
  });

  it("templates and --naming", async () => {
    const files = { "tpl/note/a.txt.hbs": "{{name}}", "names.md": naming("Alpha") };
    const options = { pack: "core", sample: true, templates: "tpl", naming: "names.md" };
    const { app, after } = await watching(files, { ...options, target: "note" });
    await after({ "tpl/note/a.txt.hbs": "{{pack.icon.members.[0].id}}!" });
    expect(app.read("generated/core/a.txt")).toContain("Alpha!");
    await after({ "names.md": naming("Gamma") });
    expect(app.read("generated/core/a.txt")).toContain("Gamma!");
  });

  it("the config, through a fault, its loss and a move to package.json", async () => {
    const files = { ...packFiles("core", "assets/core"), ...packFiles("starter", "packs") };
    const { app, after, remove } = await watching({ ...files, [CONFIG]: { packs: ["core"] } });
    expect((await after({ [CONFIG]: '{ "packs": [' })).problem.file).toBe(CONFIG);
    expect((await after(remove(CONFIG))).message).toMatch(/Name a pack/);
    await after({ "package.json": { omnifx: { packs: ["starter"] } } });
    await after({ "packs/NAMING.md": naming("Alpha") });
    expect(app.read("generated/starter/index.ts")).toContain("Alpha: 1");
  });
});

describe("what it leaves alone", () => {
  it.each([
    { pack: "core", copyTo: "public", out: "src" },
    { pack: ".", copyTo: "public" },
    { riv: ".", copyTo: "public" },
    { pack: "core", templates: "tpl", out: "tpl" },
  ])("its own output, and other files: %j", async (options) => {
    const files = { ...packFiles("core"), "tpl/.keep": "" };
    const { app, first, after, expectRest } = await watching(files, options);
    expect(first.errors).toEqual([]);
    app.write({ "src/app.ts": "", "assets/logo.png": "" });
    await expectRest();
    expect((await after({ "assets/omnifx_core.riv": rivOf("creator") })).errors).toEqual([]);
  });

  it("a file that is still growing", async () => {
    const { app, look, after } = await watching(packFiles("core"), { pack: "core" });
    for (const size of [10, 20, 30]) {
      app.write({ "assets/omnifx_core.riv": rivOf("core").subarray(0, size) });
      expect(await look()).toBe(IDLE);
    }
    expect((await after(packFiles("core"))).errors).toEqual([]);
  });
});

function survives(files, pack) {
  it("keeps the output whole while the pack is cut off, deleted or replaced", async () => {
    const riv = `assets/omnifx_${pack}.riv`;
    const { app, after, remove } = await watching(files(), { pack });
    const before = outputOf(app);
    const whole = files()[riv];
    const cut = { [riv]: whole.subarray(0, whole.length >> 1) };
    for (const change of [cut, { [riv]: "" }, remove(riv), remove("assets")]) {
      expect((await after(change)).errors).toHaveLength(1);
      expect(outputOf(app)).toEqual(before);
    }
    const move = (from, to) => () => fs.renameSync(app.path(from), app.path(to));
    app.write({ [`.next/omnifx_${pack}.riv`]: whole, ".next/NAMING.md": naming("Alpha") });
    await after(move(".next", "assets"));
    expect(app.read(`generated/${pack}/index.ts`)).toContain("Alpha: 1");
    for (const [other, count] of Object.entries({ creator: 30, studio: 50 })) {
      app.write({ ".saved": rivOf(other) });
      expect(contents(await after(move(".saved", riv)))).toContain(`${count} icons`);
    }
  });
}

describe("on a sample", () => survives(() => packFiles("core"), "core"));
describeShared("on the real Starter pack", () =>
  survives(() => packFiles("starter", "assets", realStarter), "starter"),
);
