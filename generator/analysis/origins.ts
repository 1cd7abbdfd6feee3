// Follows a value all the way back: through constants, objects, imports, props and arguments.
import { ts } from "ts-morph";
import { isTested } from "./branches.js";
import { Calls, givenBy } from "./calls.js";
import type { Flow } from "./flow.js";
import * as frameworks from "./frameworks.js";
import { patternFor } from "./imports.js";
import type { App } from "./program.js";
import * as syntax from "./syntax.js";
import { choose, NO_CHOICES, withDefault, type Origin, type Trail, type Way } from "./trail.js";
import { inArray, inListMethod, inLoop, inObject, inTable, joined } from "./values.js";

/** Steps for one value. Past them it counts as unknown, which bounds the time on tangled code. */
const MOST_STEPS = 2000;

export class Origins {
  readonly #app: App;
  readonly #flow: Flow;
  #calls: Calls | undefined;
  /** While every call is being looked at, no more files are asked for. */
  #isIndexing = false;
  #choices = NO_CHOICES;
  #steps = 0;

  constructor(app: App, flow: Flow) {
    this.#app = app;
    this.#flow = flow;
  }

  /** What an expression, or a property below it, can be. What cannot be followed is among it as it stands. */
  of(node: ts.Node | undefined, ...path: string[]): Origin[] {
    return this.#start().next(node, path);
  }

  /** The strings that some of the parts of a template string can make. */
  ofParts(whole: ts.Node, parts: readonly (string | ts.Node)[]): Origin[] {
    return joined(whole, parts, this.#start());
  }

  /** Runs `work` with values followed only the way that led to an origin. */
  within<Result>({ choices }: Pick<Way, "choices">, work: () => Result): Result {
    const before = this.#choices;
    this.#choices = choices;
    try {
      return work();
    } finally {
      this.#choices = before;
    }
  }

  #start(): Trail {
    if (!this.#calls) {
      this.#isIndexing = true;
      this.#calls = new Calls(this.#app);
      this.#calls.index(this.#flow, (node) => this.of(node));
      this.#isIndexing = false;
    }
    this.#steps = 0;
    return this.#trail([], { choices: this.#choices, isTentative: false }, []);
  }

  #trail(path: readonly string[], way: Way, seen: readonly (readonly [ts.Node, number])[]): Trail {
    const { choices, isTentative, isSpeculative = false } = way;
    return {
      path,
      choices,
      isTentative,
      stop: (node) => [{ node, path: node ? path : [], choices, isTentative, isSpeculative }],
      next: (given, rest = path, more = {}) => {
        const node = given && syntax.unwrap(given);
        const isFiltered =
          !!node && rest.length === 0 && syntax.lastName(node) !== "" && isTested(node);
        const onward = {
          choices: more.choices ?? choices,
          isTentative: isTentative || more.isTentative === true || isFiltered,
          isSpeculative: isSpeculative || more.isSpeculative === true,
        };
        const isLoop = seen.some(([each, length]) => each === node && length <= rest.length);
        if (!node || isLoop || ++this.#steps > MOST_STEPS)
          return this.#trail(rest, onward, seen).stop(node);
        return this.#follow(node, this.#trail(rest, onward, [...seen, [node, rest.length]]));
      },
    };
  }

