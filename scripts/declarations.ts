import fs from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

/** Writes the library's `.d.ts` files to `dist/types`. `npm run typecheck` does the checking. */
export function emitDeclarations(): void {
  const program = ts.createProgram(["generator/index.ts"], {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    types: ["node"],
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: "generator",
    outDir: "dist/types",
  });
  // Only the files that the public types refer to, not all that the code imports.
  const wanted = new Set([resolve("generator/index.ts")]);
  for (const path of wanted) {
    program.emit(program.getSourceFile(path), (name, text) => {
      fs.mkdirSync(dirname(name), { recursive: true });
      fs.writeFileSync(name, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith("."))
          wanted.add(resolve(path, "..", fileName.replace(/\.js$/, ".ts")));
      }
    });
  }
  // The code is CommonJS, and so are its types. `index.mjs` passes both on to `import`.
  fs.writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  fs.writeFileSync("dist/index.d.mts", 'export * from "./types/index.js";\n');
  fs.writeFileSync("dist/postinstall.d.cts", "export {};\n");
}
