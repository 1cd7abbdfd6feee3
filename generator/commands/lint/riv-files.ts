// Finds the `.riv` that a `src` means, among the app's files.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { memoize } from "../../base/memoize.js";
import { displayPath } from "../../base/paths.js";
import { InputError, onDisk, type Problem } from "../../base/problems.js";
import { isBuildOutput, walkPaths } from "../../base/walk.js";
import { buildModel } from "../../model/index.js";
import type { Model } from "../../model/types.js";
import { isRiv } from "../../read/find/names.js";
import { readRiv } from "../../read/riv/index.js";
import { packageOf } from "../usage/files.js";
import type { Origin } from "../usage/origins.js";
import type { App } from "../usage/program.js";
import { isRequire, lastName } from "../usage/syntax.js";

/** The folders of a package whose files a URL reaches. */
const SERVED = ["public", "static", "src", "app", "www", "assets", "src/assets", "."];

interface Reference {
  readonly text: string;
  /** A module's specifier is relative to its file, and a URL to the site. */
  readonly isModule: boolean;
}

function referenceOf({ node, path }: Origin): Reference | undefined {
  if (!node || path.some((step) => !/^(href|default)$/.test(step))) return undefined;
  if (ts.isStringLiteralLike(node)) return { text: node.text, isModule: false };
  // What comes before the last part is taken for the app's base path, if it is called so.
  if (ts.isTemplateExpression(node) && node.templateSpans.length === 1 && node.head.text === "") {
    const [{ expression, literal }] = node.templateSpans as unknown as [ts.TemplateSpan];
    const isBase = /^(base|base_?(url|path)|public_url|assets)$/i.test(lastName(expression));
    return isBase ? { text: literal.text, isModule: false } : undefined;
  }
  const isUrl = ts.isNewExpression(node) && lastName(node.expression) === "URL";
  const specifier = ts.isImportClause(node)
    ? node.parent.moduleSpecifier
    : (isUrl || isRequire(node)) && node.arguments?.[0];
  return specifier && ts.isStringLiteralLike(specifier)
    ? { text: specifier.text, isModule: true }
    : undefined;
}

/** Gives a function from the origin of a `src` to its file, or to nothing if that cannot be told. */
export function rivFinder(
  app: App,
  folders: readonly string[],
  cwd: string,
  warnings: Problem[],
): (origin: Origin) => Model | undefined {
  const options = {
    cwd,
    wantsFile: isRiv,
    entersFolder: ({ name }: { name: string }) => !isBuildOutput(name),
  };
  const all = new Set(folders.flatMap((folder) => walkPaths(folder, options)));

  const load = memoize((path: string): Model | undefined => {
    const label = displayPath(cwd, path);
    try {
      const bytes = onDisk(label, () => readFileSync(path));
      const source = {
        name: "file",
        fileName: basename(path),
        riv: { label, bytes },
        paths: [path],
      };
      return buildModel({ source, document: readRiv(bytes, label), kind: "file" }).model;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(error.problem);
      return undefined;
    }
  });

  function candidates({ text, isModule }: Reference, from: string): string[] {
    const wanted = text.replace(/[?#].*/s, "").replaceAll("%20", " ");
    const home = packageOf(dirname(from)) ?? cwd;
    if (/^(\w+:|\/\/)/.test(wanted)) return [];
    const beside = resolve(dirname(from), wanted);
    if (isModule && wanted.startsWith(".")) return [beside];
    const isAlias = isModule && !wanted.startsWith("/");
    if (isAlias) {
      const end = join(sep, wanted.replace(/^[@~$#][^/]*\//, ""));
      const fitting = [...all].filter((path) => path.startsWith(home + sep) && path.endsWith(end));
      return fitting.length === 1 ? fitting : [];
    }
    const served = SERVED.map((folder) => join(home, folder, wanted));
    return /\.html?$/i.test(from) ? [join(dirname(from), wanted), ...served] : [...served, beside];
  }

  return (origin) => {
    const reference = referenceOf(origin);
    const from = origin.node && app.unitOf(origin.node)?.file.path;
    const path = reference && from && candidates(reference, from).find((each) => all.has(each));
    return path ? load(path) : undefined;
  };
}
