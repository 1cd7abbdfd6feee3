// After init, the app's own tools neither report nor rewrite what was generated.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CONFIG, packFiles } from "../../project/config/support.js";
import { everything } from "../../../fixtures/index.js";
import { attempt, run } from "../../../install/support.js";
import { makeApp } from "../../../support/app.js";
import { describeWith, root, toolchain, which } from "../../../support/tools.js";

const TOOLS = toolchain("tools");
const PRETTIER = join(root, "node_modules/.bin/prettier");
const OURS = ["src/omnifx", CONFIG];

/** Breaks a rule of every tool, so that a tool that looked at nothing cannot pass. */
const SLOPPY = { "src/sloppy.ts": "export var  a:any = {b:'c', d:\"e\"}" };

function setUp(files, ...flags) {
  const app = makeApp({
    "package.json": { type: "module", dependencies: { react: "*", vite: "*" } },
    "tsconfig.json": { compilerOptions: { moduleResolution: "bundler" } },
    "assets/shop.riv": everything(),
    ...packFiles("starter"),
    ...SLOPPY,
    ...files,
  }).linkModules(TOOLS);
  const { status, stderr } = app.run("init", ...flags);
  expect([status, stderr]).toEqual([0, ""]);
  return app;
}

/** Runs a tool that checks, and then one that fixes. Both must touch the user's file alone. */
function expectLeftAlone(app, check, fix, paths = OURS) {
  const ours = () => [CONFIG, ...app.list("src/omnifx").map((name) => `src/omnifx/${name}`)];
  const before = ours().map(app.read);
  run(app, ".", ...check, ...paths);
  expect(attempt(app, ".", ...check, "src").output).toContain("sloppy.ts");
  attempt(app, ".", ...fix, "src", ...paths);
  expect(app.read("src/sloppy.ts")).not.toBe(SLOPPY["src/sloppy.ts"]);
  expect(ours().map(app.read)).toEqual(before);
  expect(app.run("--check")).toMatchObject({ status: 0, stderr: "" });
}

describeWith("test/toolchains/tools", existsSync(join(TOOLS, "node_modules")), "After init", () => {
  it.each([
    ["its defaults", { "biome.json": {} }, ["--target", "react,vue,svelte,element,react-native"]],
    [
      "no config, in JavaScript",
      { "package.json": { devDependencies: { "@biomejs/biome": "*" } } },
      ["--js"],
    ],
    [
      "a config that extends another",
      {
        "biome.jsonc": '{ "extends": ["./base.json"] } // ours',
        "base.json": { formatter: { indentStyle: "space", indentWidth: 4, lineWidth: 24 } },
      },
      [],
    ],
  ])("Biome passes with %s", (_, files, flags) => {
    const check = ["biome", "check", "--error-on-warnings"];
    expectLeftAlone(setUp(files, ...flags), check, [...check, "--write", "--unsafe"]);
  });

  it.each([
    ["no config", {}],
    ["only an .editorconfig", { ".editorconfig": "[*]\nindent_style = tab\nmax_line_length = 24" }],
    ["a config", { ".prettierrc": { semi: false, useTabs: true, printWidth: 60 } }],
  ])("Prettier passes with %s", (_, files) => {
    expectLeftAlone(setUp(files), [PRETTIER, "--check"], [PRETTIER, "--write"]);
  });

  it("Prettier passes at the root of a workspace", () => {
    const app = makeApp({
      "package.json": { workspaces: ["web"] },
      "web/package.json": {},
      "web/tsconfig.json": {},
      ...packFiles("starter", "web/assets"),
    });
    run(app, "web", process.execPath, join(root, "dist/cli.cjs"), "init");
    run(app, ".", PRETTIER, "--check", "web/generated", `web/${CONFIG}`);
    expect(attempt(app, ".", PRETTIER, "--check", "--ignore-path=", "web/generated").status).toBe(
      1,
    );
  });

  it.each([
    [
      "style rules",
      'stylistic.configs.customize({ indent: "tab" }), ts.configs.strict, ts.configs.stylistic',
    ],
    [
      "a rule that the output keeps",
      '{ rules: { "no-var": "error", "no-multi-spaces": "error" } }',
    ],
  ])("ESLint passes with %s, and finds no unused directive", (_, configs) => {
    const app = setUp({
      "eslint.config.js": `import stylistic from "@stylistic/eslint-plugin";
        import ts from "typescript-eslint";
        export default ts.config(ts.configs.base, { files: ["**/*.{ts,tsx,js}"] }, ${configs});`,
    });
    const check = ["eslint", "--report-unused-disable-directives", "--max-warnings=0"];
    expectLeftAlone(app, check, [...check, "--fix"], ["src/omnifx"]);
  });
});

describeWith("git", which("git"), "Git", () => {
  it.each([
    ["src/omnifx", "src/main.ts"],
    ["src/[my] icons", "src/m icons/a.ts"],
    ["src", "src/main.ts"],
  ])("takes the output in %s for generated, and not %s", (out, own) => {
    const app = makeApp({ ...packFiles("starter"), "tsconfig.json": {}, [own]: "" });
    run(app, ".", "git", "init", "--quiet");
    expect(app.run("init", "--out", out).status).toBe(0);
    const files = app.list("src").map((name) => `src/${name}`);
    const marks = run(app, ".", "git", "check-attr", "linguist-generated", ...files);
    expect(marks.match(/.*(?<!: set)\n/g)).toEqual([`${own}: linguist-generated: unspecified\n`]);
    expect(files.length).toBeGreaterThan(5);
    expect(JSON.parse(app.run("init", "--json").stdout).changed).toEqual([]);
  });
});
