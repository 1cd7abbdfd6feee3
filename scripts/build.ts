// Builds dist/: the command line and the library, their types, the compiled templates, the runtime
// and the preview page's script. It also writes schema.json, from the table of settings.
import fs from "node:fs";
import { hash } from "../generator/base/hash.js";
import type { BuildInfo } from "../generator/base/own-package.js";
import { buildPreview } from "./build-preview.js";
import { bundle } from "./bundle.js";
import { CONFIG_SCHEMA } from "./config-schema.js";
import { emitDeclarations } from "./declarations.js";
import { precompileTemplates } from "./precompile.js";
import { buildRuntime } from "./runtime/index.js";
import { filesIn, readSource } from "./sources.js";

function describeBuild(): BuildInfo {
  const code = ["generator", "templates", "scripts/runtime"].flatMap((folder) =>
    filesIn(folder).map((name) => `${folder}/${name}`),
  );
  const sources = ["package.json", ...code].map((path) => [path, readSource(path)]);
  return { hash: hash(JSON.stringify(sources)), templates: filesIn("templates") };
}

function writeJson(path: string, value: object): void {
  fs.writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
}

fs.rmSync("dist", { recursive: true, force: true });
await bundle();
precompileTemplates();
writeJson("dist/runtime/modules.json", buildRuntime());
emitDeclarations();
await buildPreview();
writeJson("dist/build.json", describeBuild());
writeJson("schema.json", CONFIG_SCHEMA);
