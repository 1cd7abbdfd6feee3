import ts from "typescript";
import { describe, expect, it } from "vitest";
import { buildPack, everything } from "../../../fixtures/index.js";
import { makeApp } from "../../../support/app.js";
import { sampleBytes } from "../../../support/runtime.js";
import { describeShared, realStarter } from "../../../support/tools.js";
import { refusedPack } from "./refused.js";
import { picturesOf, svgOf } from "./read.js";

const TYPES = ["--pictures", "--target", "types"];

/** What an editor shows when the pointer is over the last word of `main.ts`. */
function hoverOver(app, code) {
  const main = app.write({ "main.ts": code }).path("main.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ moduleResolution: ts.ModuleResolutionKind.Bundler }),
    getScriptFileNames: () => [main],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return ts.displayPartsToString(
    service.getQuickInfoAtPosition(main, code.length - 1).documentation,
  );
}

describe("--pictures", () => {
  it("gives each icon a small picture of its own, and colours their hex value", () => {
    const app = makeApp();
    expect(app.run("--pack", "studio", "--sample", ...TYPES)).toMatchObject({
      status: 0,
      stderr: "",
    });
    const pictures = Object.values(picturesOf(app, "studio"));
    expect(new Set(pictures).size).toBe(50);
    expect(Math.max(...pictures.map(({ length }) => length))).toBeLessThan(1000);
    expect(app.read("generated/studio/index.ts")).toMatch(/ColorStyle 1, #[0-9a-f]{6}/);
  });

  it.each([[[]], [["--js"]]])("shows the picture in an editor's hover, with %j", (flags) => {
    const app = makeApp();
    app.run("--pack", "starter", "--sample", ...TYPES);
    const { Menu } = picturesOf(app, "starter");
    app.run("--pack", "starter", "--sample", ...TYPES, ...flags);
    const hover = hoverOver(app, 'import { Icon } from "./generated/starter/index.js"; Icon.Menu');
    expect(hover).toBe(`![](${Menu})\n\nMenu (IconIndex 2)`);
  });

  it("gives the same bytes again, and draws nothing unless asked", () => {
    const app = makeApp();
    app.run("--pack", "starter", "--sample", ...TYPES);
    expect(app.run("--pack", "starter", "--sample", ...TYPES, "--check").status).toBe(0);
    app.run("--pack", "starter", "--sample", "--target", "types");
    expect(picturesOf(app, "starter")).toEqual({});
  });

  it("draws an icon at rest, whatever the pack's pace, names and other icons", () => {
    // An ambient loop is caught wherever it happens to be.
    const still = (options) => buildPack({ ambient: false, ...options });
    const app = makeApp({
      "usual.riv": still(),
      "slow.riv": still({ openMs: 3000, closeMs: 1500, mixMs: 300, dropIcons: [1, 3] }),
      "numbered.riv": still({ animationName: ({ index }) => `Timeline ${index}` }),
    });
    app.run("--pack", "usual.riv", "--pack", "slow.riv", "--pack", "numbered.riv", ...TYPES);
    const usual = picturesOf(app, "usual");
    expect(picturesOf(app, "slow").Menu).toBe(usual.Menu);
    expect(Object.values(picturesOf(app, "numbered"))).toEqual(Object.values(usual));
    expect(Object.keys(usual)).toHaveLength(7);
  });

  it("adds a plate only when no colour of the pack reads on both themes", () => {
    const app = makeApp();
    app.run("--pack", "core", "--pack", "starter", "--sample", ...TYPES);
    expect(svgOf(picturesOf(app, "core").Menu)).toMatch(/^<svg[^>]*><path [^>]*fill="#202020"/);
    expect(svgOf(picturesOf(app, "starter").Menu)).not.toMatch(/fill="#/);
  });

  it("leaves a file that is no pack alone", () => {
    const app = makeApp({ "hero.riv": everything() });
    expect(app.run("--riv", "hero.riv", ...TYPES).status).toBe(0);
    expect(picturesOf(app, "hero")).toEqual({});
  });

  it("warns of icons that draw nothing", () => {
    const app = makeApp({ "blank.riv": buildPack({ untestedInputs: ["IconIndex"] }) });
    app.write({ "names.md": "1 = Home\n2 = Menu\n" });
    const run = (...more) =>
      app.run("--pack", "blank.riv", "--naming", "names.md", ...TYPES, ...more);
    const { status, stderr } = run();
    expect(status).toBe(0);
    expect(stderr).toContain("warning: blank.riv: There is no picture of Icon.Home, Icon.Menu");
    expect(run()).toMatchObject({ stdout: expect.stringContaining("up to date"), stderr });
    expect(run("--strict").stderr).toContain("error: blank.riv: There is no picture");
  });

  it("names a pack that the runtime refuses, and keeps the earlier output", () => {
    const app = makeApp({ "omnifx_starter.riv": sampleBytes("starter") });
    app.run("--pack", "starter", ...TYPES);
    const before = app.read("generated/starter/index.ts");
    app.write({ "omnifx_starter.riv": refusedPack() });
    const { status, stderr } = app.run("--pack", "starter", ...TYPES);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^error: omnifx_starter.riv: The Rive runtime cannot play this file.*leave out --pictures.\n$/,
    );
    expect(app.read("generated/starter/index.ts")).toBe(before);
  });
});

describeShared("--pictures on the real Starter pack", () => {
  it("reduces its layers to one small path for each icon", () => {
    const app = makeApp();
    expect(app.run("--pack", realStarter, ...TYPES)).toMatchObject({ status: 0, stderr: "" });
    const pictures = Object.values(picturesOf(app, "starter"));
    expect(new Set(pictures).size).toBe(7);
    for (const picture of pictures) {
      expect(picture.length).toBeLessThan(2000);
      expect(svgOf(picture)).toMatch(/^<svg [^>]*><path [^>]*fill="#0778fd"\/><\/svg>$/);
    }
  });
});
