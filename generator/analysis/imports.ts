// Says where an imported name comes from, and asks for the file that declares it.
import { ts } from "ts-morph";
import type { App, Unit } from "./program.js";
import { accessOf, isRequire, keyOf, nodesIn } from "./syntax.js";

/** One import or re-export. The name is `default`, `*` or that of an export. */
interface Link {
  readonly specifier: string;
  readonly name: string;
  readonly unit: Unit;
}

/** The symbol of a name in its own file. */
export const localSymbolOf = (node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined =>
  ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);

/** Matches text that has this name in any case, with or without dashes. */
export const patternFor = (name: string): string =>
  Array.from(name.replace(/[^\p{L}\d]/gu, "")).join("[-_$]?");

export class Imports {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  /** The last import on the way to a name: for a package's export, the import of that package. */
  sourceOf(node: ts.Node): Pick<Link, "specifier" | "name"> | undefined {
    const access = accessOf(node);
    if (!access) return this.#linksOf(node).at(-1);
    const link = this.#linksOf(access.object).at(-1);
    return link?.name === "*" ? { ...link, name: access.name } : undefined;
  }

  /** Asks for the file that declares the first name in `a.b.c`. */
  request(expression: ts.Node): void {
    const access = accessOf(expression);
    if (access && !ts.isIdentifier(access.object)) return this.request(access.object);
    const link = this.#linksOf(access?.object ?? expression).at(-1);
    if (link) this.#requestExport(link, link.name === "*" ? access?.name : link.name, new Set());
  }

  /** Of the files behind `export *`, only those are asked for that can have the name. */
  #requestExport(
    { specifier, unit }: Omit<Link, "name">,
    name: string | undefined,
    seen: Set<Unit>,
    hint?: RegExp,
  ): void {
    const target = this.#app.resolve(specifier, unit);
    if (!target) return this.#app.request(specifier, unit, hint);
    if (!name || seen.has(target)) return;
    seen.add(target);
    const mayHave = new RegExp(`export\\s*\\*|${patternFor(name)}`, "i");
    for (const { exportClause, moduleSpecifier } of target.source.statements.filter(
      ts.isExportDeclaration,
    )) {
      const isOther =
        exportClause && nodesIn(exportClause, (node) => keyOf(node) === name).length === 0;
      const link = { specifier: keyOf(moduleSpecifier), unit: target };
      if (link.specifier && !isOther)
        this.#requestExport(link, name, seen, exportClause ? undefined : mayHave);
    }
  }

  #linksOf(node: ts.Node): Link[] {
    const { checker } = this.#app;
    const aliases = new Set<ts.Symbol>();
    let symbol = ts.isIdentifier(node) ? localSymbolOf(node, checker) : undefined;
    while (symbol && symbol.flags & ts.SymbolFlags.Alias && !aliases.has(symbol)) {
      aliases.add(symbol);
      symbol = checker.getImmediateAliasedSymbol(symbol);
    }
    return [...aliases].flatMap(({ declarations: [declaration] = [] }) => {
      const unit = declaration && this.#app.unitOf(declaration);
      const specifier = declaration && specifierOf(declaration);
      return unit && specifier ? { specifier, name: nameOf(declaration), unit } : [];
    });
  }
}

function specifierOf(declaration: ts.Node): string {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  if (statement) return keyOf(statement.moduleSpecifier);
  const { initializer } = ts.findAncestor(declaration, ts.isVariableDeclaration) ?? {};
  const call = initializer && (accessOf(initializer)?.object ?? initializer);
  return call && isRequire(call) ? keyOf(call.arguments[0]) : "";
}

function nameOf(declaration: ts.Node): string {
  if (ts.isImportOrExportSpecifier(declaration) || ts.isBindingElement(declaration))
    return keyOf(declaration.propertyName ?? declaration.name);
  if (ts.isImportClause(declaration)) return "default";
  const initializer = ts.isVariableDeclaration(declaration) && declaration.initializer;
  return (initializer && accessOf(initializer)?.name) || "*";
}
