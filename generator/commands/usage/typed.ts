// Finds the uses of the generated API.
import { ts } from "ts-morph";
import { collectUses, fromAttribute, type Search } from "./collect.js";
import { ELEMENT, TAG } from "./markup.js";
import type { Unit } from "./program.js";
import { scanMarkup } from "./scan.js";
import * as syntax from "./syntax.js";
import { OPTIONS, type Bindings, type UsageReport, type Use } from "./types.js";

/** @param imported The packs whose generated code the file imports. */
export function findTypedUses(
  search: Search,
  unit: Unit,
  imported: readonly Bindings[],
): { uses: Use[]; dynamic: UsageReport["dynamic"] } {
  const found = collectUses(search, unit);
  const visitor = new UseVisitor(search, unit, imported, found);
  syntax.eachNode(unit.source, (node) => visitor.visit(node));
  return { uses: [...found.uses.values()], dynamic: [...found.dynamic.values()] };
}

type Found = ReturnType<typeof collectUses>;

/** Has a method for each kind of node that can use an icon or a style. */
class UseVisitor {
  private readonly search: Search;
  private readonly unit: Unit;
  private readonly imported: readonly Bindings[];
  private readonly found: Found;

  constructor(search: Search, unit: Unit, imported: readonly Bindings[], found: Found) {
    this.search = search;
    this.unit = unit;
    this.imported = imported;
    this.found = found;
  }

