import { beforeAll, expect, it, onTestFinished } from "vitest";
import { visit } from "../../support/browser.js";
import { serve } from "../../support/chromium.js";
import { exec } from "../../support/packed.js";
import { STRICTEST } from "../../support/typescript.js";
import { expectMorph, packedApp, succeed, textOf } from "./packed-app.js";
import { complaints, describeTools } from "./site.js";

const TSC_ERROR = /^(\S+)\((\d+),\d+\): error/gm;

const APPS = {
  react: {
    packages: ["react", "react-dom", "@types/react", "@types/react-dom", "@vitejs/plugin-react"],
    check: ["tsc"],
    main: "main.tsx",
    progress: 30,
  },
  vue: { packages: ["vue", "vue-tsc", "@vitejs/plugin-vue"], check: ["vue-tsc"] },
  svelte: {
    packages: ["svelte", "svelte-check", "@sveltejs/vite-plugin-svelte"],
    check: ["svelte-check", "--output", "machine"],
    complaint: /^\d+ (?:ERROR|WARNING) "(.*?)" (\d+):/gm,
  },
  element: { packages: [], check: ["tsc"], flags: ["--target", "element"] },
};

for (const [name, settings] of Object.entries(APPS)) {
  const { packages, check, complaint = TSC_ERROR, main = "main.ts", flags = [] } = settings;

  describeTools("frameworks", `A Vite app for ${name}`, () => {
    let app;
    beforeAll(() => {
      const compilerOptions = { ...STRICTEST, types: ["vite/client"] };
      const files = {
        "index.html": `<!doctype html><div id="app"></div><script type="module" src="/src/${main}"></script>`,
        "tsconfig.json": { compilerOptions, include: ["src"] },
      };
      app = packedApp(name, ["vite", ...packages], files, "--out", "src/generated", ...flags);
    });

    it(`passes ${check[0]} but for exactly the lines that are wrong`, () => {
      const wrong = `src/${app.list("src").find((path) => path.startsWith("Wrong."))}`;
      const lines = app.read(wrong).split("\n");
      const marked = lines.flatMap((line, at) =>
        / wrong\b/.test(line) ? `${wrong}:${at + 1}` : [],
      );
      const { status, stdout } = exec(app, ...check);
      const found = Array.from(stdout.matchAll(complaint), ([, file, line]) => `${file}:${line}`);
      expect(new Set(found), stdout).toEqual(new Set(marked));
      expect(status).not.toBe(0);
    });

    it("builds, and morphs and plays in Chromium", async () => {
      succeed(app, "vite", "build");
      const server = await serve(app.path("dist"));
      onTestFinished(server.close);
      const page = await visit(server.url);
      await expectMorph(page);
      if (name !== "element") {
        await textOf(page, "#values").toBe("2 Hello Author 2 0 none 30");
        await page.fill("input", "Typed");
        await page.click("#act");
        await textOf(page, "#values").toBe(`3 Changed Typed 2 1 A-1 ${settings.progress ?? 60}`);
      }
      expect(server.requests.filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
      expect(complaints(page)).toEqual([]);
    });
  });
}
