// Finds the file that an import means, among those of the app. Packages are never read.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../base/memoize.js";
import { findUp } from "../../base/paths.js";
import { quietly } from "../../base/problems.js";
import { readTsconfig } from "../../project/app/tsconfig.js";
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

export function moduleResolver(
  paths: ReadonlySet<string>,
  root: string,
): (specifier: string, importer: string) => string | undefined {
  const matchersIn = memoize(readMatchers);
  const surroundings = memoize((folder: string) => {
    const config = findUp(folder, "tsconfig.json", "jsconfig.json");

    return {
      matchers: config ? matchersIn(config) : [],
      home: packageOf(folder) ?? root,
    };
  });
  // For a workspace's packages and for "imports" in package.json.
  const byPackage = memoize((home: string) =>
    memoize((specifier: string) => {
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

/** Where the `paths` and `baseUrl` of a tsconfig lead a specifier, the best match first. */
function readMatchers(tsconfig: string): Matcher[] {
  return readTsconfig(tsconfig).map(({ path, options }) => (specifier) => {
    const { paths = {}, baseUrl, pathsFolder = "" } = options;
    const matches = Object.entries(paths).flatMap(([pattern, places]) => {
      const [start = "", end] = pattern.split("*");
      if (end === undefined) return pattern === specifier ? { places, rest: "" } : [];
      const fits = specifier.startsWith(start) && specifier.endsWith(end);
      return fits
        ? { places, rest: specifier.slice(start.length, specifier.length - end.length) }
        : [];
    });
    const mapped = matches
      .sort((a, b) => a.rest.length - b.rest.length)
      .flatMap(({ places, rest }) => places.map((place) => place.replace("*", () => rest)))
      .map((place) => place.replace("${configDir}", () => dirname(path)))
      .map((place) => resolve(baseUrl ?? pathsFolder, place));
    return baseUrl === undefined ? mapped : [...mapped, join(baseUrl, specifier)];
  });
}
