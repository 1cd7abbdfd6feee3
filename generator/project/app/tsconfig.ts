// Every run needs four options of the app's tsconfig. Loading a library for that would take a
// quarter of a run that has nothing to do.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { findUp } from "../../base/paths.js";
import { decodeText } from "../../base/text.js";
import type { RenderOptions } from "../../targets/target.js";

type ImportExtension = RenderOptions["importExtension"];

interface CompilerOptions {
  readonly module?: string;
  readonly moduleResolution?: string;
  readonly allowImportingTsExtensions?: boolean;
  readonly rewriteRelativeImportExtensions?: boolean;
}

interface TsConfig {
  readonly extends?: string | string[];
  readonly references?: { path: string }[];
  readonly compilerOptions?: CompilerOptions;
}

/**
 * How the app's relative imports end. Node.js needs an extension, while Jest, Metro and Next.js
 * fail on a `.js` that means `.ts`.
 */
export function importExtensionOf(...folders: string[]): ImportExtension {
  const path = folders.map((folder) => findUp(folder, "tsconfig.json")).find(Boolean);
  if (!path) return "js";
  try {
    const config = read(path);
    const own = optionsOf(config, [path]);
    // Vite's starters keep their options in files that tsconfig.json only refers to.
    const referenced = (config.references ?? [])
      .flatMap((reference) => fileAt(resolve(dirname(path), reference.path)) ?? [])
      .find((each) => !each.endsWith(".node.json"));
    return extensionFor(
      own.module || !referenced ? own : optionsOf(read(referenced), [referenced]),
    );
  } catch {
    // The compiler explains a broken tsconfig better than we could.
    return "none";
  }
}

function read(path: string): TsConfig {
  const keepStrings = (_: string, string?: string) => string ?? "";
  const json = decodeText(readFileSync(path), path)
    .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, keepStrings);
  return JSON.parse(json) as TsConfig;
}

/** @param trail The config's own path, then those of the configs that extend it. */
function optionsOf(config: TsConfig, trail: readonly [string, ...string[]]): CompilerOptions {
  // A missing base is no fault: SvelteKit and Nuxt write theirs later in the install.
  const inherited = [config.extends ?? []]
    .flat()
    .flatMap((base) => locate(base, trail[0]) ?? [])
    .filter((base) => !trail.includes(base))
    .map((base) => optionsOf(read(base), [base, ...trail]));
  return Object.assign({}, ...inherited, config.compilerOptions) as CompilerOptions;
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
