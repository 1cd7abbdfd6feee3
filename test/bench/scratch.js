import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");
export const cli = join(root, "dist/cli.cjs");

const shared = resolve(root, "../shared");
export const corpus = fs.existsSync(shared) ? join(shared, "riv") : undefined;

/** The real Starter pack where it is present, else the sample, whose artwork is much lighter. */
export const starter = join(corpus ? shared : root, "packs/starter");
export const starterName = corpus ? "the real Starter pack" : "the Starter sample";

const top = fs.mkdtempSync(join(tmpdir(), "omnifx-bench-"));
process.on("exit", () => fs.rmSync(top, { recursive: true, force: true }));

/** A new folder that holds `files`. */
export function scratch(files = {}) {
  const folder = fs.mkdtempSync(join(top, "app-"));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** An ordinary TypeScript app with the Starter pack in `assets/`. */
export const starterApp = (more) =>
  scratch({
    "package.json": '{ "dependencies": { "@rive-app/canvas": "*" } }',
    "tsconfig.json": '{ "compilerOptions": { "moduleResolution": "bundler" } }',
    "assets/omnifx_starter.riv": fs.readFileSync(join(starter, "omnifx_starter.riv")),
    "assets/NAMING.md": fs.readFileSync(join(starter, "NAMING.md")),
    ...more,
  });
