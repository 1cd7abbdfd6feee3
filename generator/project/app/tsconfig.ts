// Reads the few options of the app's tsconfig that we need. Libraries refuse a config whose base
// is missing, and SvelteKit and Nuxt write their bases later in the install than we run.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { findUp } from "../../base/paths.js";
import { decodeText } from "../../base/text.js";
import type { RenderOptions } from "../../targets/target.js";

type ImportExtension = RenderOptions["importExtension"];

export interface CompilerOptions {
  readonly module?: string;
  readonly moduleResolution?: string;
  readonly allowImportingTsExtensions?: boolean;
  readonly rewriteRelativeImportExtensions?: boolean;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  /** Absolute. */
  readonly baseUrl?: string;
  /** The folder of the config that sets `paths`. */
  readonly pathsFolder?: string;
}

interface TsConfig {
  readonly extends?: string | string[];
  readonly references?: { path: string }[];
  readonly compilerOptions?: CompilerOptions;
}

/**
 * The options of a tsconfig, then of those that it refers to, where Vite's starters keep theirs.
 * A broken config gives none: the compiler explains it better than we could.
 */
export function readTsconfig(path: string): { path: string; options: CompilerOptions }[] {
  try {
    const referenced = (read(path).references ?? []).flatMap(
      (reference) => fileAt(resolve(dirname(path), reference.path)) ?? [],
    );
    return [path, ...referenced].map((each) => ({ path: each, options: optionsOf(each, []) }));
  } catch {
    return [];
  }
}

/**
 * How the app's relative imports end. Node.js needs an extension, while Jest, Metro and Next.js
 * fail on a `.js` that means `.ts`.
 */
export function importExtensionOf(...folders: string[]): ImportExtension {
  const path = folders.map((folder) => findUp(folder, "tsconfig.json")).find(Boolean);
  if (!path) return "js";
  const [own, ...referenced] = readTsconfig(path);
  const forApp = referenced.find((each) => !each.path.endsWith(".node.json"));
  const chosen = own?.options.module ? own : (forApp ?? own);
  return extensionFor(chosen?.options ?? {});
}

function read(path: string): TsConfig {
  const keepStrings = (_: string, string?: string) => string ?? "";
  const json = decodeText(readFileSync(path), path)
    .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, keepStrings);
  return JSON.parse(json) as TsConfig;
}

/** @param trail The paths of the configs that extend this one. */
function optionsOf(path: string, trail: readonly string[]): CompilerOptions {
  const { extends: bases = [], compilerOptions: own = {} } = read(path);
  const inherited = [bases]
    .flat()
    .flatMap((base) => locate(base, path) ?? [])
    .filter((base) => base !== path && !trail.includes(base))
    .map((base) => optionsOf(base, [path, ...trail]));
  const folders = {
    ...(own.baseUrl !== undefined && { baseUrl: resolve(dirname(path), own.baseUrl) }),
    ...(own.paths && { pathsFolder: dirname(path) }),
  };
  return Object.assign({}, ...inherited, own, folders) as CompilerOptions;
}

function locate(base: string, from: string): string | undefined {
  if (base.startsWith(".")) return fileAt(resolve(dirname(from), base));
  const installed = findUp(
    dirname(from),
    join("node_modules", base),
    join("node_modules", `${base}.json`),
  );
  try {
    // Failing that, the package maps the name through its "exports".
    return (installed && fileAt(installed)) ?? createRequire(from).resolve(base);
  } catch {
    return undefined;
  }
}

function fileAt(path: string): string | undefined {
  const candidates = [path, `${path}.json`, join(path, "tsconfig.json")];
  return candidates.find((each) => existsSync(each) && statSync(each).isFile());
}

function extensionFor(options: CompilerOptions): ImportExtension {
  const resolution = options.moduleResolution ?? options.module ?? "";
  if (!/^node(next|1[6-9]|[2-9]\d)$/i.test(resolution)) return "none";
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    ? "ts"
    : "js";
}