  visit(node: ts.Node): void {
    if (ts.isPropertyAccessExpression(node))
      this.visitMember(node, node.expression, node.name.text);
    else if (ts.isElementAccessExpression(node)) {
      const key = ts.isNumericLiteral(node.argumentExpression)
        ? ""
        : this.search.flow.constantOf(node.argumentExpression);
      if (key !== "") this.visitMember(node, node.expression, key?.toString());
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      this.visitMember(
        node,
        node.parent,
        node.dotDotDotToken ? undefined : syntax.keyOf(node.propertyName ?? node.name),
      );
    } else if (ts.isCallExpression(node)) this.visitCall(node);
    else if (ts.isJsxOpeningLikeElement(node)) {
      const attributes = node.attributes.properties.flatMap(
        (each): [string, ts.Node | undefined][] =>
          ts.isJsxAttribute(each)
            ? [[syntax.keyOf(each.name), each.initializer]]
            : this.optionsOf(each.expression),
      );
      this.visitTag(node.tagName, attributes);
    } else if (syntax.isAssignment(node)) {
      const access = syntax.accessOf(node.left);
      const bindings =
        access && OPTIONS.has(access.name) && this.search.owners.packOf(access.object);
      if (bindings) this.found.addOption(access.name, node.right, bindings, true);
    } else if (ts.isIdentifier(node) && /^icon(Values|Names)$/.test(node.text)) {
      const bindings =
        !ts.isImportOrExportSpecifier(node.parent) && this.search.owners.packOf(node);
      if (bindings) this.found.addDynamic(node, { bindings, set: "Icon" });
    }
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) this.visitLiteral(node);
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) this.visitText(node);
  }

  private optionsOf(expression: ts.Node | undefined): [string, ts.Node][] {
    // Vue and Svelte take their options from a function.
    const nodes = (expression ? [expression, ...syntax.returnsOf(expression)] : []).flatMap(
      syntax.outcomes,
    );
    return [
      ...nodes,
      ...nodes.filter(ts.isIdentifier).flatMap((node) => this.search.flow.sourcesOf(node)),
    ]
      .filter((node) => node.getSourceFile() === this.unit.source)
      .flatMap((node) => (ts.isObjectLiteralExpression(node) ? [...node.properties] : []))
      .map((each) => [
        syntax.keyOf(each.name),
        ts.isPropertyAssignment(each) ? each.initializer : (each.name ?? each),
      ]);
  }

  private visitTag(tag: ts.Node, attributes: [string, ts.Node | undefined][]): void {
    if (!attributes.some(([key]) => OPTIONS.has(key))) return;
    const name = syntax.keyOf(tag);
    const isElement = name.startsWith(ELEMENT);
    // A component that is registered for the whole app has no import to follow.
    const isGlobal = name === "OmniIcon" && this.search.flow.declarationsOf(tag).length === 0;
    const packs =
      isElement || isGlobal
        ? this.search.owners.packsOfTag(isGlobal ? ELEMENT : name)
        : [this.search.owners.packOf(tag)];
    const [bindings] = packs;
    if (!bindings) return;
    const certain = !isGlobal && packs.length === 1;
    for (const [key, value] of attributes)
      this.found.addOption(key, value, bindings, isElement, certain);
  }

  private visitCall(call: ts.CallExpression): void {
    const [first, second] = call.arguments;
    const name = this.search.flow.calleeName(call.expression);
    if (!first) return;
    if (name === TAG) return this.visitTag(first, this.optionsOf(second));
    if (/^(values|keys|entries)$/.test(name)) {
      const owned = this.search.owners.setAt(first);
      return owned && this.found.addDynamic(first, owned);
    }
    const options = call.arguments.flatMap((each) =>
      name === "set" || /Icon|Controller/.test(name) ? this.optionsOf(each) : [],
    );
    if (name === "show") {
      const bindings = this.search.owners.packOf(call.expression);
      if (bindings) return this.found.addOption("icon", first, bindings);
      const text = ts.isStringLiteralLike(first) ? first.text : "";
      const likely = this.imported.find(({ sets }) => sets.get("Icon")?.has(text));
      if (likely) this.found.addOption("icon", first, likely, false, false);
    } else if (name === "setAttribute" && OPTIONS.has(syntax.keyOf(first))) {
      const bindings = this.search.owners.packOf(syntax.accessOf(call.expression)?.object ?? call);
      if (bindings) this.found.addOption(syntax.keyOf(first), second, bindings, true);
    } else if (options.some(([key]) => OPTIONS.has(key))) {
      const bindings = this.search.owners.packOf(call.expression);
      if (bindings) for (const [key, value] of options) this.found.addOption(key, value, bindings);
    }
  }

  private visitLiteral(node: ts.StringLiteralLike | ts.NumericLiteral): void {
    const given = ts.isNumericLiteral(node) ? Number(node.text) : node.text;
    if (
      !this.search.literals.has(given) ||
      !ts.isExpression(node) ||
      ts.isLiteralTypeNode(node.parent)
    )
      return;
    const other = syntax.comparedWith(node);
    const held = this.search.flow.heldTypeOf(node);
    const type = held
      ? this.search.app.checker.getTypeFromTypeNode(held)
      : other
        ? this.search.app.checker.getTypeAtLocation(other)
        : this.search.app.checker.getContextualType(node);
    const owned =
      type &&
      (this.search.owners.setOfValues(type) ??
        (typeof given === "string" ? this.search.owners.setOfNames(type) : undefined));
    if (owned) this.found.add(node.getStart(), owned, given);
  }

  /** Markup in a string, as Lit, Angular and `innerHTML` have it. */
  private visitText(node: ts.Node): void {
    const text = node.getText();
    if (!text.includes(`<${ELEMENT}`)) return;
    scanMarkup(text, "html", {
      tag: (tag, attributes) => {
        const [bindings, ...rivals] = this.search.owners.packsOfTag(tag);
        for (const { name, value, at, isCode } of attributes) {
          const set = OPTIONS.get(name.replace(/^\./, ""));
          if (!bindings || !set) continue;
          const owned = { bindings, set };
          if (isCode || !/^[\w -]+$/.test(value)) this.found.addDynamic(node, owned);
          else
            this.found.add(node.getStart() + at, owned, fromAttribute(value, owned), {
              certain: rivals.length === 0,
            });
        }
      },
    });
  }

  private visitMember(node: ts.Node, object: ts.Node, name: string | undefined): void {
    // Members begin with a capital, a digit's `_` or a letter that has no case.
    if (name !== undefined && /^[a-z]/.test(name)) return;
    const owned = this.search.owners.setAt(object);
    if (owned && name === undefined) this.found.addDynamic(node, owned);
    else if (owned && name) this.found.add(node.getStart(), owned, name, { form: "constant" });
  }
}
