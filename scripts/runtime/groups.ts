// Decides which built file each module of the runtime goes into.
import type { Module } from "./modules.js";

/** The first pattern that fits a module's path names its file. */
const FILES: readonly [RegExp, string][] = [
  [/^(core|svg)\/.*/, "$1"],
  // These two decide whether Rive is a chunk of its own, so each must stay a file of its own.
  [/^web\/import((?:\.lazy)?)\.ts/, "rive-import$1"],
  [/^web\/rive-package\.ts/, "rive-package"],
  [/^(web\/file\/|components\/(player|hooks)\.).*/, "player"],
  [/^(web|components)\/.*/, "rive"],
  [/^react-native\/views\/(classic|nitro).*/, "react-native-$1"],
  [/^([\w-]+)\/(?:views\/)?(icon|svg-icon)\..*/, "$1-$2"],
  [/^([\w-]+)\/(?:views\/)?(player|hooks|composables|graphic|handle)\..*/, "$1-player"],
  [/^([\w-]+)\/.*/, "$1-shared"],
];

const OF_SVG_RENDERER = /^(?!web\/).*\bsvg\b/;

/** The modules of each built file, each after those that it imports, by the file's name. */
export function groupModules(modules: readonly Module[]): Map<string, Module[]> {
  const forSvg = inImportOrder(modules.filter(({ path }) => OF_SVG_RENDERER.test(path)));
  const forIcons = inImportOrder(modules.filter(({ path }) => /^web\/[^/]+$/.test(path)));
  const groups = new Map<string, Module[]>();
  for (const module of inImportOrder(modules)) {
    const rule = FILES.find(([pattern]) => pattern.test(module.path));
    if (!rule) throw new Error(`templates/${module.path} belongs in a folder.`);
    const byPath = module.path.replace(...rule);
    // An output with only icons must not need the player's file, not even for a type.
    const usual = byPath === "player" && forIcons.includes(module) ? "rive" : byPath;
    // An app with the SVG renderer has no Rive package, so what both renderers use stands apart.
    const name = usual === "rive" && forSvg.includes(module) ? "dom" : usual;
    groups.set(name, [...(groups.get(name) ?? []), module]);
  }
  return groups;
}

/** These modules and all that they import. Imports of types can form a cycle, and so order nothing. */
function inImportOrder(roots: readonly Module[]): Module[] {
  const reached = new Set(roots);
  for (const module of reached) for (const { from } of module.dependencies) reached.add(from);
  const [seen, ordered] = [new Set<Module>(), [] as Module[]];
  function visit(module: Module): void {
    if (seen.has(module)) return;
    seen.add(module);
    for (const { from, isType } of module.dependencies) if (!isType) visit(from);
    ordered.push(module);
  }
  reached.forEach(visit);
  return ordered;
}
