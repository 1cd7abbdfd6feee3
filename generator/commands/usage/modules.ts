// Finds the file that an import means, among those of the app. Packages are never read.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import { ts } from "ts-morph";
import { findUp } from "../../base/paths.js";
import { quietly } from "../../read/find/disk.js";
import { packageOf } from "./files.js";

const ENDINGS = [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".vue"];
/** Aliases that are often known only to the bundler, and the folders that they mean by custom. */
const ALIASES: readonly [RegExp, string[]][] = [
  [/^[@~]\//, ["src", "app", "."]],
  [/^\$lib(\/|$)/, ["src/lib"]],
  [/^\//, [".", "public"]],
];

const HOST: ts.ModuleResolutionHost = {
  fileExists: (path) => quietly(() => statSync(path, { throwIfNoEntry: false })?.isFile()) === true,
  readFile: (path) => quietly(() => readFileSync(path, "utf8")),
  realpath: (path) => quietly(() => realpathSync(path)) ?? path,
};
const BUNDLER = {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.Preserve,
  allowJs: true,
};

type Matcher = (specifier: string) => string[];

function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export function moduleResolver(
  paths: ReadonlySet<string>,
  root: string,
): (specifier: string, importer: string) => string | undefined {
  const matchersIn = memoize(readMatchers);
  const surroundings = memoize((folder) => {
    const config = findUp(folder, "tsconfig.json", "jsconfig.json");

    return {
      matchers: config ? matchersIn(config) : [],
      home: packageOf(folder) ?? root,
    };
  });
  // For a workspace's packages and for "imports" in package.json.
  const byPackage = memoize((home) =>
    memoize((specifier) => {
      const found = ts.resolveModuleName(specifier, join(home, "index.ts"), BUNDLER, HOST);
      return found.resolvedModule && resolve(found.resolvedModule.resolvedFileName);
    }),
  );

  function probe(path: string): string | undefined {
    const stem = path.replace(/\.[cm]?jsx?$/, "");
    // Types come first, so that `index.js` leads to the `index.d.ts` beside it.
    const typed = [".d.ts", ".ts"].map((ending) => stem + ending);
    const others = [stem, `${path}${sep}index`].flatMap((base) =>
      ENDINGS.map((ending) => base + ending),
    );
    return [...typed, path, ...others].find((each) => paths.has(each));
  }

  return (given, importer) => {
    const specifier = given.replace(/\?.*/s, "");
    if (/^\.\.?(\/|$)/.test(specifier)) return probe(resolve(dirname(importer), specifier));
    const { matchers, home } = surroundings(dirname(importer));
    const mapped = matchers.flatMap((match) => match(specifier));
    const customary = ALIASES.flatMap(([prefix, folders]) =>
      prefix.test(specifier)
        ? folders.map((folder) => join(home, folder, specifier.replace(prefix, "")))
        : [],
    );
    return [...mapped, byPackage(home)(specifier) ?? [], ...customary]
      .flat()
      .map((path) => probe(resolve(path)))
      .find(Boolean);
  };
}

/** The `paths` of a tsconfig, and of those that it refers to, as in Vite's starters. */
function readMatchers(path: string, follow = true): Matcher[] {
  try {
    const config = parseTsconfig(path);
    const referenced = (follow ? (config.references ?? []) : [])
      .map((reference) => resolve(dirname(path), reference.path))
      .flatMap((each) =>
        readMatchers(each.endsWith(".json") ? each : join(each, "tsconfig.json"), false),
      );
    return [createPathsMatcher({ path, config }) ?? [], referenced].flat();
  } catch {
    // What it extends may not be installed or built yet. Its own paths still count.
    const { config } = ts.readConfigFile(path, HOST.readFile) as {
      config?: { compilerOptions?: object };
    };
    try {
      return [createPathsMatcher({ path, config: config ?? {} }) ?? []].flat();
    } catch {
      return [];
    }
  }
}
