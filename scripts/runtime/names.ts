// Modules that are joined share one scope, so each thing in it needs a name of its own.
import type { EntryImport } from "./entries.js";
import type { Binding, Module } from "./modules.js";

/** What each binding is called in the file that joins these modules. Most keep their names. */
export function chooseNames(
  modules: readonly Module[],
  entryImports: readonly EntryImport[],
): Map<Binding, string> {
  const names = new Map<Binding, string>();
  const taken = new Set(modules.flatMap(({ globals }) => [...globals]));

  /** Whether a module that calls the binding something else has its own use for the name. */
  const isShadowed = (binding: Binding, name: string) =>
    modules.some(
      ({ scope, identifiers }) =>
        [...scope].some(([here, used]) => used.binding === binding && here !== name) &&
        identifiers.some(({ text }) => text === name),
    );

  function choose(binding: Binding, wanted: string): void {
    if (names.has(binding)) return;
    let name = wanted;
    for (let count = 2; taken.has(name) || isShadowed(binding, name); count++)
      name = `${wanted}${count}`;
    names.set(binding, name);
    taken.add(name);
  }

  for (const { binding, name } of entryImports) choose(binding, name);
  // Exported names come next, since more code reads them.
  const scopes = modules.flatMap(({ scope, exported }) =>
    Array.from(scope, ([name, { binding }]) => ({ binding, name, isExported: exported.has(name) })),
  );
  for (const { binding, name, isExported } of scopes) if (isExported) choose(binding, name);
  for (const { binding, name } of scopes) choose(binding, name);
  return names;
}
