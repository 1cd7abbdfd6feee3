import { posix } from "node:path";
import type { RenderOptions } from "../../targets/target.js";

/** The last line of an import or a re-export. A user's text is never at the start of a line. */
const IMPORT = /^( *(?:import\b[^"\n]*|export\b[^"=\n]*\bfrom |\} from ))"([^"\n]+)";$/gm;

/** The package that templates import, and that the app's choice replaces. */
const DEFAULT_RUNTIME = "@rive-app/canvas";

export const mayImport = (path: string, text: string): boolean =>
  /\.(tsx?|svelte|vue)$/.test(path) && text.includes('";');

/** The output paths that a relative import may mean: `./a.js` is `a.ts` or `a.tsx`. */
function candidates(from: string, specifier: string): string[] {
  if (!specifier.startsWith(".")) return [];
  const path = posix.join(posix.dirname(from), specifier);
  return path.endsWith(".js") ? [".ts", ".tsx"].map((end) => path.slice(0, -3) + end) : [path];
}

/** For each relative import of a file, the paths that it may mean. */
export function importsOf(path: string, text: string): string[][] {
  return Array.from(text.matchAll(IMPORT), ([, , specifier = ""]) => candidates(path, specifier));
}

/** Spells the imports of a file as the app's tools need them. */
export function adaptImports(
  path: string,
  text: string,
  exists: (path: string) => boolean,
  { importExtension, runtime }: RenderOptions,
): string {
  return text.replace(IMPORT, (line, start: string, specifier: string) => {
    if (specifier === DEFAULT_RUNTIME) return `${start}"${runtime}";`;
    const target = specifier.endsWith(".js") && candidates(path, specifier).find(exists);
    if (!target || importExtension === "js") return line;
    const extension = importExtension === "ts" ? posix.extname(target) : "";
    return `${start}"${specifier.slice(0, -3)}${extension}";`;
  });
}
