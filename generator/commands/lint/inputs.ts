// The names of inputs that are sought in a machine's list, and the later uses of those inputs.
import { ts } from "ts-morph";
import * as syntax from "../../analysis/syntax.js";
import type { InputModel } from "../../model/types.js";
import type { Claim } from "./claim.js";
import * as expect from "./expectations.js";
import type { Subjects } from "./subjects.js";
import { Unknown } from "./unknown.js";

const { BarBarToken, QuestionQuestionToken, AmpersandAmpersandToken } = ts.SyntaxKind;

const isName = (node: ts.Node) => /name$/i.test(syntax.lastName(node));

/** The `"level"` of `input.name === "level"`, in `find`, in a loop or as a `case`. */
export function ofComparison(node: ts.Node, subjects: Subjects): Claim[] {
  const other = syntax.comparedWith(node);
  if (!other || !isName(other)) return [];
  function expected(): expect.Expectation {
    const machines = subjects.inputList(other, "name");
    if (isOptional(node)) throw new Unknown("The code allows for the input to be missing.");
    return expect.inputs(machines);
  }
  return [{ node, expected, onlyIfTraced: true }];
}

/** In `find(a) ?? find(b)`, `name === a || name === b` and `some(a)`, a name is expected to be missing. */
function isOptional(name: ts.Node): boolean {
  const comparesName = (node: ts.Node) => syntax.comparedWith(node) && isName(node);
  const hasAlternative = (node: ts.Node) =>
    ts.isBinaryExpression(node) &&
    [BarBarToken, QuestionQuestionToken].includes(node.operatorToken.kind) &&
    [node.left, node.right].every((side) => syntax.nodesIn(side, comparesName).length > 0);
  const call = syntax.scopeOf(name).parent as ts.Node | undefined;
  const method = call && ts.isCallExpression(call) ? syntax.lastName(call.expression) : "";
  const isSearch = call && /^find/.test(method);
  if (method === "some" || (isSearch && syntax.comparedWith(call))) return true;
  return [name, isSearch ? call : name].some((start) =>
    ts.findAncestor(start, (node) => (ts.isStatement(node) ? "quit" : hasAlternative(node))),
  );
}

/** The `"level"` of `find((input) => input.name === "level")`. */
function soughtName({ arguments: [test] }: ts.CallExpression): ts.Node | undefined {
  const [result, more] = test ? syntax.returnsOf(test).map(syntax.unwrap) : [];
  if (!result || more || !syntax.isEquality(result)) return undefined;
  const sides = [result.left, result.right];
  const own = sides.find((side) => syntax.accessOf(syntax.unwrap(side))?.name === "name");
  return own && sides.find((side) => side !== own);
}

/** An input that exists, but that `use` takes for one of another type. */
export function ofUse(
  use: ts.Node,
  input: ts.Node,
  type: InputModel["type"],
  subjects: Subjects,
): Claim[] {
  const [origin, other] = subjects.origins.of(input).filter(({ node }) => node);
  const call = origin?.node;
  if (!call || other || origin.path.length > 0 || !ts.isCallExpression(call)) return [];
  const [instance, machine, named] = call.arguments;
  const isHook = subjects.nameOf(call) === "useStateMachineInput";
  if ((!isHook && subjects.nameOf(call) !== "find") || asksType(use, input)) return [];
  function expected(): expect.Expectation {
    const machines = isHook
      ? subjects.machines(subjects.instance(instance), machine)
      : subjects.inputList(call && syntax.receiverOf(call));
    const { valid } = expect.inputs(machines);
    const whyUnchecked = (name: string) =>
      valid.includes(name) ? undefined : "There is no such input.";
    return { ...expect.inputs(machines, [type]), whyUnchecked };
  }
  return [{ node: isHook ? named : soughtName(call), expected, use: { node: use, way: origin } }];
}

/** Whether the code around a use allows for inputs of several types. */
function asksType(use: ts.Node, input: ts.Node): boolean {
  const text = input.getText();
  const mentionsIn = (root: ts.Node) =>
    syntax.nodesIn(root, (node) => node.kind === input.kind && node.getText() === text);
  const scope = syntax.scopeOf(use);
  if (mentionsIn(scope).some(isTypeTest)) return true;
  // One branch fires it, and another gives it a value.
  const fork = (node: ts.Node) =>
    ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isCaseBlock(node);
  const member = (node: ts.Node) => syntax.accessOf(outermost(node).parent)?.name;
  const branches = ts.findAncestor(use, (node) => (node === scope ? "quit" : fork(node)));
  const members = new Set(branches ? mentionsIn(scope).map(member) : []);
  return members.has("fire") && members.has("value");
}

/** A node with the casts and parentheses around it. */
function outermost(node: ts.Node): ts.Node {
  const { parent } = node;
  return syntax.unwrap(parent) === syntax.unwrap(node) ? outermost(parent) : node;
}

/** `input.type`, `typeof input.value`, `input.fire && …`, `"fire" in input` or `if (isTrigger(input))`. */
function isTypeTest(mention: ts.Node): boolean {
  const { parent } = outermost(mention);
  const name = syntax.accessOf(parent)?.name;
  const user = parent.parent as ts.Node | undefined;
  if (!user) return false;
  if (name === "fire") return !ts.isCallExpression(user) || user.questionDotToken !== undefined;
  if (name === "value")
    return (
      ts.isTypeOfExpression(user) ||
      /^(undefined|null)$/.test(syntax.comparedWith(parent)?.getText() ?? "")
    );
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  const isCondition =
    ts.isIfStatement(user) ||
    ts.isConditionalExpression(user) ||
    ts.isPrefixUnaryExpression(user) ||
    (ts.isBinaryExpression(user) && user.operatorToken.kind === AmpersandAmpersandToken);
  return name === "type" || (ts.isCallExpression(parent) && isCondition);
}
