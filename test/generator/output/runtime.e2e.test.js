// The form in which the runtime reaches an app.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { mergeImports } from "../../../generator/output/render/imports.js";
import { everything } from "../../fixtures/index.js";
import { isInstalled } from "../../templates/components/site.js";
import { makeApp } from "../../support/app.js";
import { bundle } from "../../support/browser.js";
import { sampleBytes } from "../../support/runtime.js";
import { describeWith, root, toolchain } from "../../support/tools.js";
import { COMPILERS, typecheck } from "../../support/typescript.js";
import { packApp, RUNTIME } from "./app.js";

const REACT = { react: "*", "react-dom": "*", "@rive-app/canvas": "*" };
const VITE_APP = { "package.json": { type: "module", dependencies: { ...REACT, vite: "*" } } };
const FORMS = [
  ["JavaScript", VITE_APP],
  ["TypeScript", {}],
];

const changed = (before, after) =>
  Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);

describe("after init in a Vite and React app", () => {
  function initialized() {
    const app = packApp({ ...VITE_APP, "tsconfig.json": {}, "src/main.tsx": "" });
    expect(app.run("init").status).toBe(0);
    return app;
  }

  it("the output has at most 20 files of code", () => {
    const code = initialized()
      .list("src/omnifx")
      .filter((name) => /\.[jt]sx?$/.test(name));
    expect(code).toContain("_runtime/react-icon.js");
    expect(code.length).toBeLessThanOrEqual(20);
  });

  it("turning stills off changes one file of the runtime", () => {
    const app = initialized();
    const before = app.snapshot("src/omnifx/_runtime");
    const config = JSON.parse(app.read("omnifx.config.json"));
    expect(app.write({ "omnifx.config.json": { ...config, stills: false } }).run().status).toBe(0);
    expect(changed(before, app.snapshot("src/omnifx/_runtime"))).toEqual(["rive-import.js"]);
  });

  it("an editor does not suggest the runtime's helpers", () => {
    const app = initialized();
    const files = app.list("src").filter((name) => /\.tsx?$/.test(name));
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.Preserve, types: [], noLib: true }),
      getScriptFileNames: () => files.map((name) => app.path("src", name)),
      getScriptVersion: () => "1",
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const { entries } = service.getCompletionsAtPosition(app.path("src/main.tsx"), 0, {
      includeCompletionsForModuleExports: true,
    });
    const namesFrom = (folder) =>
      entries.filter(({ source }) => source?.includes(folder)).map(({ name }) => name);
    expect(namesFrom("/starter/")).toContain("OmniIcon");
    for (const name of ["resolve", "same", "listen", "drive", "watchMedia", "safely"])
      expect(namesFrom("/_runtime/")).not.toContain(name);
    expect(namesFrom("/_runtime/").length).toBeLessThan(30);
  });
});

describe.each(FORMS)("the runtime as %s", (_, files) => {
  function generated(...flags) {
    const app = packApp({ ...files, "all.riv": everything() }).linkModules();
    app.generate("--riv", "all.riv", "--target", "react,vue,svelte,element", ...flags);
    return app;
  }

  it("compiles with the library of ES2020, and its own types are checked", () => {
    const options = { target: "es2020", lib: ["es2020", "dom"], skipLibCheck: false };
    const errors = typecheck(generated("--stills"), options).split("\n");
    // The types of the frameworks may ask for more.
    expect(errors.filter((line) => /^\S/.test(line) && !line.includes("node_modules/"))).toEqual(
      [],
    );
  });

  it("adds to a bundle only what the app uses", async () => {
    const app = generated();
    const bundled = (name, path) =>
      bundle(app, `export { ${name} } from "./generated/${path}";`, { packages: "external" });
    const [icon, player] = [/class|Invalid load/, /function createPlayer/];
    const scripts = [
      await bundled("configureRuntime", "starter/web"),
      await bundled("createIcon", "starter/web"),
      await bundled("createPlayer", "all/web"),
    ];
    expect(scripts[0]).not.toMatch(icon);
    expect(scripts[0].length).toBeLessThan(3000);
    expect(scripts.map((script) => script.includes("Invalid load"))).toEqual([false, true, false]);
    expect(scripts.map((script) => player.test(script))).toEqual([false, false, true]);
    for (const unused of ["function paintShapes", "function attachIcon", "function bindIcon"])
      expect(scripts.join()).not.toContain(unused);
  });
});

it.each([
  [
    ["--target", "react", "--stills", "--bundle"],
    "core dom react-icon react-shared rive-import rive-package rive",
  ],
  [["--target", "vue", "--renderer", "svg"], "core dom svg vue-shared vue-svg-icon"],
])("a pack with %j gets only the files %s", (flags, names) => {
  const app = packApp();
  app.generate(...flags);
  expect(
    app
      .list(RUNTIME)
      .map((name) => name.split(".")[0])
      .filter(Boolean)
      .join(" "),
  ).toBe(names);
});

it("the joined files pass the compiler, which an app does not run on them", () => {
  const built = join(root, "dist/runtime");
  // Only their own toolchains install React Native and Angular.
  const names = fs
    .readdirSync(built)
    .filter((name) => /^(?!react-native|angular).*(?<!\.d)\.tsx?$/.test(name));
  const read = (name) => fs.readFileSync(join(built, name), "utf8").replace("// @ts-nocheck", "");
  expect(names).toContain("rive.ts");
  const app = makeApp(Object.fromEntries(names.map((name) => [name, read(name)])));
  // A type that only checks another is exported by its module, and unused here.
  expect(typecheck(app.linkModules(), { noUnusedLocals: false })).toBe("");
});

