// Builds dist/: the bundled command line and library, and the precompiled templates.
import fs from "node:fs";
import { dirname, sep } from "node:path";
import { transformSync } from "esbuild";
import Handlebars from "handlebars";
import { hash } from "../generator/base/hash.js";
import { PRECOMPILE_OPTIONS } from "../generator/output/render/options.js";
import buildPreview from "./build-preview.js";
import { bundle, bundleLauncher } from "./bundle.js";
import { recordBytecode } from "./bytecode.js";
import { emitDeclarations } from "./declarations.js";

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(`${folder}/${name}`).isFile())
    .map((name) => name.split(sep).join("/"))
    .sort();
}

function write(path: string, text: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text);
}

const read = (path: string) => fs.readFileSync(path, "utf8").replaceAll("\r\n", "\n");

fs.rmSync("dist", { recursive: true, force: true });

const templates = filesIn("templates");
write("dist/templates/index.json", JSON.stringify(templates));
for (const name of templates.filter((each) => each.endsWith(".hbs"))) {
  const code = Handlebars.precompile(read(`templates/${name}`), PRECOMPILE_OPTIONS);
  write(
    `dist/templates/${name}.cjs`,
    transformSync(`module.exports = ${String(code)};`, { minify: true }).code,
  );
}

// A version number is not enough to key the output on: installs from git share one.
const sources = [
  "package.json",
  ...filesIn("generator").map((name) => `generator/${name}`),
  ...templates.map((name) => `templates/${name}`),
];
write("dist/build-id", hash(JSON.stringify(sources.map((path) => [path, read(path)]))));

for (const [name, text] of await bundle()) write(`dist/${name}`, text);
write("dist/cli.cjs", await bundleLauncher());
fs.chmodSync("dist/cli.cjs", 0o755);
write("dist/index.mjs", 'export * from "./index.cjs";\n');
emitDeclarations();
await buildPreview();
recordBytecode();
