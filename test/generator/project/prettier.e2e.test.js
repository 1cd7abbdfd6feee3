import * as prettier from "prettier";
import { describe, expect, it } from "vitest";
import { expectRefusal, OUT, packApp } from "../output/app.js";

describe("Prettier", () => {
  const STYLE = { singleQuote: true, semi: false, useTabs: true };
  const isPretty = (app, options) =>
    prettier.check(app.read(`${OUT}/web.ts`), { parser: "typescript", ...options });

  it.each([
    [{ ".prettierrc": STYLE }],
    [{ "package.json": { prettier: STYLE } }],
    [
      {
        ".prettierrc.yaml": "singleQuote: true\nsemi: false",
        ".editorconfig": "[*]\nindent_style = tab",
      },
    ],
    [{ ".prettierrc": { overrides: [{ files: "generated/**", options: STYLE }] } }],
  ])("formats as %j says", async (files) => {
    const app = packApp(files);
    app.generate();
    expect(await isPretty(app, STYLE)).toBe(true);
    app.generate("--check");
  });

  it.each([[STYLE], [{ tabWidth: 4, endOfLine: "crlf" }], [{}]])(
    "passes the manifest under %j",
    async (style) => {
      const manifest = `${OUT}/.omnifx-manifest.json`;
      const app = packApp({ ".prettierrc": style });
      app.generate();
      expect(await prettier.check(app.read(manifest), { parser: "json", ...style })).toBe(true);
      const reformatted = `${JSON.stringify(JSON.parse(app.read(manifest)), null, 3)}\n`;
      app.write({ [manifest]: reformatted }).generate();
      expect(app.read(manifest)).toBe(reformatted);
    },
  );

  it("notices a change in a file that the config imports", async () => {
    const app = packApp({
      "prettier.config.mjs": 'export { default } from "./style.mjs";',
      "style.mjs": "export default {};",
    });
    app.generate();
    app.write({ "style.mjs": `export default ${JSON.stringify(STYLE)};` }).generate();
    expect(await isPretty(app, STYLE)).toBe(true);
  });

  it("runs only with a config or --format, and not on ignored files", async () => {
    const app = packApp();
    app.generate();
    const plain = app.read(`${OUT}/web.ts`);
    app.generate("--format");
    expect([await isPretty(app, {}), app.read(`${OUT}/web.ts`) === plain]).toEqual([true, false]);
    app.write({ ".prettierrc": STYLE }).generate("--no-format");
    expect(app.read(`${OUT}/web.ts`)).toBe(plain);
    app.write({ ".prettierignore": "generated" }).generate();
    expect(app.read(`${OUT}/web.ts`)).toBe(plain);
  });

  it.each(["{ broken", '{ "plugins": ["prettier-plugin-absent"] }'])(
    "names the config %s when it fails",
    (config) => {
      expectRefusal(
        packApp({ ".prettierrc": config }).attempt(),
        /\.prettierrc: Prettier failed.*--no-format/,
      );
    },
  );
});
