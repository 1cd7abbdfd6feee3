import fs from "node:fs";
import { dirname } from "node:path";
import Handlebars from "handlebars";
import { COMPILE_OPTIONS, HELPERS } from "../generator/output/render/options.js";
import { filesIn, readSource } from "./sources.js";

/** Writes each built-in template as Handlebars compiles it, with the text that it came from. */
export function precompileTemplates(): void {
  const knownHelpers = Object.fromEntries(Object.keys(HELPERS).map((name) => [name, true]));
  const options = { ...COMPILE_OPTIONS, knownHelpers, knownHelpersOnly: true };
  for (const name of filesIn("templates").filter((each) => each.endsWith(".hbs"))) {
    const source = readSource(`templates/${name}`);
    const path = `dist/templates/${name}.cjs`;
    const lines = [
      `// Compiled from templates/${name}. Edit that file: once it differs, this one is not used.`,
      `exports.source = ${JSON.stringify(source)};`,
      `exports.compiled = ${String(Handlebars.precompile(source, options))};`,
    ];
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, `${lines.join("\n")}\n`);
  }
}
