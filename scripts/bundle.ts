import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { build, transform } from "esbuild";
import { externals, leanMarkdown, oneCoreChunk } from "./bundle-plugins.js";

/**
 * Bundles the command line and the library, and gives the files by name.
 *
 * Each `import()` becomes a chunk, so a run parses only the code that it uses. esbuild splits only
 * ES modules, but Node.js starts faster without their loader, so the chunks are converted.
 */
export async function bundle(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: {
      main: "./generator/main.ts",
      index: "./generator/index.ts",
      entities: createRequire(createRequire(import.meta.url).resolve("markdown-it")).resolve(
        "entities/decode",
      ),
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    plugins: [externals, leanMarkdown, oneCoreChunk],
    define: { "import.meta.dirname": "__dirname" },
    supported: {
      // With no text that spans lines, a line that starts with `import` is a statement.
      "template-literal": false,
      // V8 builds the sets of such a literal while it parses the file, needed or not.
      "regexp-unicode-property-escapes": false,
    },
    metafile: true,
    write: false,
  });
  const files = new Map([["THIRD_PARTY_LICENSES.txt", licenses(Object.keys(metafile.inputs))]]);
  for (const { path, text } of outputFiles) {
    const { code } = await transform(toCommonJs(text), {
      format: "cjs",
      target: "node20",
      minify: true,
    });
    files.set(basename(path), code);
  }
  return files;
}

/**
 * Rewrites the few, regular module statements of an esbuild chunk. esbuild's own conversion puts a
 * getter behind every use of an import, which made the reader a quarter slower.
 */
function toCommonJs(chunk: string): string {
  const code = chunk
    .replace(/^import (".+");$/gm, "require($1);")
    .replace(/^import (?:\* as )?(\w+) from (".+");$/gm, "const $1 = require($2);")
    .replace(
      /^import (\{[^}]*\}) from (".+");$/gm,
      (_, names: string, from: string) =>
        `const ${names.replaceAll(" as ", ": ")} = require(${from});`,
    )
    .replace(/^export default (.*);$/m, "module.exports = { default: $1 };")
    .replace(
      /^export (\{[^}]*\});$/m,
      (_, names: string) => `module.exports = ${names.replace(/(\S+) as ([\w$]+)/g, "$2: $1")};`,
    )
    .replace(/\bimport\(("\.\/[^"]+\.cjs"|"handlebars")\)/g, "Promise.resolve(require($1))")
    .replaceAll("requireChunk(", "require(");
  const left = /^(import|export) .*/m.exec(code);
  if (left) throw new Error(`A chunk has a module statement of a new form: ${left[0]}`);
  return `"use strict";\n${code}`;
}

export async function bundleLauncher(): Promise<string> {
  const entryPoints = ["generator/launcher.ts"];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    platform: "node",
    minify: true,
    write: false,
  });
  return `#!/usr/bin/env node\n${outputFiles.map(({ text }) => text).join("")}`;
}

function licenses(inputs: string[]): string {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, "");
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    return `${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  return ["These packages are bundled into omnifx-codegen.\n", ...notices].join("\n---\n\n");
}
