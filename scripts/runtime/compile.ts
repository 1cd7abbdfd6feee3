// Compiles the joined files to `.js` and `.d.ts`.
import ts from "typescript";
import { markBlankLines, tidyEmitted } from "../../generator/output/format/emitted.js";
import { importedNames } from "../../generator/output/render/exports.js";
import type { Joined } from "./join.js";
import { COMPILER_OPTIONS, createProgram } from "./program.js";

const EXPORT_LIST = /^export \{([^}]*)\};\n/m;

/** @param files By their names, which end in `.ts` or `.tsx`. */
export function compileJoined(files: ReadonlyMap<string, Joined>): Map<string, string> {
  const texts = new Map(Array.from(files, ([name, { text }]) => [name, markBlankLines(text)]));
  const emitted = new Map<string, string>();
  createProgram(texts, { declaration: true }).emit(undefined, (path, text) =>
    emitted.set(path.slice(1), tidyEmitted(text).replace(/, }(?= from|;$)/gm, " }")),
  );
  // What one file no longer declares, it no longer imports, so another may have less to export.
  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false;
    for (const file of files.values()) hasShrunk = hideInternals(file, emitted) || hasShrunk;
  }
  return emitted;
}

/** Takes out of a file's types each export that only JavaScript imports. Tells if there was one. */
function hideInternals({ stem, forTemplates }: Joined, emitted: Map<string, string>): boolean {
  const wanted = [...emitted].flatMap(([name, text]) =>
    name.endsWith(".d.ts") ? importedNames(text, `./${stem}.js`) : [],
  );
  const text = emitted.get(`${stem}.d.ts`) ?? "";
  const items = EXPORT_LIST.exec(text)?.[1]?.match(/\w[\w ]*\w|\w/g) ?? [];
  const kept = items.filter((item) => {
    const name = item.split(" ").at(-1) ?? "";
    return forTemplates.has(name) || wanted.includes(name);
  });
  if (kept.length === items.length) return false;
  // Declared once more, the text loses all that its exports do not need.
  const { outputText } = ts.transpileDeclaration(
    text.replace(EXPORT_LIST, `export { ${kept.join(", ")} };\n`),
    { compilerOptions: COMPILER_OPTIONS },
  );
  emitted.set(`${stem}.d.ts`, outputText);
  return true;
}
