// test/templates/native compiles the native examples, and test/generator/project/config checks those
// of the config. The example for Angular needs Angular, and is not compiled.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { compile as compileSvelte } from "svelte/compiler";
import { describe, expect, it } from "vitest";
import { compileScript, parse as parseVue } from "vue/compiler-sfc";
import { ICON_PROPS } from "../../templates/components/props.js";
import { everything, iconSet } from "../fixtures/index.js";
import { cli, makeApp } from "../support/app.js";
import { realStarterBytes, sampleBytes } from "../support/runtime.js";
import { describeShared, realStarter, root } from "../support/tools.js";
import { typecheck } from "../support/typescript.js";

const names = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CHANGELOG.md", ...names.map((name) => `docs/${name}`)];
// test/apps follows this page in a real app.
const references = pages.filter((page) => page !== "docs/getting-started.md");
const read = (page) => readFileSync(join(root, page), "utf8");

const snippetsOf = (page) =>
  Array.from(read(page).matchAll(/^ *```(\w+)\n([^]*?)^ *```/gm), ([, language, code]) => ({
    page,
    language,
    code,
  }));
const snippets = references.flatMap(snippetsOf);
const written = (...languages) => snippets.filter(({ language }) => languages.includes(language));

const naming = (pack) => readFileSync(join(root, "packs", pack, "NAMING.md"));
const expectingErrors = (code) =>
  code.replace(/^.*\/\/ compile error/gm, "// @ts-expect-error\n$&");

/** The app that the manual speaks of. */
function manualApp() {
  return makeApp({
    "package.json": { type: "module" },
    "packs/starter/omnifx_starter.riv": sampleBytes("starter"),
    "packs/starter/NAMING.md": naming("starter"),
    "packs/studio/omnifx_studio.riv": sampleBytes("studio"),
    "omnifx_core.zip": zipSync({
      "omnifx_core.riv": sampleBytes("core"),
      "NAMING.md": naming("core"),
    }),
    "assets/shop.riv": everything(),
    "assets/icons.riv": iconSet(),
    "assets/rewards.riv": everything(),
    "tpl/godot/icons.gd.hbs": written("hbs")[0].code,
  });
}

/** Compiles the README's first example and the app of Getting started, after each kind of `init`. */
function expectFirstExamplesToCompile(riv, naming) {
  const examples = ["README.md", "docs/getting-started.md"]
    .flatMap(snippetsOf)
    .filter(({ language, code }) => language === "tsx" && !code.includes("vitest"))
    .map(({ code }) => [/^\/\/ (.*)/.exec(code)[1], expectingErrors(code)]);
  expect(examples).toHaveLength(3);
  // Recording is slow, so the SVG renderer gets only the icons that the examples show.
  const icons = new Set(examples.join().match(/(?<=\bIcon\.)\w+(?!.*compile error)/g));
  const renderers = { rive: [], svg: ["--renderer", "svg", "--icons", [...icons].join()] };
  const packs = { named: { "NAMING.md": naming }, unnamed: {} };
  const dependencies = { react: "*", vite: "*", typescript: "*", "@rive-app/canvas": "*" };

  const apps = makeApp().linkModules();
  for (const [renderer, flags] of Object.entries(renderers)) {
    for (const [pack, documents] of Object.entries(packs)) {
      const folder = `${renderer}-${pack}`;
      const files = {
        "package.json": { type: "module", dependencies },
        "omnifx_starter.zip": zipSync({ "omnifx_starter.riv": riv, ...documents }),
        ...Object.fromEntries(examples),
      };
      for (const [name, content] of Object.entries(files))
        apps.write({ [`${folder}/${name}`]: content });
      const options = { cwd: apps.path(folder), encoding: "utf8" };
      const { status, stderr } = spawnSync(process.execPath, [cli, "init", ...flags], options);
      expect(status, `${folder}: ${stderr}`).toBe(0);
    }
  }
  expect(typecheck(apps)).toBe("");
}

