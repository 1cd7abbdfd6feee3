// Finds the runtime's files. The build has joined its modules into a few, in dist/runtime.
import { readFileSync } from "node:fs";
import { memoize } from "../../base/memoize.js";
import { ownPath } from "../../base/own-package.js";
import type { Engine } from "./engine.js";

/** How an output gets the runtime. */
export interface RuntimeCopy {
  /** The built files as `.js` and `.d.ts`, the same as TypeScript, or the modules one by one. */
  readonly form: "js" | "ts" | "sources";
  /** Whether it lies in the folder that the outputs share, and not in the output's own. */
  readonly isShared: boolean;
}

export interface RuntimeFile {
  /** Its path in the runtime's folder. */
  readonly name: string;
  readonly text: string;
}

/** The runtime is checked here. The app's settings, such as an older `lib`, do not apply to it. */
export const UNCHECKED = "// @ts-nocheck\n";

const readBuilt = memoize((name: string) => readFileSync(ownPath("dist/runtime", name), "utf8"));

let modules: Map<string, string> | undefined;

/** For each module in `templates/`, the built TypeScript file that holds it. */
export function runtimeModules(): ReadonlyMap<string, string> {
  return (modules ??= new Map(Object.entries(JSON.parse(readBuilt("modules.json")) as object)));
}

/** With stills, a file that has a `.lazy` version gets the text of that. */
const lazyName = (name: string) => name.replace(/(\.d)?\.\w+$/, ".lazy$&");

export function sourceFile(path: string, engine: Engine, isLazy: boolean): RuntimeFile | undefined {
  const text = (isLazy ? engine.source(lazyName(path)) : undefined) ?? engine.source(path);
  if (text === undefined) return undefined;
  const isOurs = runtimeModules().has(path) && !engine.user?.files.has(path);
  return { name: path, text: isOurs ? UNCHECKED + text : text };
}

/**
 * The built file that an import means, by the name of its TypeScript form.
 *
 * @param path That of a module, which templates import, or of a built file, which others import.
 */
export function builtName(path: string): string | undefined {
  return runtimeModules().get(path) ?? [...runtimeModules().values()].find((name) => name === path);
}

/** @param extension That of the form that is wanted, unless it is TypeScript. */
export function builtFile(typescript: string, isLazy: boolean, extension?: string): RuntimeFile {
  const name = extension ? typescript.replace(/\.tsx?$/, extension) : typescript;
  const hasLazy = isLazy && builtName(lazyName(typescript)) !== undefined;
  return { name, text: readBuilt(hasLazy ? lazyName(name) : name) };
}
