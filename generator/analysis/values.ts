// Follows a value through objects, tables and strings that are put together.
import { ts } from "ts-morph";
import { branchesOn } from "./branches.js";
import * as syntax from "./syntax.js";
import { choose, ITEM, type Origin, type Trail } from "./trail.js";

/** A later property wins, and a spread may or may not have it. */
export function inObject(
  object: ts.ObjectLiteralExpression | ts.JsxAttributes,
  trail: Trail,
): Origin[] {
  const [name, ...rest] = trail.path;
  const properties = [...object.properties];
  if (name === ITEM) {
    if (properties.length === 0 || properties.some(ts.isSpreadAssignment))
      return trail.stop(object);
    return choose(trail, object, properties, (each, way) =>
      trail.next(syntax.valueOf(each), rest, { ...way, isTentative: true }),
    );
  }
  const found: Origin[] = [];
  for (const each of properties.toReversed()) {
    if (ts.isSpreadAssignment(each) || ts.isJsxSpreadAttribute(each)) {
      const spread = trail.next(each.expression);
      found.push(...spread.filter(({ node }) => node));
      if (spread.every(({ node, path }) => node && path.length === 0)) return found;
    } else if (syntax.keyOf(each.name) === name) {
      return [...found, ...trail.next(syntax.valueOf(each), rest)];
    } else if (each.name && ts.isComputedPropertyName(each.name)) {
      found.push(...trail.stop(each));
    }
  }
  return [...found, ...trail.stop(undefined)];
}

export function inArray(array: ts.ArrayLiteralExpression, trail: Trail): Origin[] {
  const [step = "", ...rest] = trail.path;
  const { elements } = array;
  if (step === ITEM && elements.length > 0) {
    return choose(trail, array, elements, (each, way) =>
      ts.isSpreadElement(each)
        ? trail.next(each.expression, trail.path, way)
        : trail.next(each, rest, way),
    );
  }
  const element = /^\d+$/.test(step) && !elements.some(ts.isSpreadElement) && elements[+step];
  return element ? trail.next(element, rest) : trail.stop(array);
}

/** `table[key]`: the entry for each key that is known, and else any entry. */
export function inTable(access: ts.ElementAccessExpression, trail: Trail): Origin[] {
  const { expression, argumentExpression: key } = access;
  if (ts.isNumericLiteral(key)) return trail.next(expression, [key.text, ...trail.path]);
  const keys = trail.next(key, []).filter(({ node }) => node);
  if (keys.length > 0 && keys.every(({ text }) => text !== undefined))
    return keys.flatMap((each) => trail.next(expression, [each.text ?? "", ...trail.path], each));
  return trail.next(expression, [ITEM, ...trail.path], { isTentative: true });
}

const ITERATES = /^(map|flatMap|forEach|filter|find|findIndex|findLast|some|every)$/;

/** Follows the variable of a `for … of`, or of a callback such as that of `map`, to the list's items. */
export function inLoop(variable: ts.Node, trail: Trail): Origin[] | undefined {
  const { parent } = variable;
  const loop = parent.parent;
  let list: ts.Node | undefined;
  if (ts.isVariableDeclaration(variable) && ts.isForOfStatement(loop)) list = loop.expression;
  else if (ts.isParameter(variable) && ts.isCallExpression(loop)) {
    const isItem = loop.arguments[0] === parent && variable.parent.parameters[0] === variable;
    if (isItem && ITERATES.test(syntax.lastName(loop.expression))) list = syntax.receiverOf(loop);
  }
  return (
    list && trail.next(list, [ITEM, ...trail.path], { isTentative: branchesOn(variable, loop) })
  );
}

/** The methods of a list, and `Object.values`. */
export function inListMethod(call: ts.CallExpression, trail: Trail): Origin[] | undefined {
  const [name, list] = [syntax.lastName(call.expression), syntax.receiverOf(call)];
  const [first] = call.arguments;
  const [step, ...rest] = trail.path;
  if (!list || step === undefined) return undefined;
  if (/^(find|at)$/.test(name)) {
    const found = trail.next(list, [ITEM, ...trail.path], { isTentative: true });
    return found.every(({ path }) => path.length === 0) ? found : undefined;
  }
  if (step !== ITEM) return undefined;
  if (name === "values" && first) return trail.next(first);
  if (/^(sort|toSorted|reverse|toReversed)$/.test(name)) return trail.next(list);
  if (/^(filter|slice)$/.test(name)) return trail.next(list, trail.path, { isTentative: true });
  const results = name === "map" && first ? syntax.returnsOf(first) : [];
  return results.length > 0 ? results.flatMap((each) => trail.next(each, rest)) : undefined;
}

/** More strings than this count as unknown. */
const MOST_TEXTS = 100;

/** The strings that `whole` can be, which is made of these parts. */
export function joined(
  whole: ts.Node,
  parts: readonly (string | ts.Node)[],
  trail: Trail,
): Origin[] {
  let texts = trail.stop(whole).map((origin): Origin => ({ ...origin, text: "" }));
  const unknown: Origin[] = [];
  let forks = 0;
  for (const part of parts) {
    const before = texts.length;
    texts = texts.flatMap((start) => {
      if (typeof part === "string") return { ...start, text: start.text + part };
      const origins = trail.next(part, [], start).filter(({ node }) => node);
      return origins.flatMap((origin) => {
        const { node, path } = origin;
        const isNumber = node && path.length === 0 && ts.isNumericLiteral(node);
        // In a sum, numbers may be added.
        const text = isNumber && start.text ? node.text : origin.text;
        if (text !== undefined)
          return { ...origin, node: node === part ? start.node : node, text: start.text + text };
        unknown.push({ node: whole, path: [], choices: origin.choices, isTentative: false });
        return [];
      });
    });
    if (texts.length > before) forks++;
    if (texts.length > MOST_TEXTS) return trail.stop(whole);
  }
  if (texts.length + unknown.length === 0) return trail.stop(whole);
  // Two parts that vary may vary together, so that some of the strings never occur.
  return [
    ...texts.map((each) => (forks > 1 ? { ...each, isSpeculative: true } : each)),
    ...unknown,
  ];
}
