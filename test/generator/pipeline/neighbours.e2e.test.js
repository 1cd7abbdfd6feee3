import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { everything } from "../../fixtures/index.js";
import { bundle } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";
import { expectRefusal, packApp, RUNTIME } from "../output/app.js";

const twoPacks = (files) => packApp({ "assets/omnifx_core.riv": sampleBytes("core"), ...files });
const folders = (app) => fs.readdirSync(app.path("generated")).sort();

function pass(app, ...args) {
  const { status, stderr } = app.run(...args);
  expect([status, stderr.replace(/^notice: .*The code for .* is gone.*\n/, "")]).toEqual([0, ""]);
}

describe("the outputs in one folder", () => {
  it("share one runtime, in the repository and in a bundle", async () => {
    const app = twoPacks({ "shop.riv": everything() });
    app.generate("--pack", "core", "--riv", "shop.riv");
    expect(app.list("generated").filter((path) => path.endsWith("/rive.ts"))).toEqual([
      "_runtime/rive.ts",
    ]);
    const entry = ["starter", "core", "shop"].map(
      (name) => `export * as ${name} from "./generated/${name}/web";`,
    );
    const script = await bundle(app, entry.join(""), { packages: "external" });
    expect(script.match(/not a Rive file/g)).toHaveLength(1);
  });

  it.each([
    [["--target", "types"]],
    [["--target", "vue"]],
    [["--js"]],
    [["--runtime", "webgl2"]],
    [["--import-extension", "ts"]],
    [["--bundle"]],
    [["--stills"]],
    [["--templates", "tpl"]],
  ])("stay as they are when a neighbour is generated with %j", (flags) => {
    const app = twoPacks({
      "tpl/web/versions.ts": fs.readFileSync("templates/web/versions.ts", "utf8") + "// mine\n",
    });
    app.generate("--target", "react", "--pack", "core");
    pass(app, "--pack", "core", ...flags);
    app.generate("--target", "react", "--check");
    pass(app, "--pack", "core", "--check", ...flags);
  });

  it("do not reformat each other's runtime", () => {
    const packs = ["starter", { pack: "core", format: false }];
    const app = twoPacks({ "omnifx.config.json": { packs }, ".prettierrc": { semi: false } });
    pass(app);
    pass(app, "--check");
  });

  it("lose the shared files that the last of them stops using", () => {
    const app = twoPacks();
    app.generate("--pack", "core", "--target", "react");
    app.generate("--target", "types");
    expect(app.has(`${RUNTIME}/react-icon.tsx`)).toBe(true);
    pass(app, "--pack", "core", "--target", "web");
    expect([app.has(`${RUNTIME}/react-icon.tsx`), app.has(`${RUNTIME}/rive.ts`)]).toEqual([
      false,
      true,
    ]);
    fs.rmSync(app.path("generated/core"), { recursive: true });
    expectRefusal(app.attempt("--target", "types", "--check"), /_runtime\/rive\.ts: .*left over/);
    app.generate("--target", "types");
    expect(folders(app)).toEqual(["starter"]);
  });

  it.each([
    ["is broken", "<<<<<<< HEAD"],
    ["is from a newer release", { format: 99 }],
  ])("keep the shared files while a neighbour's manifest %s", (_, manifest) => {
    const app = twoPacks();
    app.generate("--pack", "core");
    app.write({ "generated/core/.omnifx-manifest.json": manifest }).generate("--target", "types");
    expect(app.has(`${RUNTIME}/rive.ts`)).toBe(true);
  });

  it("leave a user's file among the shared ones alone, and a copy of ours", () => {
    const app = packApp();
    app.generate();
    app.write({
      [`${RUNTIME}/notes.md`]: "mine",
      [`${RUNTIME}/mine.ts`]: app.read(`${RUNTIME}/rive.ts`),
    });
    app.generate("--target", "types");
    expect(app.list(RUNTIME)).toEqual(["mine.ts", "notes.md"]);
  });

  it("can include a file that is named like the shared folder", () => {
    const app = packApp({ "_runtime.riv": everything() });
    app.generate("--riv", "_runtime.riv");
    app.generate();
    app.generate("--riv", "_runtime.riv", "--check");
    expect([app.has(`${RUNTIME}/index.ts`), app.has(`${RUNTIME}/rive.ts`)]).toEqual([true, true]);
  });
});

describe("a user's template that imports the runtime", () => {
  it.each([
    "import { createIcon } from './runtime/web/icon.js'\nexport const make = createIcon",
    'import {\n  createIcon\n}\nfrom "./runtime/web/icon"; export const make = createIcon;',
    "export * from './runtime/web/icon.ts' // the same",
    "export const make = () => import('./runtime/web/icon.js');",
  ])("gets its files, written as %j", async (text) => {
    const app = packApp({ "tpl/mine/deep.ts.hbs": text });
    app.generate("--templates", "tpl", "--target", "mine");
    const script = await bundle(app, 'export * from "./generated/starter/deep";', {
      packages: "external",
    });
    expect(script).toContain("function mountIcon");
  });

  it("keeps text that only looks like an import", () => {
    const text = `// from "./runtime/a.js"\nexport const name = "from './runtime/web/icon.js'";\n`;
    const app = packApp({ "tpl/mine/text.ts": text });
    app.generate("--templates", "tpl", "--target", "mine");
    expect(app.read("generated/starter/text.ts")).toContain(text);
  });

  it("is refused when the runtime has no such file", () => {
    const app = packApp({ "tpl/mine/a.ts.hbs": "import './runtime/web/gone.js';" });
    expectRefusal(
      app.attempt("--templates", "tpl"),
      /tpl\/mine\/a\.ts\.hbs: .*gone\.js.*no such file/,
    );
  });
});
