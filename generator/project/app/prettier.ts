// Finds an app's Prettier setup without loading Prettier, which takes longer than all else we do.
import { existsSync, readFileSync, statSync } from "node:fs";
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
  const config = findConfig(folder);
  if (!config && !always) return undefined;
  const label = config ? displayPath(cwd, config.path) : "Prettier";
  const base = config?.path ?? join(cwd, "package.json");
  const ignorePath = findUp(folder, ".prettierignore");
  const editorConfigs = ancestors(folder).map((each) => join(each, ".editorconfig"));
  const version = versionOf("prettier", base);
  const parts = onDisk(label, () => [
    config ? withImports(config.path, config.text, new Set()) : [],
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

function findConfig(folder: string): { path: string; text: string } | undefined {
  for (const each of ancestors(folder).filter((path) => existsSync(path))) {
    const manifest = findIn(each, ["package.json"]);
    const { prettier } = readPackage(manifest);
    if (manifest && prettier) return { path: manifest, text: JSON.stringify(prettier) };
    const path = findIn(each, CONFIGS);
    if (path) return { path, text: onDisk(path, () => readText(path)) };
  }
  return undefined;
}

/** A config's text, with that of the files and the versions of the packages that it names. */
function withImports(path: string, text: string, seen: Set<string>): unknown[] {
  seen.add(path);
  const names = text.match(/(?<=["'])\.\.?\/[^"'\n]+|[\w@./-]*(?:prettier|config)[\w./-]*/g) ?? [];
  const imports = [...new Set(names)].map((name) => {
    const file = locate(name, path);
    if (!file || seen.has(file) || !isFile(file)) return versionOf(name, path);
    // A workspace package is linked, and changes without a new version.
    return file.includes("node_modules")
      ? versionOf(name, path)
      : withImports(file, readText(file), seen);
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

function versionOf(specifier: string, from: string): string | undefined {
  const name = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
  return name && readPackage(findUp(dirname(from), `node_modules/${name}/package.json`)).version;
}
