// Values are followed down every branch. These tell where a branch may keep a value from its use.
import { ts } from "ts-morph";
import * as syntax from "./syntax.js";

const has = (root: ts.Node, test: (node: ts.Node) => boolean) =>
  syntax.nodesIn(root, test).length > 0;

/** The condition of an `if` or `switch`, or of a `?:` or `&&` that chooses what is done. */
function conditionOf(node: ts.Node): ts.Node | undefined {
  const acts = (each: ts.Node) =>
    ts.isCallOrNewExpression(each) || ts.isJsxOpeningLikeElement(each);
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return has(node, acts) ? node.condition : undefined;
  const isAnd =
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isAnd && has(node.right, acts) ? node.left : undefined;
}

/** Whether a loop does different things for different items. */
export function branchesOn(variable: ts.Node, loop: ts.Node): boolean {
  const names = new Set(syntax.nodesIn(variable, ts.isIdentifier).map(syntax.keyOf));
  return has(loop, (node) => {
    const condition = conditionOf(node);
    return !!condition && has(condition, (each) => ts.isIdentifier(each) && names.has(each.text));
  });
}

/** `name` in `name === "none"`, `switch (name)`, `known.includes(name)` or `name.startsWith("x")`. */
function testedBy(node: ts.Node): readonly ts.Node[] {
  if (ts.isStringLiteralLike(node)) return [syntax.comparedWith(node) ?? []].flat();
  const isTest =
    ts.isCallExpression(node) &&
    /^(includes|has|indexOf|startsWith|endsWith|test)$/.test(syntax.lastName(node.expression));
  return isTest ? [syntax.receiverOf(node) ?? [], node.arguments].flat() : [];
}

const tested = new WeakMap<ts.Node, Set<string>>();

/** Whether its file looks at what string a variable holds, and so may keep some of them away. */
export function isTested(node: ts.Node): boolean {
  const source = node.getSourceFile();
  const texts =
    tested.get(source) ??
    new Set(
      syntax
        .nodesIn(source, () => true)
        .flatMap(testedBy)
        .map((each) => syntax.unwrap(each).getText()),
    );
  tested.set(source, texts);
  return texts.has(node.getText());
}

/** Whether code runs only for some strings, as under `if (kind === "rive")`. */
export function isUnderTest(node: ts.Node): boolean {
  return !!ts.findAncestor(node.parent, (each) => {
    const condition = conditionOf(each);
    if (!condition || ts.findAncestor(node, (inner) => inner === condition)) return false;
    return ts.isSwitchStatement(each) || has(condition, (part) => testedBy(part).length > 0);
  });
}
