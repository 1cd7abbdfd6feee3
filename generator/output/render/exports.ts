// The runtime changes between releases, and a user's templates do not. This tells where they part.
import { codeOf } from "./imports.js";

const IMPORT =
  /\b(?:import|export)\s+(?:type\s+)?(?:\{([^}]*)\}|\*\s*as\s+(\w+))\s*from\s*["']([^"']+)/g;
const DECLARATION =
  /\bexport\s+(?:(?:declare|abstract|async)\s+)*(?:const|let|var|function\*?|class|type|interface|enum)\s+(\w+)/g;
const EXPORT_LIST = /\bexport\s+(?:type\s+)?\{([^}]*)\}/g;

/** For `type a as b, c`, the lists `a b` and `c`. */
const itemsOf = (list: string): string[][] =>
  list.split(",").map((item) =>
    item
      .trim()
      .replace(/^type\s+/, "")
      .split(/\s+as\s+/),
  );

/** The names that a script takes from one specifier. */
export function importedNames(code: string, wanted: string): string[] {
  return Array.from(code.matchAll(IMPORT)).flatMap(([, list, namespace, specifier]) => {
    if (specifier !== wanted) return [];
    if (list !== undefined) return itemsOf(list).flatMap(([name]) => name || []);
    return code.match(new RegExp(String.raw`(?<=(?<![\w./-])${namespace}\.)\w+`, "g")) ?? [];
  });
}

/** Those of `names` that a script surely does not export. */
export function missingExports(names: readonly string[], script: string): string[] {
  const code = codeOf(script);
  if (/\bexport\s+(?:type\s+)?\*|\bexport\s+(?:const|let|var)\s*[{[]/.test(code)) return [];
  const exported = ["default", ...exportedNames(code)];
  return names.filter((name) => !exported.includes(name));
}

export function exportedNames(code: string): string[] {
  return [
    ...Array.from(code.matchAll(DECLARATION)).flatMap(([, name]) => name ?? []),
    ...Array.from(code.matchAll(EXPORT_LIST)).flatMap(([, list = ""]) =>
      itemsOf(list).flatMap((item) => item.at(-1) || []),
    ),
  ];
}
