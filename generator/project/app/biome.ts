// How the app's Biome lays out JSON. Scripts turn Biome off in their header, and JSON cannot.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findUp } from "../../base/paths.js";
import { quietly, ignoreInputError } from "../../base/problems.js";
import { readJsonObject } from "./json.js";
import { appDependencies } from "./package.js";
import { findPrettierConfig } from "./prettier.js";

export interface JsonStyle {
  readonly indent: string;
  readonly lineWidth: number;
}

interface Formatter {
  readonly enabled?: boolean;
  readonly indentStyle?: string;
  readonly indentWidth?: number;
  readonly lineWidth?: number;
  readonly useEditorconfig?: boolean;
}

interface BiomeConfig {
  readonly extends?: unknown;
  readonly formatter?: Formatter;
  readonly json?: { readonly formatter?: Formatter };
}

const findConfig = (folder: string) => findUp(folder, "biome.json", "biome.jsonc");

/** Nothing, if the app has no Biome or formats with Prettier. */
export function biomeJsonStyle(folder: string): JsonStyle | undefined {
  const path = findConfig(folder);
  if (!path && !appDependencies(folder).has("@biomejs/biome")) return undefined;
  const configs = path ? withBases(path, []) : [];
  const options: Formatter = Object.assign(
    {},
    ...configs.map(({ formatter }) => formatter),
    ...configs.map(({ json }) => json?.formatter),
  );
  if (options.enabled === false || findPrettierConfig(folder)) return undefined;
  const { indentStyle, indentWidth = 2, lineWidth = 80, useEditorconfig } = options;
  const spaces = " ".repeat(Math.min(Math.max(Number(indentWidth), 0), 24));
  if (indentStyle) return { indent: indentStyle === "tab" ? "\t" : spaces, lineWidth };
  // The style is set in a file that we do not read. Biome formats its own config by it too.
  const isElsewhere = useEditorconfig || configs.some((each) => each.extends !== undefined);
  const own = isElsewhere && path ? quietly(() => readFileSync(path, "utf8")) : undefined;
  return { indent: /^[ \t]+(?=")/m.exec(own ?? "")?.[0] ?? "\t", lineWidth };
}

/** The configs that one extends by their paths, and then itself. `//` is the workspace's. */
function withBases(path: string, trail: readonly string[]): BiomeConfig[] {
  if (trail.includes(path)) return [];
  const config: BiomeConfig = ignoreInputError(() => readJsonObject(path, path)) ?? {};
  const bases = [config.extends ?? []].flat().flatMap((base) => {
    if (base === "//") return findConfig(join(path, "../..")) ?? [];
    return String(base).startsWith(".") ? resolve(dirname(path), String(base)) : [];
  });
  return [...bases.flatMap((base) => withBases(base, [...trail, path])), config];
}
