// Follows a value all the way back: through constants, objects, imports, props and arguments.
import { ts } from "ts-morph";
import type { Flow } from "./flow.js";
import type { App } from "./program.js";
import { accessOf, eachNode, keyOf, lastName, outcomes, unwrap } from "./syntax.js";

/** One thing that a value can be: `node`, or the property of it that `path` leads to. */
export interface Origin {
  /** Absent where the value can be missing. */
  readonly node: ts.Node | undefined;
  readonly path: readonly string[];
}

const MISSING: Origin = { node: undefined, path: [] };

/** Calls that give back their first argument, as far as its names go. */
const TRANSPARENT = /^(freeze|useCallback|memo|forwardRef|markRaw|reactive|\$state|\$derived)$/;
/** Calls that keep their first argument under `current` or `value`. */
const BOXES = /^(useRef|ref|shallowRef)$/;

/** Steps for one value. Past them it counts as unknown, which bounds the time on tangled code. */
const MOST_STEPS = 400;

export class Origins {
  readonly #app: App;
  readonly #flow: Flow;
  #arguments: Map<ts.Node, (readonly ts.Node[])[]> | undefined;
  #steps = 0;

  constructor(app: App, flow: Flow) {
    this.#app = app;
    this.#flow = flow;
  }

  /** What an expression, or a property below it, can be. What cannot be followed is among it as it stands. */
  of(node: ts.Node | undefined, ...path: string[]): Origin[] {
    this.#arguments ??= this.#indexCalls();
    this.#steps = 0;
    return node ? this.#follow(node, path, new Set()) : [MISSING];
  }

  #follow(given: ts.Node, path: readonly string[], seen: ReadonlySet<ts.Node>): Origin[] {
    const node = unwrap(given);
    if (seen.has(node) || ++this.#steps > MOST_STEPS) return [{ node, path }];
    const next = (from: ts.Node, rest = path) => this.#follow(from, rest, new Set([...seen, node]));

    const arms = outcomes(node);
    if (arms[0] !== node) return [MISSING, ...arms.flatMap((arm) => next(arm))];
    if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) {
      return path.length > 0 ? property(node, path, next) : [{ node, path }];
    }
    if (ts.isParameter(node)) return this.#parameter(node, path, next);
    if (ts.isBindingElement(node)) return element(node, path, next);
    if (ts.isEnumMember(node) && node.initializer) return next(node.initializer);
    if (ts.isCallExpression(node)) return this.#call(node, path, next);

    const access = accessOf(node);
    if (access && !this.#isDeclaredApart(node)) return next(access.object, [access.name, ...path]);
    const written = this.#flow
      .writesBelow(node, path)
      .flatMap(({ value, rest }) => next(value, rest));
    const sources = this.#flow.sourcesOf(node).flatMap((source) => next(source));
    return sources.length + written.length > 0 ? [...written, ...sources] : [{ node, path }];
  }

  /** Whether `a.b` is a member of an enum, a class or a module, and not of an object literal. */
  #isDeclaredApart(node: ts.Node): boolean {
    return this.#flow
      .declarationsOf(node)
      .some(
        (each) =>
          ts.isEnumMember(each) || ts.isPropertyDeclaration(each) || ts.isVariableDeclaration(each),
      );
  }

  #call(node: ts.CallExpression, path: readonly string[], next: Next): Origin[] {
    const [first] = node.arguments;
    const name = lastName(node.expression);
    if (first && TRANSPARENT.test(name)) return next(first);
    if (BOXES.test(name) && /^(current|value)$/.test(path[0] ?? "")) {
      return first ? next(first, path.slice(1)) : [MISSING];
    }
    const results = this.#flow.sourcesOf(node);
    return results.length > 0 ? results.flatMap((result) => next(result)) : [{ node, path }];
  }

  #parameter(node: ts.ParameterDeclaration, path: readonly string[], next: Next): Origin[] {
    const calls = this.#arguments?.get(node.parent) ?? [];
    if (calls.length === 0 || node.dotDotDotToken) return [{ node, path }];
    const at = node.parent.parameters.indexOf(node);
    return calls.flatMap((given) => {
      const argument = given[at] ?? node.initializer;
      return argument ? next(argument) : [MISSING];
    });
  }

  /** For each of the app's functions, the arguments of each call of it. A component's are its props. */
  #indexCalls(): Map<ts.Node, (readonly ts.Node[])[]> {
    const index = new Map<ts.Node, (readonly ts.Node[])[]>();
    const note = (callee: ts.Node, given: readonly ts.Node[]) => {
      if (!ts.isIdentifier(callee)) return;
      this.#steps = 0;
      for (const { node } of this.#follow(callee, [], new Set())) {
        if (node && ts.isFunctionLike(node)) index.set(node, [...(index.get(node) ?? []), given]);
      }
    };
    for (const { source } of this.#app.units.filter(({ file }) => !file.generated)) {
      eachNode(source, (node) => {
        if (ts.isCallExpression(node) && node.arguments.length > 0)
          note(node.expression, node.arguments);
        else if (ts.isJsxOpeningLikeElement(node)) note(node.tagName, [node.attributes]);
      });
    }
    return index;
  }
}

type Next = (from: ts.Node, path?: readonly string[]) => Origin[];

/** A later property wins, and a spread may or may not have it. */
function property(
  object: ts.ObjectLiteralExpression | ts.JsxAttributes,
  path: readonly string[],
  next: Next,
): Origin[] {
  const [name, ...rest] = path;
  const found: Origin[] = [];
  for (const each of [...object.properties].reverse()) {
    if (ts.isSpreadAssignment(each) || ts.isJsxSpreadAttribute(each)) {
      const spread = next(each.expression, path);
      found.push(...spread.filter(({ node }) => node));
      if (
        spread.every(({ node, path }) => node && path.length === 0 && ts.isLiteralExpression(node))
      )
        return found;
    } else if (keyOf(each.name) === name) {
      const value = ts.isShorthandPropertyAssignment(each)
        ? each.name
        : "initializer" in each && each.initializer;
      return [...found, ...(value ? next(value, rest) : [{ node: each, path: rest }])];
    }
  }
  return [...found, MISSING];
}

/** `const { name = fallback } = source`, or the same in a parameter. */
function element(node: ts.BindingElement, path: readonly string[], next: Next): Origin[] {
  const owner = node.parent.parent;
  const source = ts.isVariableDeclaration(owner) ? owner.initializer : owner;
  const name = keyOf(node.propertyName ?? node.name);
  if (!source || !ts.isObjectBindingPattern(node.parent) || !name) return [{ node, path }];
  const origins = next(source, node.dotDotDotToken ? path : [name, ...path]);
  const { initializer } = node;
  return origins.flatMap((origin) => (!origin.node && initializer ? next(initializer) : origin));
}