describe("the runtime is TypeScript where tsc compiles the app", () => {
  it.each([
    [{ dependencies: { vite: "*" } }, "js"],
    [{ dependencies: { "react-native": "*" } }, "js"],
    [{ dependencies: { tsup: "*" } }, "ts"],
    [{ dependencies: { next: "*", "ts-jest": "*" } }, "ts"],
    [{ dependencies: { vite: "*" }, exports: "./dist/index.js" }, "ts"],
  ])("with the package.json %j, it is .%s", (manifest, extension) => {
    const app = packApp({ "package.json": manifest });
    app.generate();
    expect(app.has(`${RUNTIME}/core.${extension}`)).toBe(true);
  });

  it.each(["commonjs", "module"])("so a library of the type %s builds and runs", (type) => {
    const compilerOptions = {
      module: "nodenext",
      declaration: true,
      skipLibCheck: true,
      strict: true,
    };
    const app = packApp({
      "package.json": { type, exports: "./dist/main.js" },
      "tsconfig.json": { compilerOptions: { ...compilerOptions, rootDir: "src", outDir: "dist" } },
      "src/main.ts": `import { createController } from "./omnifx/starter/controller.js";
        import { createIcon } from "./omnifx/starter/web.js";
        console.log(createController({ icon: "Menu" }).icon, typeof createIcon);`,
    }).linkModules();
    app.generate("--out", "src/omnifx");
    const node = (path) => spawnSync(process.execPath, [path], { cwd: app.dir, encoding: "utf8" });
    expect(node(COMPILERS[6]).stdout).toBe("");
    expect(node("dist/main.js")).toMatchObject({ stdout: "2 function\n", stderr: "" });
    expect(app.has("dist/omnifx/_runtime/rive.d.ts")).toBe(true);
  });
});

it("an entry file takes all its names from one file in one line", () => {
  const lines = [
    'import type { A, B } from "./a.js";',
    'import { c } from "./b.js";',
    'import { d, type E } from "./a.js";',
    'import type { F } from "./f.js";',
    'import type { G } from "./f.js";',
  ];
  expect(mergeImports(`${lines.join("\n")}\n`).split("\n")).toEqual([
    'import { type A, type B, d, type E } from "./a.js";',
    'import { c } from "./b.js";',
    'import type { F, G } from "./f.js";',
    "",
  ]);
});

describeWith("test/toolchains/tools", isInstalled("tools"), "a library that tsup builds", () => {
  it("gets code that runs, and its types", () => {
    const compilerOptions = {
      module: "preserve",
      target: "es2020",
      strict: true,
      skipLibCheck: true,
    };
    const app = packApp({
      "package.json": { type: "module", dependencies: { "@rive-app/canvas": "*", tsup: "*" } },
      "tsconfig.json": { compilerOptions },
      "main.ts": 'export * from "./generated/starter/web";',
    }).linkModules();
    app.generate();
    const node = (...args) => spawnSync(process.execPath, args, { cwd: app.dir, encoding: "utf8" });
    const tsup = join(toolchain("tools"), "node_modules/tsup/dist/cli-default.js");
    expect(node(tsup, "main.ts", "--dts", "--format", "cjs")).toMatchObject({ status: 0 });
    expect(app.read("dist/main.d.cts")).toContain("interface MountOptions");
    expect(node("-p", 'typeof require("./dist/main.cjs").createIcon').stdout).toBe("function\n");
  });
});

describe("outputs whose settings need different runtimes", () => {
  const twoPacks = (config) =>
    packApp({ "assets/omnifx_core.riv": sampleBytes("core"), "omnifx.config.json": config });
  const withOwnCopy = (app) =>
    ["starter", "core"].filter((name) => app.has(`generated/${name}/runtime`));
  function pass(app, ...args) {
    expect(app.run(...args)).toMatchObject({ status: 0, stderr: "" });
    expect(app.run(...args, "--check")).toMatchObject({ status: 0, stderr: "" });
  }

  it("leave the shared one to the first entry, whichever is generated first", () => {
    const app = twoPacks({ packs: ["starter", { pack: "core", runtime: "webgl2" }] });
    pass(app, "--pack", "core");
    pass(app);
    expect(withOwnCopy(app)).toEqual(["core"]);
    expect(app.read(`${RUNTIME}/rive-package.ts`)).toContain('"@rive-app/canvas"');
    expect(app.read("generated/core/runtime/rive-package.ts")).toContain('"@rive-app/webgl2"');
    for (const pack of ["core", "starter"]) pass(app, "--pack", pack, "--check");
  });

  it("change the shared one together, and share it again once they agree", () => {
    const packs = ["starter", "core"];
    const app = twoPacks({ packs });
    pass(app);
    pass(app, "--pack", "core", "--runtime", "webgl2");
    expect(withOwnCopy(app)).toEqual(["core"]);
    pass(app.write({ "omnifx.config.json": { packs, runtime: "webgl2" } }));
    pass(app.write({ "omnifx.config.json": { packs, runtime: "canvas-lite" } }));
    expect(withOwnCopy(app)).toEqual([]);
    expect(app.read(`${RUNTIME}/rive-package.ts`)).toContain('"@rive-app/canvas-lite"');
  });
});
