// How one file of the app would import a pack's index.
import { dirname, relative, sep } from "node:path";
import { ts } from "ts-morph";
import { readPackage } from "../../project/app/package.js";
import { importExtensionOf } from "../../project/app/tsconfig.js";
import { findUp } from "../../base/paths.js";
import type { App, Unit } from "../../analysis/program.js";
import { eachNode, isRequire } from "../../analysis/syntax.js";
import { isPartOf } from "./bindings.js";
import type { Bindings } from "./types.js";

export interface Import {
  readonly literal: ts.StringLiteralLike;
  readonly target: Unit | undefined;
}

export function importsOf(app: App, unit: Unit): Import[] {
  const found: Import[] = [];
  eachNode(unit.source, (node) => {
    const isDeclaration = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
    const isCall =
      ts.isCallExpression(node) &&
      (node.expression.kind === ts.SyntaxKind.ImportKeyword || isRequire(node));
    const literal = isDeclaration ? node.moduleSpecifier : isCall ? node.arguments[0] : undefined;
    if (literal && ts.isStringLiteralLike(literal))
      found.push({ literal, target: app.resolve(literal.text, unit) });
  });
  return found;
}

/** A plain script, which a page loads with no `type="module"`, can import nothing. */
export function moduleKindOf({ file, script, source }: Unit): "module" | "commonjs" | "script" {
  if (script.isInline) return "script";
  if (/\.cjs$/i.test(file.path)) return "commonjs";
  if (!/\.jsx?$/i.test(file.path)) return "module";
  let kind: "module" | "commonjs" | undefined;
  eachNode(source, (node) => {
    const isExport =
      node.kind === ts.SyntaxKind.ExportKeyword ||
      ts.isExportAssignment(node) ||
      ts.isExportDeclaration(node);
    if (isExport || ts.isImportDeclaration(node)) kind = "module";
    const isExports =
      ts.isPropertyAccessExpression(node) && /^(module\.exports|exports\.)/.test(node.getText());
    if (isExports || isRequire(node)) kind ??= "commonjs";
  });
  const { type } = readPackage(findUp(dirname(file.path), "package.json")) as { type?: unknown };
  // A bundler copies `public` as it is, whatever the package's type.
  const isServed = /(^|\/)(public|static)\//.test(file.label);
  return kind ?? (/x$/i.test(file.path) || (type === "module" && !isServed) ? "module" : "script");
}

/** Follows the file's other imports where they show a style, and else the app's tsconfig. */
export async function specifierFor(app: App, unit: Unit, bindings: Bindings): Promise<string> {
  const imports = importsOf(app, unit);
  const isIndex = (target: Unit | undefined) =>
    isPartOf(target, bindings) && /^index\./.test(relative(bindings.directory, target.file.path));
  const direct = imports.find(({ target }) => isIndex(target));
  if (direct) return direct.literal.text;

  // An import of an adapter shows the way to the folder, alias and all.
  for (const { literal, target } of imports) {
    const [, folder, ending] = /^(.+)\/[^/.]+(\.[jt]s)?x?$/.exec(literal.text) ?? [];
    const sibling = ending ? `${folder}/index${ending}` : folder;
    if (isPartOf(target, bindings) && sibling && isIndex(app.resolve(sibling, unit)))
      return sibling;
  }

  const from = dirname(unit.file.path);
  const step = relative(from, bindings.directory).split(sep).join("/");
  const folder = /^\.\.(\/|$)/.test(step) ? step : `./${step}`.replace(/\/$/, "");
  if (bindings.index?.endsWith(".js")) return `${folder}/index.js`;
  const shown = imports
    .filter(
      ({ literal, target }) =>
        literal.text.startsWith(".") && /\.tsx?$/.test(target?.file.path ?? ""),
    )
    .map(({ literal }) => /\.([jt]s)x?$/.exec(literal.text)?.[1] ?? "none");
  let [style = importExtensionOf(from)] = shown;
  // Bundlers read `.js` as `.ts` only in an import from TypeScript.
  if (shown.length === 0 && style === "js" && !/\.[cm]?tsx?$/.test(unit.file.path)) style = "none";
  return style === "none" ? folder : `${folder}/index.${style}`;
}
