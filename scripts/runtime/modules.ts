// Reads the runtime's modules: what each declares, imports and exports.
import ts from "typescript";
import { candidates } from "../../generator/output/render/imports.js";
import { memoize } from "../../generator/base/memoize.js";
import { filesIn, readSource } from "../sources.js";
import { createProgram } from "./program.js";

/** Something that a module declares at its top level, or that a package exports. One object each. */
export interface Binding {
  /** The module, or the name of the package. */
  readonly from: Module | string;
  /** For a package, this can also be `*` or `default`. */
  readonly name: string;
}

export interface Module {
  /** As in `templates/`. */
  readonly path: string;
  readonly source: ts.SourceFile;
  readonly dependencies: { readonly from: Module; readonly isType: boolean }[];
  /** What each top-level name stands for, and whether it is only a type here. */
  readonly scope: Map<string, { readonly binding: Binding; readonly isType: boolean }>;
  readonly exported: Set<string>;
  /** The package whose types it passes on with `export type *`. */
  passesOn?: string;
  /** The identifiers that name a variable or a type, and not a property. */
  readonly identifiers: ts.Identifier[];
  /** The names among those that nothing in the module declares. */
  readonly globals: Set<string>;
}

const bindingsOf = memoize((from: Module | string) =>
  memoize((name: string): Binding => ({ from, name })),
);

export function readModules(): Module[] {
  const paths = filesIn("templates").filter((path) => /(?<!\.d)\.tsx?$/.test(path));
  const texts = new Map(paths.map((path) => [path, readSource(`templates/${path}`)]));
  const program = createProgram(texts, { noLib: true, noResolve: true });
  const checker = program.getTypeChecker();
  const modules = paths.map((path) => {
    const source = program.getSourceFile(`/${path}`) as ts.SourceFile;
    const identifiers = identifiersIn(source);
    const isGlobal = (node: ts.Identifier) =>
      !checker.resolveName(node.text, node, ts.SymbolFlags.All, true);
    const globals = new Set(identifiers.filter(isGlobal).map(({ text }) => text));
    const empty = { dependencies: [], scope: new Map(), exported: new Set<string>() };
    return { path, source, identifiers, globals, ...empty };
  });
  for (const module of modules) readDeclarations(module);
  for (const module of modules) readImports(module, modules);
  return modules;
}

/** What an import of `name` from this module gives. */
export function exportOf(module: Module, name: string): Binding | undefined {
  if (module.exported.has(name)) return module.scope.get(name)?.binding;
  return module.passesOn === undefined ? undefined : bindingsOf(module.passesOn)(name);
}

/** The module that a relative import means. */
export function moduleAt(from: string, specifier: string, modules: readonly Module[]): Module {
  const paths = candidates(from, specifier);
  const module = modules.find(({ path }) => paths.includes(path));
  if (!module) throw new Error(`templates/${from} imports ${specifier}, which is not there.`);
  return module;
}

export const exportKeyword = (node: ts.Statement): ts.Modifier | undefined =>
  (ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined)?.find(
    ({ kind }) => kind === ts.SyntaxKind.ExportKeyword,
  );

function readDeclarations(module: Module): void {
  for (const statement of module.source.statements) {
    if (ts.isExportAssignment(statement)) refuse(module, statement);
    if (ts.isExportDeclaration(statement)) readExportList(module, statement);
    for (const name of namesDeclaredBy(statement)) {
      const isType =
        (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) &&
        module.scope.get(name)?.isType !== false;
      module.scope.set(name, { binding: bindingsOf(module)(name), isType });
      if (exportKeyword(statement)) module.exported.add(name);
    }
  }
}

function namesDeclaredBy(node: ts.Node): string[] {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(namesDeclaredBy);
  const { name } = node as { name?: ts.BindingName };
  if (!name) return [];
  return ts.isIdentifier(name) ? [name.text] : [...name.elements].flatMap(namesDeclaredBy);
}

function readExportList(module: Module, statement: ts.ExportDeclaration): void {
  const { exportClause: list, moduleSpecifier: from, isTypeOnly } = statement;
  const specifier = (from as ts.StringLiteral | undefined)?.text;
  if (!list && isTypeOnly && specifier?.startsWith(".") === false) module.passesOn = specifier;
  else if (!list || !ts.isNamedExports(list)) refuse(module, statement);
  else {
    for (const { name, propertyName } of list.elements) {
      if (propertyName && !from) refuse(module, statement);
      module.exported.add(name.text);
    }
  }
}

/** The names that a statement takes from another file: `[there, here, isType]`. */
function namesTakenBy(
  node: ts.ImportDeclaration | ts.ExportDeclaration,
): [string, string, boolean][] {
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const list = ts.isImportDeclaration(node) ? clause?.namedBindings : node.exportClause;
  const isType = /^\w+ type /.test(node.getText());
  const names: [string, string, boolean][] = [];
  if (clause?.name) names.push(["default", clause.name.text, isType]);
  if (list && "name" in list) names.push(["*", list.name.text, isType]);
  for (const each of list && "elements" in list ? list.elements : [])
    names.push([(each.propertyName ?? each.name).text, each.name.text, isType || each.isTypeOnly]);
  return names;
}

const read = new Set<Module>();

function readImports(module: Module, modules: readonly Module[]): void {
  if (read.has(module)) return;
  read.add(module);
  for (const node of module.source.statements) {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) continue;
    if (ts.isImportDeclaration(node) && !node.importClause) refuse(module, node);
    const specifier = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    if (specifier === undefined) continue;
    const from = specifier.startsWith(".") ? moduleAt(module.path, specifier, modules) : specifier;
    for (const [there, here, isType] of namesTakenBy(node)) {
      if (typeof from === "string") {
        module.scope.set(here, { binding: bindingsOf(from)(there), isType });
        continue;
      }
      if (["*", "default"].includes(there)) refuse(module, node);
      // It may pass on a name that it imports itself.
      if (!from.scope.has(there)) readImports(from, modules);
      const binding = exportOf(from, there);
      if (!binding) throw new Error(`templates/${module.path}: ${specifier} has no ${there}.`);
      module.scope.set(here, { binding, isType });
      if (typeof binding.from !== "string")
        module.dependencies.push({ from: binding.from, isType });
    }
  }
}

function refuse({ path }: Module, statement: ts.Statement): never {
  throw new Error(
    `templates/${path}: The build cannot join a module that has \`${statement.getText()}\`. Import and export by name.`,
  );
}

function identifiersIn(node: ts.Node, found: ts.Identifier[] = []): ts.Identifier[] {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return found;
  if (ts.isIdentifier(node) && !namesMember(node)) found.push(node);
  ts.forEachChild(node, (child) => void identifiersIn(child, found));
  return found;
}

/** Whether it names a property, an attribute or an HTML element, which no scope decides. */
function namesMember(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent))
    return /^[a-z]/.test(node.text);
  const hasMemberName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isNamedTupleMember(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    (ts.isObjectLiteralElement(parent) && !ts.isShorthandPropertyAssignment(parent));
  return hasMemberName && parent.name === node;
}
