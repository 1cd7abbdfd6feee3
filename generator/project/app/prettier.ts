// Finds an app's Prettier setup without loading Prettier, which takes longer than all else we do.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { hash } from "../../base/hash.js";
import { ancestors, displayPath, findIn, findUp } from "../../base/paths.js";
import { onDisk } from "../../base/problems.js";
import { readPackage } from "./package.js";
import type { PrettierSetup } from "../../output/format/prettier.js";

const SCRIPTS = ["js", "cjs", "mjs", "ts", "cts", "mts"];
const CONFIGS = [
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml", ...SCRIPTS].map((end) => `.prettierrc.${end}`),
  ...SCRIPTS.map((end) => `prettier.config.${end}`),
];

/** @param always Whether to format even if the app has no config. */
export function findPrettier(
  folder: string,
  cwd: string,
  always: boolean,
): PrettierSetup | undefined {
  const config = findPrettierConfig(folder);
  if (!config && !always) return undefined;
  const label = config ? displayPath(cwd, config.path) : "Prettier";
  const base = config?.path ?? join(cwd, "package.json");
  const ignorePath = findUp(folder, ".prettierignore");
  const editorConfigs = ancestors(folder).map((each) => join(each, ".editorconfig"));
  const version = readPackage(manifestOf("prettier", base)).version;
  const parts = onDisk(label, () => [
    config ? asLoaded(config.path, config.text) : [],
    [ignorePath ?? [], editorConfigs].flat().filter(isFile).map(readText),
    version,
    // Overrides and ignore patterns match on the path from their file.
    displayPath(dirname(base), folder),
  ]);
  const module = version && locate("prettier", base);
  return { label, module, ignorePath, fingerprint: hash(JSON.stringify(parts)) };
}

const readText = (path: string) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

export function findPrettierConfig(folder: string): { path: string; text: string } | undefined {
  for (const each of ancestors(folder).filter((path) => existsSync(path))) {
    const manifest = findIn(each, ["package.json"]);
    const { prettier } = readPackage(manifest);
    if (manifest && prettier) return { path: manifest, text: JSON.stringify(prettier) };
    const path = findIn(each, CONFIGS);
    if (path) return { path, text: onDisk(path, () => readText(path)) };
  }
  return undefined;
}

const modules = new Map<string, unknown[]>();

/**
 * What Prettier will see of a config. Node.js loads a script or a shared config once, so under
 * `--watch` a later version must not be noted as the one that formatted the output.
 */
function asLoaded(path: string, text: string): unknown[] {
  const parts = modules.get(path) ?? withImports(path, text, new Set());
  const isModule = /\.[cm]?[jt]s$/.test(path) || /^["']?[\w@./-]+["']?$/.test(text.trim());
  if (isModule) modules.set(path, parts);
  return parts;
}

/** What may be a specifier: a quoted value, a YAML file of one word, or a word like a plugin's name. */
const SPECIFIER =
  /(?<=["'])[\w@.][\w@./-]*(?=["'](?!\s*:))|^[\w@./-]+$|[\w@./-]*(?:prettier|config)[\w./-]*/gm;

/** A config's text, with that of the files and the versions of the packages that it names. */
function withImports(path: string, text: string, seen: Set<string>): unknown[] {
  seen.add(path);
  const imports = [...new Set(text.match(SPECIFIER))].map((name) => {
    const manifest = manifestOf(name, path);
    const real = manifest && realpathSync(manifest);
    if (real?.includes("node_modules")) return readPackage(real).version;
    if (!real && !name.startsWith(".")) return undefined;
    // A workspace package is linked, and changes without a new version. If only `import` can
    // resolve it, its package.json leads to its files.
    const file = locate(name, path) ?? real;
    return file && !seen.has(file) && isFile(file) && withImports(file, readText(file), seen);
  });
  return [text, imports];
}

function locate(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

function manifestOf(specifier: string, from: string): string | undefined {
  const name = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
  return name && findUp(dirname(from), `node_modules/${name}/package.json`);
}
