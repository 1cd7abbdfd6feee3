// test/native compiles the examples of docs/native.md, and test/config checks those of the config.
// Those of docs/angular.md need Angular, and are not compiled.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { compile as compileSvelte } from "svelte/compiler";
import { describe, expect, it } from "vitest";
import { compileScript, parse as parseVue } from "vue/compiler-sfc";
import { everything, iconSet } from "../fixtures/index.js";
import { makeApp } from "../support/app.js";
import { sampleBytes } from "../support/runtime.js";
import { root } from "../support/tools.js";
import { typecheck } from "../support/typescript.js";

const names = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...names.map((name) => `docs/${name}`)];
// test/apps follows this page in a real app.
const references = pages.filter((page) => page !== "docs/getting-started.md");
const read = (page) => readFileSync(join(root, page), "utf8");

const snippets = references.flatMap((page) =>
  Array.from(read(page).matchAll(/^ *```(\w+)\n([^]*?)^ *```/gm), ([, language, code]) => ({
    page,
    language,
    code,
  })),
);
const written = (...languages) => snippets.filter(({ language }) => languages.includes(language));

/** The app that the manual speaks of. */
function manualApp() {
  const naming = (pack) => readFileSync(join(root, "packs", pack, "NAMING.md"));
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

describe("the manual", () => {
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
    const examples = written("ts", "tsx").filter(({ page }) => !/native|angular/.test(page));
    for (const [at, { code }] of examples.entries()) {
      const marked = code.replace(/^.*\/\/ compile error/gm, "// @ts-expect-error\n$&");
      // The DOM's own `open` would pass for any condition.
      const file = `${marked}\ndeclare const open: boolean;\nexport {};`;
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
