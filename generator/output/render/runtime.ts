// Finds the runtime's files. The build has joined its modules into a few, in dist/runtime.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { memoize } from "../../base/memoize.js";
import { ownPath } from "../../base/own-package.js";
import { readBuiltIn, type Engine } from "./engine.js";
import { exportedNames, missingExports } from "./exports.js";
import { codeOf } from "./imports.js";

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

/** `web/canvas.built-in.ts` is our `web/canvas.ts`, where a user's file overrides that. */
const BUILT_IN = ".built-in";

export function sourceFile(path: string, engine: Engine, isLazy: boolean): RuntimeFile | undefined {
  const template = isLazy && engine.source(lazyName(path)) !== undefined ? lazyName(path) : path;
  const override = engine.user?.files.get(template);
  if (override !== undefined) return { name: path, text: completed(template, override) };
  const original = template.replace(BUILT_IN, "");
  const text = readBuiltIn(original);
  if (text === undefined) return undefined;
  return { name: path, text: runtimeModules().has(original) ? UNCHECKED + text : text };
}

/** An override that was copied from an earlier release gets the names that were added since. */
function completed(template: string, override: string): string {
  const ours = exportedNames(codeOf(readBuiltIn(template) ?? ""));
  if (missingExports(ours, override).length === 0) return override;
  return `${override}\nexport * from "./${posix.parse(template).name}${BUILT_IN}.js";\n`;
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
