import fs from "node:fs";
import { build } from "rolldown";

/**
 * Bundles our own code, unminified, and leaves the dependencies where they are. Each `import()`
 * becomes a file of its own, so a run loads only what it uses. The format is CommonJS, which both
 * `require` and `import` can load on every supported Node.js.
 */
export async function bundle(): Promise<void> {
  await build({
    input: {
      cli: "generator/cli.ts",
      index: "generator/index.ts",
      postinstall: "generator/postinstall.ts",
    },
    external: (id, importer) => importer !== undefined && /^[a-z@]/.test(id) && !/^\w:/.test(id),
    platform: "node",
    output: {
      dir: "dist",
      format: "cjs",
      strict: true,
      // For stack traces, which need only the names of the source files and their lines.
      sourcemap: true,
      sourcemapExcludeSources: true,
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name].cjs",
    },
  });
  fs.chmodSync("dist/cli.cjs", 0o755);
  fs.writeFileSync("dist/index.mjs", 'export * from "./index.cjs";\n');
}
