// Reads the few options of the app's tsconfig that we need. Libraries refuse a config whose base
// is missing, and SvelteKit and Nuxt write their bases later in the install than we run.
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { displayPath, findUp } from "../../base/paths.js";
import { InputError, quote, ignoreInputError } from "../../base/problems.js";
import type { RenderOptions } from "../../targets/target.js";
import { isRecord } from "../config/rules.js";
import { readJsonObject } from "./json.js";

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
  readonly bases: readonly string[];
  readonly references: readonly string[];
  readonly options: CompilerOptions;
}

interface Project {
  readonly path: string;
  readonly options: CompilerOptions;
  /** The files that the options come from: its bases, and itself. */
  readonly files: readonly string[];
}

/**
 * The options of a tsconfig, then of those that it refers to, where Vite's starters keep theirs.
 * A broken config gives none.
 */
export function readTsconfig(path: string): Project[] {
  return ignoreInputError(() => readProjects(path, dirname(path))) ?? [];
}

/**
 * How the app's relative imports end. Node.js needs an extension, while Jest, Metro and Next.js
 * fail on a `.js` that means `.ts`. A broken tsconfig is an error.
 */
export function importExtensionOf(out: string, root = out): ImportExtension {
  const path = findUp(out, "tsconfig.json") ?? findUp(root, "tsconfig.json");
  if (!path) return "js";
  const [own, ...referenced] = readProjects(path, root);
  const forApp = referenced.find((each) => !each.path.endsWith(".node.json"));
  const chosen = own?.options.module ? own : (forApp ?? own);
  return extensionFor(chosen?.options ?? {});
}

/** @param root The folder that paths in messages are relative to. */
function readProjects(path: string, root: string): Project[] {
  const referenced = read(path, root).references.flatMap(
    (reference) => fileAt(resolve(dirname(path), reference)) ?? [],
  );
  return [path, ...referenced].map((each) => withBases(each, root, []));
}

function read(path: string, root: string): TsConfig {
  const file = displayPath(root, path);
  const data = readJsonObject(path, file);
  const bases = [data.extends ?? []].flat();
  const references = [data.references ?? []].flat().map((each) => isRecord(each) && each.path);
  const options = data.compilerOptions ?? {};
  const isText = (value: unknown) => typeof value === "string";
  if (bases.every(isText) && references.every(isText) && isRecord(options)) {
    for (const key of ["module", "moduleResolution"]) checkModuleOption(options[key], key, file);
    return { bases, references, options };
  }
  throw new InputError({
    file,
    cause: 'Its "extends", "references" or "compilerOptions" has the wrong type.',
    mend: "Run tsc to see which, and correct it.",
  });
}

/** TypeScript adds values to these options, so only their form is checked. */
function checkModuleOption(value: unknown, key: string, file: string): void {
  if (value === undefined || value === null) return;
  if (typeof value === "string" && /^\s*[a-z][a-z\d]*\s*$/i.test(value)) return;
  throw new InputError({
    file,
    cause: `${quote(String(value))} is not a value of "${key}".`,
    mend: 'Write one that TypeScript knows, such as "nodenext".',
  });
}

/** @param trail The paths of the configs that extend this one. */
function withBases(path: string, root: string, trail: readonly string[]): Project {
  const { bases, options: own } = read(path, root);
  const inherited = bases
    .flatMap((base) => locate(base, path) ?? [])
    .filter((base) => base !== path && !trail.includes(base))
    .map((base) => withBases(base, root, [path, ...trail]));
  const folders = {
    ...(typeof own.baseUrl === "string" && { baseUrl: resolve(dirname(path), own.baseUrl) }),
    ...(own.paths && { pathsFolder: dirname(path) }),
  };
  return {
    path,
    options: Object.assign({}, ...inherited.map(({ options }) => options), own, folders),
    files: [...inherited.flatMap(({ files }) => files), path],
  };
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
  if (!/^node(next|1[6-9]|[2-9]\d)$/i.test(resolution.trim())) return "none";
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    ? "ts"
    : "js";
}
