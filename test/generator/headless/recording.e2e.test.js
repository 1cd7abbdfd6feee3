import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { buildPack, iconSet } from "../../fixtures/index.js";
import { cli, makeApp } from "../../support/app.js";
import { sampleBytes } from "../../support/runtime.js";
import { typecheck } from "../../support/typescript.js";

const SVG = ["--pack", "pack.riv", "--renderer", "svg"];
const TWO = ["--icons", "Menu,3"];
const packApp = (options) => makeApp({ "package.json": {}, "pack.riv": buildPack(options) });

/** Runs the command with a script loaded first. */
function runAfter(app, script, ...args) {
  app.write({ "first.cjs": script });
  const options = { cwd: app.dir, encoding: "utf8" };
  return spawnSync(process.execPath, ["--require", "./first.cjs", cli, ...args], options);
}

describe("the SVG renderer", () => {
  it("needs no Rive package, copies no .riv, and names the source of its artwork", () => {
    const app = packApp();
    const targets = ["--target", "web,react,vue,element", "--bundle", "--stills"];
    const { status, stdout, stderr } = app.run(...SVG, ...TWO, ...targets);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).not.toContain("needs Rive");
    const files = app.list("generated");
    expect(files.filter((name) => /\.riv$|stills|bundled/.test(name))).toEqual([]);
    expect(files.filter((name) => app.read(`generated/${name}`).includes("@rive-app"))).toEqual([]);
    app.linkModules();
    expect(typecheck(app, { declaration: true, isolatedDeclarations: true })).toBe("");
    expect(app.read("generated/pack/recording.ts")).toContain("/*! Artwork from pack.riv");
  });

  it("has the entry files and the exports that Rive has", () => {
    const app = packApp().linkModules();
    const flags = ["--pack", "pack.riv", ...TWO, "--target", "web,react,vue,element", "--js"];
    app.write({ "package.json": { type: "module" } });
    expect(app.run(...flags, "--stills", "--out", "rive").status).toBe(0);
    expect(app.run(...flags, "--renderer", "svg", "--out", "svg").status).toBe(0);
    const exportsOf = (out) => {
      const script = `for (const entry of ["index", "controller", "web", "react", "vue", "element"])
        console.log(entry, Object.keys(await import("./${out}/pack/" + entry + ".js")).join());`;
      const args = ["--input-type=module", "-e", script];
      return spawnSync(process.execPath, args, { cwd: app.dir, encoding: "utf8" }).stdout;
    };
    expect(exportsOf("rive")).toMatch(/^react .*OmniIconProvider/m);
    expect(exportsOf("svg")).toBe(exportsOf("rive"));
  });

  it("tells of the licence once, shows progress in a terminal, and records only after a change", () => {
    const app = packApp({ marker: false });
    const terminal = `process.stderr.isTTY = true;
      let now = 0;
      Date.now = () => (now += 1000);`;
    const first = runAfter(app, terminal, ...SVG, ...TWO);
    expect(first.stderr).toContain("Recording pack: 4 of 4\r\x1b[K");
    expect(first.stderr).toMatch(/notice: pack\.riv: .*copies this pack's artwork.*EULA\.md/);

    const again = runAfter(app, terminal, ...SVG, ...TWO);
    expect([again.stderr, again.stdout]).toEqual(["", expect.stringContaining("up to date")]);

    const more = app.run(...SVG, "--icons", "Menu,3,Heart");
    expect([more.stderr, more.stdout]).toEqual(["", expect.stringContaining("3 icons")]);
    expect(app.run(...SVG, "--icons", "Menu,3,Heart", "--check").status).toBe(0);
  });

  it("refuses morphs that depend on the pair of icons, and keeps the earlier output", () => {
    const app = packApp({ mixMs: 100 });
    expect(app.run("--pack", "pack.riv").status).toBe(0);
    const before = app.list("generated");
    const { status, stderr } = app.run(...SVG, "--icons", "Home,Menu");
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^error: pack\.riv: The SVG renderer cannot draw Home, Menu as Rive does: the morph from Home to Menu differs from Rive's by \d+% of the icon's ink, and 10% is allowed\. List only other icons under "icons" in the config, or set "renderer" to "rive" for this pack\.\n$/,
    );
    expect(app.list("generated")).toEqual(before);
  });

  it("refuses an icon that draws nothing, and an icon set", () => {
    const blank = packApp({ untestedInputs: ["IconIndex"] }).write({ "NAMING.md": "1 = A\n2 = B" });
    expect(blank.run(...SVG).stderr).toMatch(/error: .*cannot draw A, B .*has no shapes/);
    const set = makeApp({ "pack.riv": iconSet() });
    expect(set.run(...SVG).stderr).toMatch(/error: .*is an icon set.*set "renderer" to "rive"/);
  });

  it("says what it leaves out, and when Rive draws after all", () => {
    const app = packApp({ extraInputs: true });
    expect(app.run(...SVG, "--icons", "1").stderr).toContain(
      "cannot set the inputs StrokeWeight, Loading, Pulse",
    );
    const asFile = app.run("--riv", "pack.riv", "--renderer", "svg", "--out", "other");
    expect(asFile.stderr).toContain("so Rive draws its icons");
  });

  it("warns when no colour reaches the icons", () => {
    const { stderr } = packApp({ untestedInputs: ["ColorStyle"] }).run(...SVG, "--icons", "1");
    expect(stderr).toMatch(/warning: .*cannot take a CSS colour/);
  });

  it("records nothing for targets that cannot use it", () => {
    const app = packApp();
    expect(app.run(...SVG, "--target", "types,kotlin").status).toBe(0);
    expect(app.list("generated").filter((name) => name.includes("recording"))).toEqual([]);
  });
});

