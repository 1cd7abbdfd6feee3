// Builds dist/: the command line and the library, their types, the compiled templates, the runtime
// and the preview page's script. It also writes schema.json, from the table of settings.
import fs from "node:fs";
import type { BuildInfo } from "../generator/base/own-package.js";
import { buildPreview } from "./build-preview.js";
import { bundle } from "./bundle.js";
import { CONFIG_SCHEMA } from "./config-schema.js";
import { emitDeclarations } from "./declarations.js";
import { precompileTemplates } from "./precompile.js";
import { buildRuntime } from "./runtime/index.js";
import { filesIn, sourceHash } from "./sources.js";

function writeJson(path: string, value: object): void {
  fs.writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);
}

fs.rmSync("dist", { recursive: true, force: true });
await bundle();
precompileTemplates();
writeJson("dist/runtime/modules.json", buildRuntime());
emitDeclarations();
await buildPreview();
writeJson("schema.json", CONFIG_SCHEMA);
// This comes last, since the tests take it as the sign of a finished build.
const info: BuildInfo = { hash: sourceHash(), templates: filesIn("templates") };
writeJson("dist/build.json", info);
