import { ts } from "ts-morph";
import { TAG } from "./markup/writer.js";

const { SyntaxKind } = ts;

/** The expression inside parentheses, casts, `!` and `await`. */
export function unwrap(node: ts.Node): ts.Node {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node);
  if (ts.isJsxExpression(node) && node.expression) return unwrap(node.expression);
  return wraps ? unwrap(node.expression) : node;
}

/** What an expression can come to: each arm of `?:`, `??`, `||` and `&&`, bar `null` and the like. */
export function outcomes(expression: ts.Node): ts.Node[] {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(outcomes);
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind === SyntaxKind.AmpersandAmpersandToken) return outcomes(node.right);
    if (kind === SyntaxKind.QuestionQuestionToken || kind === SyntaxKind.BarBarToken) {
      return [node.left, node.right].flatMap(outcomes);
    }
  }
  const isNothing =
    node.kind === SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");
  return isNothing ? [] : [node];
}

/** Visits every node. A stack of its own, since a long chain of `+` nests deeper than ours goes. */
export function eachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    visit(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) stack.push(child);
  }
}

/** `a.b` or `a["b"]`. */
export function accessOf(node: ts.Node): { object: ts.Node; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node))
    return { object: unwrap(node.expression), name: node.name.text };
  if (!ts.isElementAccessExpression(node) || !ts.isStringLiteralLike(node.argumentExpression))
    return;
  return { object: unwrap(node.expression), name: node.argumentExpression.text };
}

/** The last name in `a`, `a.b` or `a["b"]`. */
export function lastName(expression: ts.Node): string {
  const node = unwrap(expression);
  return ts.isIdentifier(node) ? node.text : (accessOf(node)?.name ?? "");
}

export function keyOf(name: ts.Node | undefined): string {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : "";
}

const operatorOf = (node: ts.Node) =>
  ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  operatorOf(node) === SyntaxKind.EqualsToken ||
  operatorOf(node) === SyntaxKind.QuestionQuestionEqualsToken ||
  operatorOf(node) === SyntaxKind.BarBarEqualsToken;

/** What `x += 1`, `x %= 7` or `x++` changes. */
export function steppedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const steps = [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken];
    return steps.includes(node.operator) ? node.operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, operatorToken } = node;
  const { kind } = operatorToken;
  const isCompound =
    kind >= SyntaxKind.FirstCompoundAssignment && kind <= SyntaxKind.LastCompoundAssignment;
  return isCompound && !isAssignment(node) ? left : undefined;
}

export const isEquality = (node: ts.Node): node is ts.BinaryExpression =>
  operatorOf(node) === SyntaxKind.EqualsEqualsEqualsToken ||
  operatorOf(node) === SyntaxKind.EqualsEqualsToken;

/** What `node` is tested against: the other side of `===` or `!==`, or the subject of its `case`. */
export function comparedWith(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (ts.isCaseClause(parent) && parent.expression === node) return parent.parent.parent.expression;
  if (!ts.isBinaryExpression(parent) || parent.operatorToken === node) return undefined;
  const { kind } = parent.operatorToken;
  const differs =
    kind === SyntaxKind.ExclamationEqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsToken;
  const other = parent.left === node ? parent.right : parent.left;
  return differs || isEquality(parent) ? other : undefined;
}

/** What a function returns, or nothing if `node` is no function. */
export function returnsOf(node: ts.Node): ts.Node[] {
  const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const found: ts.Node[] = [];
  const visit = (child: ts.Node): void => {
    if (ts.isReturnStatement(child)) found.push(child.expression ?? child);
    else if (!ts.isExpression(child) && !ts.isFunctionLike(child)) child.forEachChild(visit);
  };
  visit(body);
  return found;
}

export const isRequire = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) &&
  ts.isIdentifier(node.expression) &&
  node.expression.text === "require";

/** The tag and the props of an element, in JSX or in a template. */
export function elementOf(node: ts.Node): { tag: ts.Node; props: ts.Node } | undefined {
  if (ts.isJsxOpeningLikeElement(node)) return { tag: node.tagName, props: node.attributes };
  const isTag = ts.isCallExpression(node) && lastName(node.expression) === TAG;
  const [tag, props] = isTag ? node.arguments : [];
  return tag && props && { tag, props };
}

/** The object of a method's call. */
export const receiverOf = (call: ts.Node): ts.Node | undefined =>
  ts.isCallExpression(call) ? accessOf(unwrap(call.expression))?.object : undefined;

export const argumentsOf = (call: ts.Node): readonly ts.Node[] =>
  ((ts.isCallExpression(call) || ts.isNewExpression(call)) && call.arguments) || [];

/** The nodes at and below `root` that pass a test. */
export function nodesIn(root: ts.Node, test: (node: ts.Node) => unknown): ts.Node[] {
  const found: ts.Node[] = [];
  eachNode(root, (node) => test(node) && found.push(node));
  return found;
}

/** The function that holds a node, or else its file. */
export const scopeOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile();

/** The value that an object literal gives to a key, if it is written there. */
export function propertyOf(object: ts.Node | undefined, key: string): ts.Node | undefined {
  const isLiteral = object && (ts.isObjectLiteralExpression(object) || ts.isJsxAttributes(object));
  const found = isLiteral && [...object.properties].findLast(({ name }) => keyOf(name) === key);
  return found ? valueOf(found) : undefined;
}

/** A method, or an attribute with no value, stands for itself. */
export const valueOf = (property: ts.Node): ts.Node =>
  ts.isShorthandPropertyAssignment(property)
    ? property.name
    : ((ts.isPropertyAssignment(property) || ts.isJsxAttribute(property)) &&
        property.initializer) ||
      property;

/** The parts of a template string, or of a sum. */
export function partsOfText(node: ts.Node): (string | ts.Node)[] | undefined {
  if (ts.isTemplateExpression(node)) {
    const rest = node.templateSpans.flatMap(({ expression, literal }) => [
      expression,
      literal.text,
    ]);
    return [node.head.text, ...rest].filter((part) => part !== "");
  }
  const parts: ts.Node[] = [];
  let left = node;
  for (; ts.isBinaryExpression(left) && operatorOf(left) === SyntaxKind.PlusToken; left = left.left)
    parts.unshift(left.right);
  return parts.length > 0 ? [left, ...parts] : undefined;
}