describeShared("the manual's first examples", () => {
  it("compile with the real Starter pack, with either renderer, with or without NAMING.md", () => {
    expectFirstExamplesToCompile(realStarterBytes(), readFileSync(join(realStarter, "NAMING.md")));
  });
});

describe("the manual", () => {
  it("has first examples that compile with either renderer, with or without NAMING.md", () => {
    expectFirstExamplesToCompile(sampleBytes("starter"), naming("starter"));
  });

  it.each(
    references.filter((page) =>
      written("sh").some((each) => each.page === page && each.code.includes("npx omnifx")),
    ),
  )("has commands that work in %s", (page) => {
    const app = manualApp();
    const code = written("sh").flatMap((each) => (each.page === page ? each.code : []));
    const commands = code.join("").match(/(?<=npx omnifx-codegen )[^#\n]*/g);
    for (const command of commands.filter((each) => !each.includes("--watch"))) {
      const { status, stderr } = app.run(...command.trim().split(/ +/));
      expect(status, `${command}: ${stderr}`).toBe(0);
    }
  });

  it("has TypeScript that compiles, but for the lines that it says do not", () => {
    const app = manualApp().linkModules();
    app.write({ "tsconfig.json": { compilerOptions: { moduleResolution: "bundler" } } });
    expect(
      app.run(
        "--pack",
        "starter",
        "--riv",
        "assets/shop.riv",
        "--target",
        "react,vue,svelte",
        "--bundle",
        "--stills",
        "--out",
        "omnifx",
      ).status,
    ).toBe(0);
    app.write({
      "context.d.ts": `
        declare const canvas: HTMLCanvasElement;
        declare const player: import("./omnifx/shop/web").Player;`,
    });
    const examples = written("ts", "tsx").filter(
      ({ page, code }) => !page.includes("native") && !code.includes("@angular/"),
    );
    for (const [at, { code }] of examples.entries()) {
      // The DOM's own `open` would pass for any condition.
      const file = `${expectingErrors(code)}\ndeclare const open: boolean;\nexport {};`;
      app.write({ [`${code.includes('"../omnifx') ? "app/" : ""}example-${at}.tsx`]: file });
    }
    const paths = { "omnifx-codegen": [join(root, "dist/types/index.d.ts")] };
    expect(examples.length).toBeGreaterThan(10);
    expect(typecheck(app, { paths, noUnusedLocals: false })).toBe("");
  });

  it("has Vue and Svelte components that compile", () => {
    const [[vue], [svelte]] = [written("vue"), written("svelte")];
    const { descriptor, errors } = parseVue(vue.code);
    expect(errors).toEqual([]);
    expect(compileScript(descriptor, { id: "example", inlineTemplate: true }).content).toContain(
      "OmniIcon",
    );
    expect(compileSvelte(svelte.code, {}).warnings).toEqual([]);
  });

  it("has every prop in its table of props", () => {
    const [table] = /^\| Prop \|[^]*?\n\n/m.exec(read("docs/icons.md"));
    const firstColumn = table.match(/^\|[^|]*/gm).join();
    const listed = Array.from(firstColumn.matchAll(/`(\w+)`/g), ([, name]) => name);
    expect(listed.sort()).toEqual(Object.keys(ICON_PROPS).sort());
  });

  it("has links that lead somewhere, and a README that lists every page", () => {
    const anchors = (page) =>
      (read(page).match(/^#+ .*/gm) ?? []).map((title) =>
        title
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = pages.flatMap((page) =>
      (read(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).flatMap((link) => {
        const [path, anchor] = link.split("#");
        const target = path ? join(dirname(page), path) : page;
        return existsSync(join(root, target)) && (!anchor || anchors(target).includes(anchor))
          ? []
          : `${page}: ${link}`;
      }),
    );
    expect(broken).toEqual([]);
    expect(names.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
  });
});
