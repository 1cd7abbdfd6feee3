// Finds what the built-in templates import from the runtime. A built file's types offer no more
// than that, since editors suggest every exported name for auto-import.
import { filesIn, readSource } from "../sources.js";
import { exportOf, type Binding, type Module } from "./modules.js";

const IMPORT = /^\s*(?:import|export) (?:type )?([^;"]+) from "\.\/runtime\/(.+)\.js";/gm;
const BLOCK_TAG = /\{\{(?:[#/]|else)[^}]*\}\}/g;

export interface EntryImport {
  readonly module: Module;
  readonly name: string;
  readonly binding: Binding;
}

export function readEntryImports(modules: readonly Module[]): EntryImport[] {
  const templates = textsIn("templates", ".hbs");
  // A target can give a template the names to import, as in `export { {{hooks}} }`.
  const targets = textsIn("generator/targets", ".ts").join();
  const ofTargets = new Set(targets.match(/(?<=")\w+(?=")|(?<=[{,]\s+)\w+(?=:)/g));
  const all = templates.join();

  return Array.from(all.matchAll(IMPORT)).flatMap(([, clause = "", path = ""]) => {
    const namespace = /^\* as (\w+)/.exec(clause)?.[1];
    const list = clause.replace(BLOCK_TAG, " ");
    const written = namespace
      ? all.match(new RegExp(String.raw`(?<=(?<![\w./-])${namespace}\.)\w+`, "g"))
      : list.replace(/\{\{.*?\}\}|\btype | as \w+/g, "").match(/\w+/g);
    const pattern = new RegExp(`^${path.replace(/\{\{.*\}\}/, ".*")}\\.tsx?$`);
    return modules
      .filter((module) => pattern.test(module.path))
      .flatMap((module) => {
        // Only a name that is listed can be one of a package's types.
        const isListed = !namespace && !path.includes("{{");
        const isChosen =
          !path.startsWith("{{") || targets.includes(module.path.split(".")[0] ?? "");
        const takesAny = list.includes("{{") && isChosen;
        const names = [
          ...(written ?? []).filter((name) => isListed || module.exported.has(name)),
          ...[...module.exported].filter((name) => takesAny && ofTargets.has(name)),
        ];
        return names.map((name) => {
          const binding = exportOf(module, name);
          if (!binding) throw new Error(`A template imports ${name}, and ${module.path} lacks it.`);
          return { module, name, binding };
        });
      });
  });
}

const textsIn = (folder: string, ending: string): string[] =>
  filesIn(folder)
    .filter((path) => path.endsWith(ending))
    .map((path) => readSource(`${folder}/${path}`));
