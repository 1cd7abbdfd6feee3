// Builds the runtime that generated code imports: the modules in templates/ become a few files.
import fs from "node:fs";
import { UNCHECKED } from "../../generator/output/render/runtime.js";
import { compileJoined } from "./compile.js";
import { readEntryImports } from "./entries.js";
import { groupModules } from "./groups.js";
import { joinModules, type Joined } from "./join.js";
import { readModules } from "./modules.js";

const nameOf = ({ stem, modules }: Joined) =>
  `${stem}.${modules.some(({ path }) => path.endsWith(".tsx")) ? "tsx" : "ts"}`;

/**
 * Writes each file to `dist/runtime` as TypeScript, and as `.js` with `.d.ts`. Gives, for each
 * module, the TypeScript file that holds it.
 */
export function buildRuntime(): Record<string, string> {
  const modules = readModules();
  const joined = joinModules(groupModules(modules), readEntryImports(modules));
  const files = new Map(joined.map((file) => [nameOf(file), file]));
  fs.mkdirSync("dist/runtime", { recursive: true });
  for (const [name, { text }] of files) fs.writeFileSync(`dist/runtime/${name}`, UNCHECKED + text);
  for (const [name, text] of compileJoined(files)) fs.writeFileSync(`dist/runtime/${name}`, text);
  return Object.fromEntries(
    [...files].flatMap(([name, file]) => file.modules.map(({ path }) => [path, name])),
  );
}
