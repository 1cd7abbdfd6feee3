// Finds the imports of a script, however it is written. A user's text is only ever in a comment or
// a string, so those are passed over.
import { posix } from "node:path";
import { groupBy } from "../../base/lists.js";

const COMMENT = String.raw`//.*|/\*[^]*?\*/|<!--[^]*?-->`;
const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|` + "`(?:\\\\[^]|[^`\\\\])*`";
const BEFORE_SPECIFIER = String.raw`\b(?:from\s*|import\s*|(?:import|require)\s*\(\s*)["']`;
const TOKEN = new RegExp(`${COMMENT}|(${BEFORE_SPECIFIER})([^"'\\n]+)(["'])|${STRING}`, "g");

export const isScript = (path: string): boolean => /\.([cm]?[jt]sx?|svelte|vue)$/.test(path);

/** The text with each imported specifier changed. */
export function mapImports(text: string, change: (specifier: string) => string): string {
  return text.replace(TOKEN, (token, before?: string, specifier?: string, after?: string) =>
    specifier === undefined ? token : `${before}${change(specifier)}${after}`,
  );
}

const NAMED_IMPORT = /^( *)import (type )?\{ (.+) \} from "(\.[^"]+)";\n/gm;

/** The text with one line for all the names that it takes from one file, as a person would write it. */
export function mergeImports(text: string): string {
  const byFile = groupBy(text.matchAll(NAMED_IMPORT), (line) => line[4]);
  return text.replace(NAMED_IMPORT, (line, indent: string, _type, _list, file: string, at) => {
    const lines = byFile.get(file) ?? [];
    if (lines.length === 1) return line;
    if (at !== lines[0]?.index) return "";
    const areTypes = lines.every(([, , type]) => type);
    const lists = lines.map(([, , type, list = ""]) =>
      type && !areTypes ? list.replace(/^|, /g, "$&type ") : list,
    );
    return `${indent}import ${areTypes ? "type " : ""}{ ${lists.join(", ")} } from "${file}";\n`;
  });
}

/** The text without its comments, and without the strings that are not specifiers. */
export function codeOf(text: string): string {
  return text.replace(TOKEN, (token, before?: string) => (before === undefined ? " " : token));
}

/** The paths that a relative import may mean: `./a.js` is `a.ts` or `a.tsx`. */
export function candidates(from: string, specifier: string): string[] {
  if (!specifier.startsWith(".")) return [];
  const path = posix.join(posix.dirname(from), specifier);
  const stem = path.replace(/\.js$/, "");
  return [`${stem}.ts`, `${stem}.tsx`, path];
}
