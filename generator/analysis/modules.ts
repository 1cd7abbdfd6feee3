// Finds the file that an import means, among those of the app. Packages are never read.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { groupBy } from "../base/lists.js";
import { memoize } from "../base/memoize.js";
import { findUp } from "../base/paths.js";
import { quietly } from "../base/problems.js";
import { readTsconfig } from "../project/app/tsconfig.js";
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

/** Stands for the import that a tag does not need: in Angular, in Nuxt, or for a global Vue component. */
export const tagSpecifier = (tag: string): string =>
  `<${tag
    .replace(/^lazy-|^Lazy(?=[A-Z])/, "")
    .replace(/[^a-z\d]/gi, "")
    .toLowerCase()}`;

/** `components/base/Player.vue` is `<Player>`, or in Nuxt `<BasePlayer>`. */
function tagsOf(path: string): { tag: string; path: string }[] {
  const stem = path.replace(/(\.client)?\.vue$/, "");
  const names = [basename(stem), stem.split(`${sep}components${sep}`)[1]?.replace(/index$/, "")];
  const tags = new Set(names.flatMap((name) => (name ? tagSpecifier(name) : [])));
  return Array.from(tags, (tag) => ({ tag, path }));
}

/** @param selectors The tag of the Angular component in each file that has one. */
export function moduleResolver(
  paths: ReadonlySet<string>,
  selectors: ReadonlyMap<string, string>,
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

  const components = groupBy(
    [
      ...[...paths].filter((path) => path.endsWith(".vue")).flatMap(tagsOf),
      ...Array.from(selectors, ([path, selector]) => ({ tag: tagSpecifier(selector), path })),
    ],
    ({ tag }) => tag,
  );

  const probe = memoize((path: string): string | undefined => {
    const stem = path.replace(/\.[cm]?jsx?$/, "");
    // Types come first, so that `index.js` leads to the `index.d.ts` beside it.
    const typed = [".d.ts", ".ts"].map((ending) => stem + ending);
    const others = [stem, `${path}${sep}index`].flatMap((base) =>
      ENDINGS.map((ending) => base + ending),
    );
    return [...typed, path, ...others].find((each) => paths.has(each));
  });

  return (given, importer) => {
    if (paths.has(given)) return given;
    if (given.startsWith("<")) {
      const [component, rival] = components.get(given) ?? [];
      return rival ? undefined : component?.path;
    }
    const specifier = given.replace(/\?.*/s, "");
    if (/^\.\.?(\/|$)/.test(specifier)) return probe(resolve(dirname(importer), specifier));
    const { matchers, home } = surroundings(dirname(importer));
    const mapped = matchers.flatMap((match) => match(specifier));
    const customary = ALIASES.flatMap(([prefix, folders]) =>
      prefix.test(specifier)
        ? folders.map((folder) => join(home, folder, specifier.replace(prefix, "")))
        : [],
    );
    const firstOf = (places: string[]) => places.map((path) => probe(resolve(path))).find(Boolean);
    // Looking for a package takes the longest, as it goes to the disk.
    return firstOf([...mapped, ...customary]) ?? firstOf([byPackage(home)(specifier) ?? []].flat());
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
