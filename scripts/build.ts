// Builds dist/: the command line and the library, their types, the compiled templates, and
// the preview page's script.
import fs from "node:fs";
import { buildPreview } from "./build-preview.js";
import { bundle } from "./bundle.js";
import { emitDeclarations } from "./declarations.js";
import { precompileTemplates } from "./precompile.js";

fs.rmSync("dist", { recursive: true, force: true });
await bundle();
precompileTemplates();
emitDeclarations();
await buildPreview();
