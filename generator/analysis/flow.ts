// Follows a value back through variables, properties, imports and returns.
import { ts } from "ts-morph";
import { Imports, localSymbolOf } from "./imports.js";
import type { App } from "./program.js";
import {
  accessOf,
  eachNode,
  isAssignment,
  keyOf,
  lastName,
  outcomes,
  returnsOf,
  steppedBy,
  unwrap,
} from "./syntax.js";

/** What stands at the start of `a.b.c` (a variable, or what `this` belongs to), and the rest. */
type Place = readonly [root: object, path: string];

export class Flow {
  readonly imports: Imports;
  readonly #checker: ts.TypeChecker;
  readonly #writes = new Map<object, Map<string, ts.Node[]>>();

  constructor(app: App) {
    const { checker, units } = app;
    this.imports = new Imports(app);
    this.#checker = checker;
    for (const { source } of units.filter(({ file }) => !file.generated)) {
      eachNode(source, (node) => {
        const stepped = steppedBy(node);
        if (stepped) this.#write(stepped, node);
        else if (isAssignment(node)) this.#write(node.left, node.right);
        else if (ts.isJsxAttribute(node) && keyOf(node.name) === "ref" && node.initializer) {
          this.#write(node.initializer, node.parent.parent.tagName);
        }
      });
    }
  }

  /** The symbol that a name stands for, past any imports and re-exports. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const checker = this.#checker;
    const symbol = localSymbolOf(node, checker);
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return symbol;
    const target = checker.getAliasedSymbol(symbol);
    // An import from a package leads nowhere, and `declare module "*.riv"` only hides the file.
    const [declaration] = target.declarations ?? [];
    return declaration && !ts.findAncestor(declaration, isAmbientModule) ? target : symbol;
  }

  declarationsOf(node: ts.Node): readonly ts.Declaration[] {
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    return (isName && this.symbolOf(node)?.declarations) || [];
  }

  /** The name that a function has where it comes from, whatever it is called here. */
  calleeName(callee: ts.Node): string {
    const [declaration] = ts.isIdentifier(callee) ? this.declarationsOf(callee) : [];
    const isRenamed =
      declaration && (ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration));
    return (isRenamed && keyOf(declaration.propertyName)) || lastName(callee);
  }

  /** The string or number that an expression always is. */
  constantOf(expression: ts.Node | undefined): string | number | undefined {
    if (!expression) return undefined;
    const node = unwrap(expression);
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (!ts.isIdentifier(node) && !accessOf(node) && !ts.isPrefixUnaryExpression(node)) return;
    this.imports.request(node);
    const type = this.#checker.getTypeAtLocation(node);
    return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
  }

  /**
   * The expressions that give `node` its value, one step back. A declaration among them, such as a
   * parameter, stands for a value that comes from elsewhere.
   */
  sourcesOf(node: ts.Node): ts.Node[] {
    if (ts.isCallExpression(node)) {
      const [first] = node.arguments;
      if (first && lastName(node.expression) === "useMemo")
        return returnsOf(first).flatMap(outcomes);
      return this.sourcesOf(unwrap(node.expression)).flatMap(returnsOf).flatMap(outcomes);
    }
    const [root, path = ""] = this.#placeOf(node) ?? [];
    const written = (root && this.#writes.get(root)?.get(path)) ?? [];
    return [...this.declarationsOf(node).flatMap(initialValue), ...written].flatMap(outcomes);
  }

  /** What is assigned to a property that `path` leads to or through, with the rest of the path. */
  writesBelow(node: ts.Node, path: readonly string[]): { value: ts.Node; rest: string[] }[] {
    const [root, start] = this.#placeOf(node) ?? [];
    const writes = root && this.#writes.get(root);
    return path.flatMap((_, at) => {
      const values = writes?.get([start, ...path.slice(0, at + 1)].join(".")) ?? [];
      return values.map((value) => ({ value, rest: path.slice(at + 1) }));
    });
  }

  /**
   * The `T` of a framework's `useState<T>`, `ref<T>` or `$state<T>` that a literal is put into. The
   * compiler does not know it, as it has not read the framework's types.
   */
  heldTypeOf(literal: ts.Node): ts.TypeNode | undefined {
    let node = literal;
    while (outcomes(node.parent).includes(literal)) node = node.parent;
    const { parent } = node;
    let holders: readonly ts.Node[] = [];
    if (ts.isCallExpression(parent)) {
      const setters = this.declarationsOf(parent.expression).filter(ts.isBindingElement);
      holders = [parent, ...setters.flatMap((each) => initialValue(each.parent.parent))];
    } else if (isAssignment(parent)) {
      const access = accessOf(parent.left);
      holders = this.sourcesOf(
        access && /^(value|current)$/.test(access.name) ? access.object : parent.left,
      );
    }
    const isState = (call: ts.CallExpression) =>
      /^(useState|useRef|ref|shallowRef|\$state|signal|createSignal)$/.test(
        lastName(call.expression),
      );
    return holders.filter(ts.isCallExpression).find(isState)?.typeArguments?.[0];
  }

  #write(target: ts.Node, value: ts.Node): void {
    const [root, path = ""] = this.#placeOf(unwrap(target)) ?? [];
    if (!root) return;
    const paths = this.#writes.get(root) ?? new Map<string, ts.Node[]>();
    this.#writes.set(root, paths.set(path, [...(paths.get(path) ?? []), value]));
  }

  #placeOf(node: ts.Node): Place | undefined {
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      return [ts.findAncestor(node, ts.isClassLike) ?? node.getSourceFile(), ""];
    }
    if (ts.isIdentifier(node)) {
      const symbol = this.symbolOf(node);
      return symbol && [symbol.valueDeclaration ?? symbol, ""];
    }
    const access = accessOf(node);
    // `player.rive` is the same place as `this.rive` within the player's class.
    const [field] = access && ts.isIdentifier(access.object) ? this.declarationsOf(node) : [];
    if (field && ts.isPropertyDeclaration(field)) return [field.parent, `.${access?.name}`];
    const [root, path] = (access && this.#placeOf(access.object)) ?? [];
    return root && [root, `${path}.${access?.name}`];
  }
}

const isAmbientModule = (node: ts.Node) =>
  ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);

function initialValue(declaration: ts.Declaration): ts.Node[] {
  if (ts.isShorthandPropertyAssignment(declaration)) return [declaration.name];
  if (ts.isPropertyAssignment(declaration)) return [declaration.initializer];
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  if (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)) {
    // A decorator, such as Angular's `@Input()`, gives a field values from elsewhere.
    if (ts.isPropertyDeclaration(declaration) && ts.getDecorators(declaration))
      return [declaration.initializer ?? [], declaration].flat();
    if (declaration.initializer) return [declaration.initializer];
    const isLoop =
      ts.isVariableDeclaration(declaration) && !ts.isVariableStatement(declaration.parent.parent);
    return isLoop ? [declaration] : [];
  }
  // In JavaScript, `a.b = c` counts as a declaration of both. It is among the writes already.
  const isWrite =
    ts.isBinaryExpression(declaration) || ts.isIdentifier(declaration) || accessOf(declaration);
  return isWrite ? [] : [declaration];
}
