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
  const { app, flow, owners, literals } = search;
  const { checker } = app;
  const { uses, dynamic, add, addDynamic, addOption } = collectUses(search, unit);

  function optionsOf(expression: ts.Node | undefined): [string, ts.Node][] {
    // Vue and Svelte take their options from a function.
    const nodes = (expression ? [expression, ...syntax.returnsOf(expression)] : []).flatMap(
      syntax.outcomes,
    );
    return [...nodes, ...nodes.filter(ts.isIdentifier).flatMap((node) => flow.sourcesOf(node))]
      .filter((node) => node.getSourceFile() === unit.source)
      .flatMap((node) => (ts.isObjectLiteralExpression(node) ? [...node.properties] : []))
      .map((each) => [
        syntax.keyOf(each.name),
        ts.isPropertyAssignment(each) ? each.initializer : (each.name ?? each),
      ]);
  }

  function visitTag(tag: ts.Node, attributes: [string, ts.Node | undefined][]): void {
    if (!attributes.some(([key]) => OPTIONS.has(key))) return;
    const name = syntax.keyOf(tag);
    const isElement = name.startsWith(ELEMENT);
    // A component that is registered for the whole app has no import to follow.
    const isGlobal = name === "OmniIcon" && flow.declarationsOf(tag).length === 0;
    const packs =
      isElement || isGlobal ? owners.packsOfTag(isGlobal ? ELEMENT : name) : [owners.packOf(tag)];
    const [bindings] = packs;
    if (!bindings) return;
    const certain = !isGlobal && packs.length === 1;
    for (const [key, value] of attributes) addOption(key, value, bindings, isElement, certain);
  }

  function visitCall(call: ts.CallExpression): void {
    const [first, second] = call.arguments;
    const name = flow.calleeName(call.expression);
    if (!first) return;
    if (name === TAG) return visitTag(first, optionsOf(second));
    if (/^(values|keys|entries)$/.test(name)) {
      const owned = owners.setAt(first);
      return owned && addDynamic(first, owned);
    }
    const options = call.arguments.flatMap((each) =>
      name === "set" || /Icon|Controller/.test(name) ? optionsOf(each) : [],
    );
    if (name === "show") {
      const bindings = owners.packOf(call.expression);
      if (bindings) return addOption("icon", first, bindings);
      const text = ts.isStringLiteralLike(first) ? first.text : "";
      const likely = imported.find(({ sets }) => sets.get("Icon")?.has(text));
      if (likely) addOption("icon", first, likely, false, false);
    } else if (name === "setAttribute" && OPTIONS.has(syntax.keyOf(first))) {
      const bindings = owners.packOf(syntax.accessOf(call.expression)?.object ?? call);
      if (bindings) addOption(syntax.keyOf(first), second, bindings, true);
    } else if (options.some(([key]) => OPTIONS.has(key))) {
      const bindings = owners.packOf(call.expression);
      if (bindings) for (const [key, value] of options) addOption(key, value, bindings);
    }
  }

  function visitLiteral(node: ts.StringLiteralLike | ts.NumericLiteral): void {
    const given = ts.isNumericLiteral(node) ? Number(node.text) : node.text;
    if (!literals.has(given) || !ts.isExpression(node) || ts.isLiteralTypeNode(node.parent)) return;
    const other = syntax.comparedWith(node);
    const held = flow.heldTypeOf(node);
    const type = held
      ? checker.getTypeFromTypeNode(held)
      : other
        ? checker.getTypeAtLocation(other)
        : checker.getContextualType(node);
    const owned =
      type &&
      (owners.setOfValues(type) ??
        (typeof given === "string" ? owners.setOfNames(type) : undefined));
    if (owned) add(node.getStart(), owned, given);
  }

  /** Markup in a string, as Lit, Angular and `innerHTML` have it. */
  function visitText(node: ts.Node): void {
    const text = node.getText();
    if (!text.includes(`<${ELEMENT}`)) return;
    scanMarkup(text, "html", {
      tag(tag, attributes) {
        const [bindings, ...rivals] = owners.packsOfTag(tag);
        for (const { name, value, at, isCode } of attributes) {
          const set = OPTIONS.get(name.replace(/^\./, ""));
          if (!bindings || !set) continue;
          const owned = { bindings, set };
          if (isCode || !/^[\w -]+$/.test(value)) addDynamic(node, owned);
          else
            add(node.getStart() + at, owned, fromAttribute(value, owned), {
              certain: rivals.length === 0,
            });
        }
      },
    });
  }

  function visitMember(node: ts.Node, object: ts.Node, name: string | undefined): void {
    // Members begin with a capital, a digit's `_` or a letter that has no case.
    if (name !== undefined && /^[a-z]/.test(name)) return;
    const owned = owners.setAt(object);
    if (owned && name === undefined) addDynamic(node, owned);
    else if (owned && name) add(node.getStart(), owned, name, { form: "constant" });
  }

  syntax.eachNode(unit.source, (node) => {
    if (ts.isPropertyAccessExpression(node)) visitMember(node, node.expression, node.name.text);
    else if (ts.isElementAccessExpression(node)) {
      const key = ts.isNumericLiteral(node.argumentExpression)
        ? ""
        : flow.constantOf(node.argumentExpression);
      if (key !== "") visitMember(node, node.expression, key?.toString());
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      visitMember(
        node,
        node.parent,
        node.dotDotDotToken ? undefined : syntax.keyOf(node.propertyName ?? node.name),
      );
    } else if (ts.isCallExpression(node)) visitCall(node);
    else if (ts.isJsxOpeningLikeElement(node)) {
      const attributes = node.attributes.properties.flatMap(
        (each): [string, ts.Node | undefined][] =>
          ts.isJsxAttribute(each)
            ? [[syntax.keyOf(each.name), each.initializer]]
            : optionsOf(each.expression),
      );
      visitTag(node.tagName, attributes);
    } else if (syntax.isAssignment(node)) {
      const access = syntax.accessOf(node.left);
      const bindings = access && OPTIONS.has(access.name) && owners.packOf(access.object);
      if (bindings) addOption(access.name, node.right, bindings, true);
    } else if (ts.isIdentifier(node) && /^icon(Values|Names)$/.test(node.text)) {
      const bindings = !ts.isImportOrExportSpecifier(node.parent) && owners.packOf(node);
      if (bindings) addDynamic(node, { bindings, set: "Icon" });
    }
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) visitLiteral(node);
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) visitText(node);
  });
  return { uses: [...uses.values()], dynamic: [...dynamic.values()] };
}