  #follow(node: ts.Node, trail: Trail): Origin[] {
    const { path, next, stop } = trail;
    const arms = syntax.outcomes(node);
    if (arms[0] !== node) {
      // Each arm may put a string together for other values of its parts.
      const wayOf = (arm: ts.Node) => ({
        isSpeculative: arms.length > 1 && !!syntax.partsOfText(arm),
      });
      return [...stop(undefined), ...arms.flatMap((arm) => next(arm, path, wayOf(arm)))];
    }
    if (ts.isStringLiteralLike(node) && path.length === 0)
      return stop(node).map((origin) => ({ ...origin, text: node.text }));
    const parts = path.length === 0 && syntax.partsOfText(node);
    if (parts) return joined(node, parts, trail);
    if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))
      return path.length > 0 ? inObject(node, trail) : stop(node);
    if (ts.isArrayLiteralExpression(node)) return inArray(node, trail);
    if (ts.isParameter(node)) return inLoop(node, trail) ?? this.#parameter(node, trail);
    if (ts.isVariableDeclaration(node)) return inLoop(node, trail) ?? stop(node);
    if (ts.isBindingElement(node)) return inPattern(node, trail);
    if (frameworks.isAngularInput(node))
      return this.#propsOf(node, trail)([node.name.getText(), ...path]);
    if (ts.isEnumMember(node) && node.initializer) return next(node.initializer);
    if (ts.isCallExpression(node)) return this.#call(node, trail);

    const access = syntax.accessOf(node);
    if (!access && ts.isElementAccessExpression(node)) return inTable(node, trail);
    if (!this.#isIndexing) this.#flow.imports.request(node);
    if (access && !this.#isDeclaredApart(node)) return next(access.object, [access.name, ...path]);
    return this.#variable(node, trail);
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

  #variable(node: ts.Node, given: Trail): Origin[] {
    const [declaration] = this.#flow.declarationsOf(node);
    const { file } = this.#app.unitOf(node) ?? {};
    const isVue = file?.path.endsWith(".vue") === true;
    const isVueTemplate = isVue && node.pos > (file?.text.length ?? 0);
    const { next, stop } = given;
    const path =
      isVueTemplate && frameworks.isVueRef(declaration) ? ["value", ...given.path] : given.path;
    const props = this.#propsOf(node, given);

    // An element in a ref is found from the call that made the ref.
    const sources = this.#flow.sourcesOf(node).filter((each) => !isTagName(each));
    // After `name += "_on"`, the first value is only a part of the name.
    if (sources.some(syntax.steppedBy)) return stop(node);
    if (declaration && !this.#isIndexing) this.#requestWriters(declaration, path);
    const origins = this.#flow
      .writesBelow(node, path)
      .flatMap(({ value, rest }) => next(value, rest));

    if (file?.path.endsWith(".svelte") && frameworks.isExportedLet(declaration)) {
      const { name, initializer } = declaration;
      origins.push(...withDefault(props([name.getText(), ...path]), initializer, given));
      return [
        ...origins,
        ...sources.filter((each) => each !== initializer).flatMap((each) => next(each)),
      ];
    }
    if (isVue && node.kind === ts.SyntaxKind.ThisKeyword)
      origins.push(...frameworks.inVueComponent(node.getSourceFile(), given, props));
    else if (isVueTemplate && !declaration && ts.isIdentifier(node))
      origins.push(...this.#vueMember(node, given));
    else if (syntax.keyOf(node) === "Astro" && path[0] === "props") return props(path.slice(1));
    origins.push(...sources.flatMap((source) => next(source, path)));
    return origins.length > 0 ? origins : stop(node);
  }

  /** A bare name in a Vue template is the same as `this.name`. */
  #vueMember(name: ts.Identifier, trail: Trail): Origin[] {
    const path = [name.text, ...trail.path];
    const source = name.getSourceFile();
    const member: Trail = {
      ...trail,
      path,
      next: (node, rest = path, way) => trail.next(node, rest, way),
    };
    const origins = frameworks.inVueComponent(source, member, this.#propsOf(name, trail));
    // The component's methods and the template's handlers can change its data.
    return origins.some(({ isTentative }) => isTentative)
      ? [...origins, ...trail.stop(name)]
      : origins;
  }

  /** Another file may assign to a property of an exported object. */
  #requestWriters(declaration: ts.Node, path: readonly string[]): void {
    const isExported =
      ts.isVariableDeclaration(declaration) && ts.isSourceFile(syntax.scopeOf(declaration));
    const unit = isExported && this.#app.unitOf(declaration);
    const keys = path.map(patternFor).filter(Boolean).join("|");
    if (unit && keys) this.#app.requestImporters(unit, new RegExp(`\\.(${keys})\\s*[?|]*=[^=>]`));
  }

  #call(node: ts.CallExpression, trail: Trail): Origin[] {
    const known = frameworks.inFrameworkCall(node, trail, this.#propsOf(node, trail));
    const elements = this.#attached(node, trail);
    if (known || elements.length > 0) return [...(known ?? []), ...elements];
    const lazy = frameworks.lazyImportOf(node);
    if (lazy) return this.#defaultExport(lazy, trail) ?? trail.stop(node);

    if (!this.#isIndexing) this.#flow.imports.request(node.expression);
    const returned = this.#flow.sourcesOf(node);
    const results = returned.flatMap((result) => {
      // The function's parameters are the arguments of this call, and of no other.
      const owner = syntax.scopeOf(result);
      const isCalled = owner.parent !== node;
      const choices = isCalled ? new Map(trail.choices).set(owner, node) : trail.choices;
      const isTentative = isCalled && node.arguments.length > 0 && returned.length > 1;
      const isSpeculative = isTentative && !ts.isStringLiteralLike(result);
      return trail.next(result, trail.path, { choices, isTentative, isSpeculative });
    });
    return results.length > 0 ? results : (inListMethod(node, trail) ?? trail.stop(node));
  }

  /** The elements in a ref, whether `useRef` made it or a hook that also gives a setter for it. */
  #attached(call: ts.Node, trail: Trail): Origin[] {
    const [step, ...rest] = trail.path;
    if (step === undefined) return [];
    const isRefHook = syntax.argumentsOf(call).length === 0;
    return (this.#calls?.attachedTo(call) ?? [])
      .filter(({ path }) =>
        path.length === 0 ? step === "current" : isRefHook && step !== path[0],
      )
      .flatMap(({ element, choices }) =>
        trail.next(element, rest[0] === "current" ? rest.slice(1) : rest, {
          choices: new Map([...trail.choices, ...choices]),
        }),
      );
  }

  #defaultExport(specifier: ts.Node, trail: Trail): Origin[] | undefined {
    const { checker } = this.#app;
    const module = checker.getSymbolAtLocation(specifier);
    const [declaration] =
      (module && checker.tryGetMemberInModuleExports("default", module))?.declarations ?? [];
    return (
      declaration &&
      trail.next(ts.isExportAssignment(declaration) ? declaration.expression : declaration)
    );
  }

  #parameter(node: ts.ParameterDeclaration, trail: Trail): Origin[] {
    if (node.dotDotDotToken) return trail.stop(node);
    const at = node.parent.parameters.indexOf(node);
    if (at === 0 && trail.path.length > 0 && this.#app.unitOf(node)?.file.path.endsWith(".vue")) {
      const props = frameworks.inSetup(node.parent, trail, this.#propsOf(node, trail));
      if (props) return props;
    }
    const origins = this.#fromCallers(node.parent, trail, (given, way) =>
      given[at] || !node.initializer
        ? trail.next(given[at], trail.path, way)
        : trail.next(node.initializer),
    );
    return origins ?? trail.stop(node);
  }

  #propsOf(node: ts.Node, trail: Trail): frameworks.Props {
    return (path) =>
      this.#fromCallers(node.getSourceFile(), trail, ([props], way) =>
        trail.next(props, path, way),
      ) ?? trail.stop(node);
  }

  #fromCallers(
    owner: ts.Node,
    trail: Trail,
    follow: (given: ReturnType<typeof givenBy>, way: Partial<Way>) => Origin[],
  ): Origin[] | undefined {
    if (!this.#isIndexing && !trail.choices.has(owner)) this.#calls?.request(owner);
    const calls = this.#calls?.of(owner) ?? [];
    const origins = choose(trail, owner, calls, (call, way) => follow(givenBy(call), way));
    return origins.length > 0 ? origins : undefined;
  }
}

const isTagName = (node: ts.Node) =>
  node.parent && ts.isJsxOpeningLikeElement(node.parent) && node.parent.tagName === node;

/** `const { name = fallback } = source` or `const [first] = source`, or the same in a parameter. */
function inPattern(node: ts.BindingElement, trail: Trail): Origin[] {
  const { parent: pattern, dotDotDotToken, initializer } = node;
  const owner = pattern.parent;
  const source = (ts.isVariableDeclaration(owner) && owner.initializer) || owner;
  const keyOf = (each: ts.BindingElement) => syntax.keyOf(each.propertyName ?? each.name);
  const isObject = ts.isObjectBindingPattern(pattern);
  if (dotDotDotToken) {
    if (!isObject) return trail.stop(node);
    const isTaken = pattern.elements.some((each) => each !== node && keyOf(each) === trail.path[0]);
    return isTaken ? trail.stop(undefined) : trail.next(source);
  }
  const key = isObject ? keyOf(node) : String(pattern.elements.indexOf(node));
  if (!key) return trail.stop(node);
  return withDefault(trail.next(source, [key, ...trail.path]), initializer, trail);
}
