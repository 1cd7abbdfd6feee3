// Knows where each of the app's functions is called, and each of its components is used.
import { basename, dirname } from "node:path";
import { ts } from "ts-morph";
import { patternFor } from "./imports.js";
import { tagSpecifier } from "./modules.js";
import type { Flow } from "./flow.js";
import type { App } from "./program.js";
import * as syntax from "./syntax.js";
import type { Origin } from "./trail.js";

/** What a call passes. An element passes its props, and then its ref. A callback ref gets its element. */
export function givenBy(call: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isJsxAttribute(call)) return [call.parent.parent];
  const props = syntax.elementOf(call)?.props;
  return props ? [props, syntax.propertyOf(props, "ref")] : syntax.argumentsOf(call);
}

const isComponentFile = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

/** An element that was given a ref. `path` leads to that ref within what a hook returned. */
export interface Attachment extends Origin {
  readonly element: ts.Node;
}

export class Calls {
  readonly #app: App;
  readonly #calls = new Map<ts.Node, ts.Node[]>();
  readonly #refs = new Map<ts.Node, Attachment[]>();

  constructor(app: App) {
    this.#app = app;
  }

  /** @param originsOf Follows a value, with the help of the calls that are known by then. */
  index(flow: Flow, originsOf: (node: ts.Node, ...path: string[]) => Origin[]): void {
    const withRefs: ts.JsxAttribute[] = [];
    const found: [owner: ts.Node, call: ts.Node][] = [];
    const ownersOf = (callee: ts.Node): ts.Node[] => {
      if (syntax.accessOf(callee)?.object.kind === ts.SyntaxKind.ThisKeyword)
        return flow.declarationsOf(callee).filter(ts.isMethodDeclaration);
      if (!ts.isIdentifier(callee) && !ts.isStringLiteral(callee)) return [];
      if (flow.declarationsOf(callee).length === 0) return this.#globalComponent(callee);
      return originsOf(callee).flatMap(({ node }) => (node && this.#ownerAt(node)) ?? []);
    };
    for (const { source } of this.#app.units.filter(({ file }) => !file.generated)) {
      syntax.eachNode(source, (node) => {
        const callee =
          syntax.elementOf(node)?.tag ?? (ts.isCallExpression(node) && node.expression);
        for (const owner of callee ? ownersOf(syntax.unwrap(callee)) : [])
          found.push([owner, node]);
        if (ts.isJsxAttribute(node) && /^(ref|hybridRef)$/.test(syntax.keyOf(node.name)))
          withRefs.push(node);
      });
    }
    for (const [owner, call] of found) append(this.#calls, owner, call);

    // One of the app's components passes its ref on, or puts something else in it.
    const attached = withRefs
      .filter(({ parent }) => ownersOf(parent.parent.tagName).length === 0)
      .flatMap((attribute) => {
        const { initializer } = attribute;
        const origins = initializer ? originsOf(initializer) : [];
        return origins.map((origin) => ({ ...origin, attribute }));
      });
    for (const { attribute, ...origin } of attached) {
      // React Native's `hybridRef` takes its callback as `{ f }`.
      const node = syntax.propertyOf(origin.node, "f") ?? origin.node;
      if (node && ts.isFunctionLike(node)) append(this.#calls, node, attribute);
      else if (node) append(this.#refs, node, { ...origin, element: attribute.parent.parent });
    }
  }

  /** A function, or the file of a Vue, Svelte or Astro component. */
  #ownerAt(node: ts.Node): ts.Node | undefined {
    if (ts.isFunctionLike(node)) return node;
    const isComponent =
      node.parent &&
      ts.isExportAssignment(node.parent) &&
      isComponentFile(this.#app.unitOf(node)?.file.path ?? "");
    return isComponent ? node.getSourceFile() : undefined;
  }

  /** A tag of Vue's or Angular's that needs no import. */
  #globalComponent(tag: ts.Identifier | ts.StringLiteral): ts.Node[] {
    const unit = this.#app.unitOf(tag);
    const isTag =
      syntax.elementOf(tag.parent) &&
      (ts.isIdentifier(tag) ? unit?.file.path.endsWith(".vue") : tag.text.includes("-"));
    const target = unit && isTag && this.#app.resolve(tagSpecifier(tag.text), unit);
    return target ? [target.source] : [];
  }

  of(owner: ts.Node): readonly ts.Node[] {
    return this.#calls.get(owner) ?? [];
  }

  /** The elements that got a ref which this call made. */
  attachedTo(call: ts.Node): readonly Attachment[] {
    return this.#refs.get(call) ?? [];
  }

  /** Asks for the other files that may call it. A default export is mostly named after its file. */
  request(owner: ts.Node): void {
    const unit = this.#app.unitOf(owner);
    if (!unit) return;
    const stem = basename(unit.file.path).replace(/\..*/, "");
    const isTop = ts.isSourceFile(owner) || ts.isSourceFile(syntax.scopeOf(owner));
    const named = ts.findAncestor(
      owner,
      (node) =>
        ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isBlock(node),
    );
    const names = [
      named && !ts.isBlock(named) ? syntax.keyOf(named.name) : "",
      !isTop ? "" : stem === "index" ? basename(dirname(unit.file.path)) : stem,
    ];
    const hint = names.map(patternFor).filter(Boolean).join("|");
    if (hint) this.#app.requestImporters(unit, new RegExp(hint, "i"));
  }
}

function append<Item>(lists: Map<ts.Node, Item[]>, key: ts.Node, item: Item): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(item);
}