describe("the setting icons", () => {
  const iconsOf = (app, name) =>
    app
      .read(`generated/${name}/index.ts`)
      .match(/\w+: \d+(?= as AsIcon)/g)
      .join();

  it("keeps each icon's number, drops the other stills, and leaves the .riv alone", () => {
    const config = { icons: ["heart", 2], stills: true, copyTo: "public", packs: ["starter"] };
    const bytes = sampleBytes("starter");
    const app = makeApp({ "omnifx_starter.riv": bytes, "omnifx.config.json": config });
    expect(app.linkModules().run().status).toBe(0);
    expect(iconsOf(app, "starter")).toBe("Menu: 2,Heart: 7");
    expect(app.read("generated/starter/stills.ts").match(/\bslots\b/g)).toHaveLength(3);
    expect(app.read("public/omnifx_starter.riv")).toBe(app.read("omnifx_starter.riv"));
    app.write({
      "use.ts": `import { createIcon } from "./generated/starter/web";
        declare const canvas: HTMLCanvasElement;
        createIcon(canvas, { src: "/pack.riv", icon: "Heart" });
        // @ts-expect-error
        createIcon(canvas, { src: "/pack.riv", icon: "Home" });`,
    });
    expect(typecheck(app)).toBe("");
  });

  it("works on an icon set, which then starts on a chosen artboard", () => {
    const app = makeApp({ "set.riv": iconSet() });
    expect(app.run("--pack", "set.riv").status).toBe(0);
    const [, second, third] = iconsOf(app, "set").split(",");
    const artboard = /2: \{ artboard: ("[^"]+")/.exec(app.read("generated/set/index.ts"))[1];
    expect(app.run("--pack", "set.riv", "--icons", "3", "--icons", "2").status).toBe(0);
    expect(iconsOf(app, "set")).toBe(`${second},${third}`);
    expect(app.read("generated/set/index.ts")).toContain(`\n  artboard: ${artboard},`);
  });

  it("names an icon that the pack lacks, and those that it has", () => {
    const { status, stderr } = packApp().run("--pack", "pack.riv", "--icons", "Menu,Rocket");
    expect(status).toBe(1);
    expect(stderr).toMatch(/pack\.riv: .*lists "Rocket".* Choose from Home \(1\), Menu \(2\)/);
  });

  it.each([[[]], [[2.5]], [3], [""]])("refuses %j", (icons) => {
    const app = packApp().write({ "omnifx.config.json": { icons, packs: ["pack.riv"] } });
    expect(app.run().stderr).toMatch(/^error: omnifx\.config\.json:\d+: "icons/);
  });
});
