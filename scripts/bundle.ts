import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { build, transform, type Plugin } from "esbuild";

/** Too large to bundle, and loaded only by the runs that need them. */
const EXTERNAL = /^(ts-morph|prettier|handlebars|@rive-app\/canvas-advanced)$/;

const externals: Plugin = {
  name: "externals",
  setup: (bundler) =>
    bundler.onResolve({ filter: EXTERNAL }, ({ path }) => ({ path, external: true })),
};

/**
 * Bundles the command line and the library, and gives the files by name.
 *
 * Each `import()` becomes a chunk, so a run parses only the code that it uses. esbuild splits only
 * ES modules, but Node.js starts faster without their loader, so the chunks are converted.
 */
export async function bundle(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: { cli: "generator/cli/main.ts", index: "generator/index.ts" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    plugins: [externals],
    define: { "import.meta.dirname": "__dirname" },
    metafile: true,
    write: false,
  });
  const files = new Map([["THIRD_PARTY_LICENSES.txt", licenses(Object.keys(metafile.inputs))]]);
  for (const { path, text } of outputFiles) {
    const required = text.replace(
      /\bimport\(("\.\/[^"]+\.cjs")\)/g,
      "Promise.resolve(require($1))",
    );
    const { code } = await transform(required, {
      format: "cjs",
      platform: "node",
      target: "node20",
      minify: true,
    });
    files.set(basename(path), code);
  }
  return files;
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
