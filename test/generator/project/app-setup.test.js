import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { OUT, packApp } from "../output/app.js";

const withPackages = (...names) =>
  packApp({
    "package.json": { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) },
  });
const importOfIndex = (app) => /from "(\.\/index.*)"/.exec(app.read(`${OUT}/web.ts`))[1];

describe("imports", () => {
  const options = (compilerOptions) => ({ "tsconfig.json": { compilerOptions } });

  it.each([
    ["no tsconfig", {}, "./index.js"],
    ["bundler resolution", options({ moduleResolution: "Bundler" }), "./index"],
    ["nodenext", options({ module: "NodeNext" }), "./index.js"],
    [
      "type stripping",
      options({ module: "nodenext", rewriteRelativeImportExtensions: true }),
      "./index.ts",
    ],
    [
      "a base config",
      {
        "tsconfig.json": '\ufeff{ "extends": "./base", /* why */ }',
        "base.json": { compilerOptions: { module: "node16" } },
      },
      "./index.js",
    ],
    [
      "a base that is not there yet",
      { "tsconfig.json": { extends: "./.svelte-kit/tsconfig.json" } },
      "./index",
    ],
    [
      "bases in a package and in a loop",
      {
        "tsconfig.json":
          '{ "extends": ["@acme/config/node", "./tsconfig.json"], "note": "// kept", }',
        "node_modules/@acme/config/node.json": { compilerOptions: { module: "nodenext" } },
      },
      "./index.js",
    ],
    [
      "references",
      {
        "tsconfig.json": {
          files: [],
          references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
        },
        "tsconfig.node.json": { compilerOptions: { module: "nodenext" } },
        "tsconfig.app.json": { compilerOptions: { moduleResolution: "bundler" } },
      },
      "./index",
    ],
  ])("suit %s", (_, files, want) => {
    const app = packApp(files);
    app.generate();
    expect(importOfIndex(app)).toBe(want);
  });

  it("follow a changed tsconfig, unless the flag says otherwise", () => {
    const app = packApp();
    app.generate();
    app.write(options({ moduleResolution: "bundler" })).generate();
    expect(importOfIndex(app)).toBe("./index");
    app.generate("--import-extension", "ts");
    expect(importOfIndex(app)).toBe("./index.ts");
  });

  it("name no package in index.ts, and never omnifx-codegen", () => {
    const app = packApp();
    app.generate();
    expect(app.read(`${OUT}/index.ts`)).not.toMatch(/^import/m);
    const packages = Object.values(app.snapshot("generated"))
      .join("")
      .match(/(?<=from ")[^."][^"]*/g);
    expect(new Set(packages)).toEqual(new Set(["@rive-app/canvas"]));
  });
});

describe("the app's packages", () => {
  it.each([
    [[], ["web"]],
    [
      ["react", "vue"],
      ["web", "react", "vue"],
    ],
    [
      ["svelte", "@angular/core"],
      ["web", "svelte", "element"],
    ],
    [
      ["react", "react-native"],
      ["web", "react-native"],
    ],
  ])("%j choose the targets %j", (names, want) => {
    expect(withPackages(...names).generate().outputs[0].targets).toEqual(want);
  });

  it.each([
    [[], [], "canvas", true],
    [["@rive-app/webgl2"], [], "webgl2", false],
    [["@rive-app/canvas", "@rive-app/react-canvas"], [], "react-canvas", false],
    [["@rive-app/canvas"], ["--runtime", "canvas-lite"], "canvas-lite", true],
  ])("%j with %j choose the runtime %s", (names, flags, want, lacking) => {
    const app = withPackages(...names);
    const { stdout, stderr } = app.attempt(...flags);
    expect(app.read("generated/_runtime/rive-package.ts")).toContain(`from "@rive-app/${want}"`);
    expect([stdout.includes(`npm install @rive-app/${want}@2`), stderr]).toEqual([lacking, ""]);
  });
});

describe("--js", () => {
  it("runs under Node.js as it is, the web entry too", () => {
    const app = packApp({ "package.json": { type: "module" } }).linkModules();
    app.generate("--js");
    const script = `
      import { Icon, isIcon, iconName } from "./${OUT}/index.js";
      import { createIcon, configureRuntime } from "./${OUT}/web.js";
      configureRuntime({ wasmUrl: "/rive.wasm" });
      console.log(Icon.Menu, isIcon(8), iconName(7), typeof createIcon);`;
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: app.dir,
      encoding: "utf8",
    });
    expect([stdout, stderr]).toEqual(["2 false Heart function\n", ""]);
    expect(app.read(`${OUT}/index.d.ts`)).toContain("/** Menu (IconIndex 2) */");
  });
});
