// Finds the uses of the generated API.
import { ts } from "ts-morph";
import { collectUses, type UntracedSite } from "./collect.js";
import type { Search } from "./context.js";
import { ELEMENT } from "../../analysis/markup/element.js";
import type { Unit } from "../../analysis/program.js";
import * as syntax from "../../analysis/syntax.js";
import { isIconTag } from "./owners.js";
import { OPTIONS, type Bindings, type UsageReport, type Use } from "./types.js";

/** @param imported The packs whose generated code the file imports. */
export function findTypedUses(
  search: Search,
  unit: Unit,
  imported: readonly Bindings[],
): { uses: Use[]; dynamic: UsageReport["dynamic"]; untraced: UntracedSite[] } {
  const found = collectUses(search, unit);
  const visitor = new UseVisitor(search, unit, imported, found);
  syntax.eachNode(unit.source, (node) => visitor.visit(node));
  return {
    uses: [...found.uses.values()],
    dynamic: [...found.dynamic.values()],
    untraced: found.untraced,
  };
}

type Option = readonly [key: string, value: ts.Node];

const HIDDEN = "...";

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
    const element = syntax.elementOf(node);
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
    } else if (element) this.visitTag(element.tag, element.props);
    else if (ts.isCallExpression(node)) this.visitCall(node);
    else if (syntax.isAssignment(node)) {
      const access = syntax.accessOf(node.left);
      if (access) this.visitAttribute(access.object, access.name, node.right);
    } else if (ts.isIdentifier(node) && /^icon(Values|Names)$/.test(node.text)) {
      const bindings =
        !ts.isImportOrExportSpecifier(node.parent) && this.search.owners.packOf(node);
      if (bindings) this.found.addDynamic(node, { bindings, set: "Icon" });
    }
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) this.visitLiteral(node);
  }

  /** The options that are written in this file, and under `HIDDEN` each part that is not. */
  private optionsOf(expression: ts.Node | undefined, depth = 0): Option[] {
    const results = expression ? syntax.returnsOf(expression) : [];
    // Vue and Svelte take their options from a function.
    const nodes = (results.length > 0 ? results : [expression ?? []].flat()).flatMap(
      syntax.outcomes,
    );
    return nodes.flatMap((node): Option[] => {
      const isHere = depth < 4 && node.getSourceFile() === this.unit.source;
      if (isHere && (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))) {
        return [...node.properties].flatMap((each): Option[] =>
          ts.isSpreadAssignment(each) || ts.isJsxSpreadAttribute(each)
            ? this.optionsOf(each.expression, depth + 1)
            : [[syntax.keyOf(each.name), syntax.valueOf(each)]],
        );
      }
      const { flow } = this.search;
      const sources = isHere && ts.isIdentifier(node) ? flow.sourcesOf(node) : [];
      const options = sources.flatMap((source) => this.optionsOf(source, depth + 1));
      const isWhole =
        sources.length > 0 &&
        options.every(([key]) => key !== HIDDEN) &&
        flow.writesBelow(node, ["icon"]).length === 0;
      return isWhole ? options : [...options.filter(([key]) => key !== HIDDEN), [HIDDEN, node]];
    });
  }

  private addOptions(
    options: readonly Option[],
    bindings: Bindings,
    isAttribute = false,
    certain = true,
  ): void {
    const last = options.findLastIndex(([key]) => key === "icon");
    options.forEach(([key, value], at) => {
      if (key !== HIDDEN) this.found.addOption(key, value, bindings, isAttribute, certain);
      else if (at > last) this.found.addHidden(value, bindings);
    });
  }

  private visitTag(given: ts.Node, props: ts.Node): void {
    const { flow, owners } = this.search;
    const options = this.optionsOf(props);
    if (!options.some(([key]) => OPTIONS.has(key) || key === HIDDEN)) return;
    const tag = syntax.unwrap(given);
    const name = syntax.keyOf(tag);
    const isElement = isIconTag(name);
    // A component that is registered for the whole app has no import to follow.
    const isGlobal = name === "OmniIcon" && flow.declarationsOf(tag).length === 0;
    const all =
      isElement || isGlobal
        ? owners.packsOfTag(isGlobal ? ELEMENT : name)
        : [owners.packOf(tag) ?? []].flat();
    // An Angular component imports the one that it means.
    const imported = name.startsWith(ELEMENT)
      ? []
      : all.filter((each) => this.imported.includes(each));
    const [bindings, rival] = imported.length > 0 ? imported : all;
    if (bindings) this.addOptions(options, bindings, isElement, !isGlobal && !rival);
  }

  /** `element.icon = "menu"`, or the same with `setAttribute`. */
  private visitAttribute(element: ts.Node, key: string, value: ts.Node | undefined): void {
    if (!OPTIONS.has(key)) return;
    const bindings = this.search.owners.packOf(element);
    const [likely] = !bindings && key === "icon" ? this.search.owners.packsOfQuery(element) : [];
    if (bindings) this.found.addOption(key, value, bindings, true);
    else if (likely) this.found.addOption(key, value, likely, true, false);
  }

  private visitCall(call: ts.CallExpression): void {
    const { flow, owners } = this.search;
    const [first, second] = call.arguments;
    const name = flow.calleeName(call.expression);
    if (!first) return;
    if (second && /^(h|createElement)$/.test(name)) this.visitTag(first, second);
    else if (/^(values|keys|entries)$/.test(name)) {
      const owned = owners.setAt(first);
      if (owned) this.found.addDynamic(first, owned);
    } else if (name === "show") {
      const bindings = owners.packOf(call.expression);
      if (bindings) return this.found.addOption("icon", first, bindings);
      const text = ts.isStringLiteralLike(first) ? first.text : "";
      const queried = owners.packsOfQuery(syntax.receiverOf(call) ?? call);
      const likely = this.imported.find(({ sets }) => sets.get("Icon")?.has(text)) ?? queried[0];
      if (likely) this.found.addOption("icon", first, likely, queried.length > 0, false);
    } else if (name === "setAttribute") {
      this.visitAttribute(syntax.receiverOf(call) ?? call, syntax.keyOf(first), second);
    } else if (name === "set" || /Icon|Controller/.test(name)) {
      // Options come last, after a canvas or a Rive instance. The guards take a name.
      const last = /^(create|attach)Icon$/.test(name) ? second : (second ?? first);
      const bindings = !name.startsWith("is") && owners.packOf(call.expression);
      if (bindings) this.addOptions(this.optionsOf(last), bindings);
    }
  }

  private visitLiteral(node: ts.StringLiteralLike | ts.NumericLiteral): void {
    const given = ts.isNumericLiteral(node) ? Number(node.text) : node.text;
    // A name that the setting `icons` left out is not among the literals.
    const mayBeName = this.imported.length > 0 && /^[A-Z][A-Za-z\d_]*$/.test(node.text);
    if (
      !(mayBeName || this.search.literals.has(given)) ||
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

  private visitMember(node: ts.Node, object: ts.Node, name: string | undefined): void {
    // Members begin with a capital, a digit's `_` or a letter that has no case.
    if (name !== undefined && /^[a-z]/.test(name)) return;
    const owned = this.search.owners.setAt(object);
    if (owned && name === undefined) this.found.addDynamic(node, owned);
    else if (owned && name) this.found.add(node.getStart(), owned, name, { form: "constant" });
  }
}
