import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TsConfigJson } from "get-tsconfig";
import { findUp } from "../base/paths.js";
import type { RenderOptions } from "../render/target.js";

type ImportExtension = RenderOptions["importExtension"];

/**
 * How the app's relative imports end. Node.js needs an extension, while Jest, Metro and Next.js
 * fail on a `.js` that means `.ts`.
 */
export async function importExtensionOf(...folders: string[]): Promise<ImportExtension> {
  const path = folders.map((folder) => findUp(folder, "tsconfig.json")).find(Boolean);
  if (!path) return "js";
  const { parseTsconfig } = await import("get-tsconfig");
  try {
    const root = parseTsconfig(path);
    // Vite's starters keep their options in files that tsconfig.json only refers to, the app's first.
    const referenced = (root.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .map((each) => (each.endsWith(".json") ? each : join(each, "tsconfig.json")))
      .filter((each) => existsSync(each))
      .sort((a, b) => Number(/\.node\.json$/.test(a)) - Number(/\.node\.json$/.test(b)));
    const own = root.compilerOptions ?? {};
    const [first] = referenced;
    return extensionFor(own.module || !first ? own : (parseTsconfig(first).compilerOptions ?? {}));
  } catch {
    // What it extends is often written later in the install, by a framework that has a bundler.
    return "none";
  }
}

function extensionFor(options: TsConfigJson.CompilerOptions): ImportExtension {
  const resolution = options.moduleResolution ?? options.module ?? "";
  if (!/^node(next|1[6-9]|[2-9]\d)$/i.test(resolution)) return "none";
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    ? "ts"
    : "js";
}
