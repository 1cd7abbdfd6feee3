// Tells what belongs to generated code: by type where the compiler knows it, else by origin.
import { basename } from "node:path";
import { ts } from "ts-morph";
import type { Flow } from "../../analysis/flow.js";
import { ELEMENT } from "../../analysis/markup/element.js";
import { TAG } from "../../analysis/markup/writer.js";
import type { App, Unit } from "../../analysis/program.js";
import { accessOf, lastName, unwrap } from "../../analysis/syntax.js";
import { memoize } from "../../base/memoize.js";
import { isPartOf } from "./bindings.js";
import type { Bindings } from "./types.js";

export interface OwnedSet {
  readonly bindings: Bindings;
  readonly set: string;
}

/** Functions of frameworks that hand back, or hold, what they are given. */
const HOLDERS =
  /^(use(Ref|State|TemplateRef|Callback)|(shallowR|r)ef|markRaw|\$state|raw|memo|styled|viewChild|required)$/;
/** The generated types of things that have `show` and `set`. */
const HANDLES =
  /Icon(Handle|Ref|Controls|Controller|Element)$|^(AttachedIcon|OmniIcon|createIcon)$/;

/** The tag of the Angular component. */
const ANGULAR_TAG = "omnifx-icon";

export const isIconTag = (tag: string): boolean =>
  tag.startsWith(ELEMENT) || tag.startsWith(ANGULAR_TAG);

export class Owners {
  readonly #app: App;
  readonly #flow: Flow;
  readonly #all: readonly Bindings[];
  /** The generated files that define a custom element or an Angular component. */
  readonly #elements: readonly Unit[];
  readonly #packOfUnit = memoize((unit: Unit | undefined) =>
    this.#all.find((each) => isPartOf(unit, each)),
  );

  constructor(app: App, flow: Flow, all: readonly Bindings[]) {
    this.#app = app;
    this.#flow = flow;
    this.#all = all;
    this.#elements = app.units.filter(
      (unit) =>
        this.#packOfUnit(unit)?.fileName &&
        /^(element|angular)\.[jt]s$/.test(basename(unit.file.path)),
    );
  }

  #ownerOf(node: ts.Node): Bindings | undefined {
    return this.#packOfUnit(this.#app.unitOf(node));
  }

  /** The packs that a tag can stand for. Of several, the first to be loaded takes `<omni-icon>`. */
  packsOfTag(tag: string): Bindings[] {
    if (!isIconTag(tag)) return [];
    const defining = this.#elements
      .filter(({ file }) => file.text.includes(`"${tag}"`) || file.text.includes(`'${tag}'`))
      .flatMap((unit) => this.#packOfUnit(unit) ?? []);
    return defining.length > 0 || (tag !== ELEMENT && tag !== ANGULAR_TAG)
      ? defining
      : this.#all.filter(({ fileName }) => fileName);
  }

  /** The packs that have a custom element, if `node` is some element of the page. */
  packsOfQuery(node: ts.Node): Bindings[] {
    const isQuery = (each: ts.Node) =>
      ts.isCallExpression(each) &&
      /^(getElementById|querySelector|closest)$/.test(lastName(each.expression));
    const isElement = [unwrap(node), ...this.#flow.sourcesOf(node)].some(isQuery);
    const defining = isElement
      ? this.#elements.filter(({ file }) => /element\.[jt]s$/.test(file.path))
      : [];
    return defining.flatMap((unit) => this.#packOfUnit(unit) ?? []);
  }

  /** The set that `node` is, as `Icon` is under any name. */
  setAt(node: ts.Node): OwnedSet | undefined {
    const { checker } = this.#app;
    const [shape] =
      checker.getNonNullableType(checker.getTypeAtLocation(node)).getSymbol()?.declarations ?? [];
    const bindings = shape && this.#ownerOf(shape);
    const set = shape && ts.findAncestor(shape, ts.isVariableDeclaration)?.name.getText();
    return bindings && set && bindings.sets.has(set) ? { bindings, set } : undefined;
  }

  /** The set whose tagged numbers a type holds. */
  setOfValues(type: ts.Type): OwnedSet | undefined {
    const { checker } = this.#app;
    for (const part of partsOf(type).filter((each) => each.isIntersection())) {
      const tag = part.getProperty("tag");
      const bindings = tag?.valueDeclaration && this.#ownerOf(tag.valueDeclaration);
      const text = tag && checker.getNonNullableType(checker.getTypeOfSymbol(tag));
      const set = text?.isStringLiteral() ? text.value.split(".").at(-1) : undefined;
      if (bindings && set) return { bindings, set };
    }
    return undefined;
  }

  /** The set whose names a type is, as `IconName` is. The compiler keeps no trace of the alias. */
  setOfNames(type: ts.Type): OwnedSet | undefined {
    const names = partsOf(type).flatMap((part) => (part.isStringLiteral() ? part.value : []));
    for (const bindings of names.length > 1 ? this.#all : []) {
      for (const [set, values] of bindings.sets) {
        if (values.size === names.length && names.every((name) => values.has(name)))
          return { bindings, set };
      }
    }
    return undefined;
  }

  /** The pack that a function, component, handle or ref comes from. */
  packOf(expression: ts.Node, seen = new Set<ts.Node>()): Bindings | undefined {
    const node = unwrap(expression);
    if (seen.has(expression) || seen.size > 200) return undefined;
    seen.add(expression);
    if (ts.isStringLiteralLike(node)) return this.packsOfTag(node.text)[0];
    const declarations = this.#flow.declarationsOf(node);
    const owner = declarations.map((each) => this.#ownerOf(each)).find(Boolean);
    if (owner) return owner.fileName === undefined ? undefined : owner;

    const leads: ts.Node[] = [];
    if (ts.isAssertionExpression(expression)) leads.push(expression.type);
    if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) {
      const name = ts.isTypeQueryNode(node) ? node.exprName : node.typeName;
      const last = ts.isQualifiedName(name) ? name.right : name;
      if (HANDLES.test(this.#flow.symbolOf(last)?.name ?? "") || HANDLES.test(last.text))
        leads.push(last);
      leads.push(...(node.typeArguments ?? []));
    } else if (ts.isUnionTypeNode(node)) leads.push(...node.types);
    else if (ts.isBindingElement(node)) {
      const whole = node.parent.parent;
      leads.push((ts.isVariableDeclaration(whole) && whole.initializer) || whole);
    } else if (ts.isCallExpression(node)) {
      const callee = lastName(node.expression);
      const passesOn =
        HOLDERS.test(callee) || callee === TAG || /^(querySelector|createElement)$/.test(callee);
      leads.push(
        ...(passesOn
          ? [...(node.typeArguments ?? []), ...node.arguments.slice(0, 1)]
          : [node.expression]),
      );
    }
    for (const each of declarations)
      leads.push(...[(each as { type?: ts.TypeNode }).type ?? []].flat());
    leads.push(...this.#flow.sourcesOf(node));
    // Refs hold their value in one of these.
    const access = accessOf(node);
    if (access && /^(current|value|nativeElement|icon|handle|show|set)$/.test(access.name))
      leads.push(access.object);

    for (const lead of leads) {
      const found = this.packOf(lead, seen);
      if (found) return found;
    }
    return undefined;
  }
}

export const partsOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];
