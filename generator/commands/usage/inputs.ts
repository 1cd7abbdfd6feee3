// Traces an expression back to the input of a pack that it stands for.
import { ts } from "ts-morph";
import { looseKey } from "../../model/identifiers.js";
import { Flow } from "../../analysis/flow.js";
import * as syntax from "../../analysis/syntax.js";
import { INPUTS } from "./types.js";

export interface Traced {
  readonly set: string;
  /** False when only a name suggests it. */
  readonly certain: boolean;
}

/** The value set of the input whose name this constant holds. */
export const setNamed = (flow: Flow, node: ts.Node | undefined): string | undefined =>
  INPUTS.get(String(flow.constantOf(node)));

/** The set of the input that `condition` picks out, as `input.name === "IconIndex"` does. */
function pickedBy(
  flow: Flow,
  condition: ts.Node,
  isName: (node: ts.Node) => boolean,
): string | undefined {
  const node = syntax.unwrap(condition);
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right, operatorToken } = node;
  if (operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
    return pickedBy(flow, left, isName) ?? pickedBy(flow, right, isName);
  }
  if (!syntax.isEquality(node)) return undefined;
  return isName(left) ? setNamed(flow, right) : isName(right) ? setNamed(flow, left) : undefined;
}

const isNameOf = (flow: Flow, declaration: ts.Node | undefined) => (node: ts.Node) => {
  const access = syntax.accessOf(syntax.unwrap(node));
  if (access)
    return (
      access.name === "name" &&
      flow.declarationsOf(access.object).some((each) => each === declaration)
    );
  const [part] = flow.declarationsOf(node);
  return (
    !!part &&
    ts.isBindingElement(part) &&
    part.parent.parent === declaration &&
    flow.calleeName(node) === "name"
  );
};

/** The set that an enclosing `if` or `case` shows a variable to be the input of. */
function guardOf(flow: Flow, variable: ts.Identifier): string | undefined {
  const isName = isNameOf(flow, flow.declarationsOf(variable)[0]);
  // Only a variable that is never assigned stays what it was tested to be.
  if (flow.sourcesOf(variable).length !== 1) return undefined;
  for (let node: ts.Node = variable; node.parent; node = node.parent) {
    const { parent } = node;
    let set: string | undefined;
    if (ts.isIfStatement(parent) && parent.thenStatement === node)
      set = pickedBy(flow, parent.expression, isName);
    else if (
      ts.isCaseClause(parent) &&
      isName(parent.parent.parent.expression) &&
      !isFallenInto(parent)
    ) {
      set = setNamed(flow, parent.expression);
    }
    if (set) return set;
  }
  return undefined;
}

function fromCall(flow: Flow, call: ts.CallExpression): Traced | undefined {
  const name = flow.calleeName(call.expression);
  const [first, , third] = call.arguments;
  let set = name === "useStateMachineInput" ? setNamed(flow, third) : undefined;
  if (name === "find" && first && ts.isFunctionLike(first)) {
    const [test, ...more] = syntax.returnsOf(first);
    if (test && more.length === 0) set = pickedBy(flow, test, isNameOf(flow, first.parameters[0]));
  }
  if (set) return { set, certain: true };
  // Such as the app's own `getInput("IconIndex")`.
  set = call.arguments.map((each) => setNamed(flow, each)).find(Boolean);
  return set ? { set, certain: false } : undefined;
}

/** The input that an expression is. It is certain only if all that it can be is that input. */
function trace(flow: Flow, node: ts.Node, seen: ReadonlySet<ts.Node>): Traced | undefined {
  if (seen.has(node) || seen.size > 8) return undefined;
  const guarded = ts.isIdentifier(node) && guardOf(flow, node);
  if (guarded) return { set: guarded, certain: true };
  const called = ts.isCallExpression(node) && fromCall(flow, node);
  if (called) return called;
  const sources = flow.sourcesOf(node).slice(0, 32);
  const traces = sources.map((each) => trace(flow, each, new Set([...seen, node])));
  const set = traces.find(Boolean)?.set;
  if (!set) return undefined;
  return {
    set,
    certain: sources.length < 32 && traces.every((each) => each?.certain && each.set === set),
  };
}

/** The input whose `.value` this is. */
export function inputOf(flow: Flow, target: ts.Node): Traced | undefined {
  const access = syntax.accessOf(syntax.unwrap(target));
  if (access?.name !== "value") return undefined;
  const traced = trace(flow, access.object, new Set());
  if (traced) return traced;
  // It may be known for another input, whatever its name suggests.
  const isOther = flow
    .sourcesOf(access.object)
    .some(
      (each) =>
        ts.isCallExpression(each) &&
        flow.calleeName(each.expression) === "useStateMachineInput" &&
        flow.constantOf(each.arguments[2]) !== undefined,
    );
  const inner = syntax.accessOf(access.object);
  const name = looseKey(
    syntax.lastName(inner && /^(current|value)$/.test(inner.name) ? inner.object : access.object),
  );
  const set = [...INPUTS].find(([input]) => name.includes(input.toLowerCase()))?.[1];
  return set && !isOther ? { set, certain: false } : undefined;
}

function isFallenInto(clause: ts.CaseClause): boolean {
  const { clauses } = clause.parent;
  const before = clauses[clauses.indexOf(clause) - 1];
  let last = before?.statements.at(-1);
  if (last && ts.isBlock(last)) last = last.statements.at(-1);
  const leaves = last && (ts.isBreakOrContinueStatement(last) || ts.isReturnStatement(last));
  return before !== undefined && !leaves;
}
