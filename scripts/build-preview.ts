// Builds dist/preview/: all that the `preview` command puts in a page, apart from the user's files.
import fs from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export async function buildPreview(): Promise<void> {
  await build({
    entryPoints: [
      { in: "generator/commands/preview/app/main.ts", out: "page" },
      { in: "generator/commands/preview/app/styles/index.css", out: "page" },
    ],
    outdir: "dist/preview",
    bundle: true,
    // Comments name each module by its path, which must not depend on where packages really lie.
    preserveSymlinks: true,
    target: "es2022",
    logLevel: "warning",
  });
  // Rive's script only works with the WebAssembly of its own version, so that of
  // @rive-app/canvas-advanced cannot serve, though every install has it.
  const wasm = createRequire(import.meta.url).resolve("@rive-app/canvas/rive.wasm");
  fs.writeFileSync("dist/preview/rive.wasm.gz", gzipSync(fs.readFileSync(wasm)));
  fs.copyFileSync(
    "generator/commands/preview/app/RIVE-LICENSE.txt",
    "dist/preview/RIVE-LICENSE.txt",
  );
}
