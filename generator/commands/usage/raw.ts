// Finds bare numbers that are given to a pack's inputs through a Rive SDK.
import { ts } from "ts-morph";
import { looseKey } from "../../model/identifiers.js";
import type { Flow } from "./flow.js";
import * as syntax from "./syntax.js";
import { INPUTS } from "./types.js";

interface Traced {
  readonly set: string;
  /** False when only a name suggests it. */
  readonly certain: boolean;
}

export interface RawNumber extends Traced {
  /** The number, or the constant that holds it. */
  readonly node: ts.Node;
  readonly value: number;
}

/** The calls of Rive's SDKs that take an input's name and then its value. */
const SETTERS =
  /^(useStateMachineInput|setNumberState|setInputState|setNumberInputValue|setNumberInput)$/;

/** `unknown` holds what is assigned to `IconIndex` and is no fixed number. */
export function findRawNumbers(
  source: ts.SourceFile,
  flow: Flow,
): { numbers: RawNumber[]; unknown: ts.Node[] } {
  const unknown: ts.Node[] = [];
  const found = new Map<ts.Node, RawNumber>();
  const setNamed = (node: ts.Node | undefined) => INPUTS.get(String(flow.constantOf(node)));

  function add(expression: ts.Node, trace: () => Traced | undefined, isAssigned = false): void {
    for (const node of syntax.outcomes(expression)) {
      const value = flow.constantOf(node);
      const traced = typeof value === "number" && trace();
      if (traced) found.set(node, { ...traced, node, value });
      else if (isAssigned && value === undefined && trace()?.set === "Icon") unknown.push(node);
    }
  }

  /** The set of the input that `condition` picks out, as `input.name === "IconIndex"` does. */
  function pickedBy(condition: ts.Node, isName: (node: ts.Node) => boolean): string | undefined {
    const node = syntax.unwrap(condition);
    if (!ts.isBinaryExpression(node)) return undefined;
    const { left, right, operatorToken } = node;
    if (operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
      return pickedBy(left, isName) ?? pickedBy(right, isName);
    }
    if (!syntax.isEquality(node)) return undefined;
    return isName(left) ? setNamed(right) : isName(right) ? setNamed(left) : undefined;
  }

  const isNameOf = (declaration: ts.Node | undefined) => (node: ts.Node) => {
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
  function guardOf(variable: ts.Identifier): string | undefined {
    const isName = isNameOf(flow.declarationsOf(variable)[0]);
    // Only a variable that is never assigned stays what it was tested to be.
    if (flow.sourcesOf(variable).length !== 1) return undefined;
    for (let node: ts.Node = variable; node.parent; node = node.parent) {
      const { parent } = node;
      let set: string | undefined;
      if (ts.isIfStatement(parent) && parent.thenStatement === node)
        set = pickedBy(parent.expression, isName);
      else if (
        ts.isCaseClause(parent) &&
        isName(parent.parent.parent.expression) &&
        !isFallenInto(parent)
      ) {
        set = setNamed(parent.expression);
      }
      if (set) return set;
    }
    return undefined;
  }

  function fromCall(call: ts.CallExpression): Traced | undefined {
    const name = flow.calleeName(call.expression);
    const [first, , third] = call.arguments;
    let set = name === "useStateMachineInput" ? setNamed(third) : undefined;
    if (name === "find" && first && ts.isFunctionLike(first)) {
      const [test, ...more] = syntax.returnsOf(first);
      if (test && more.length === 0) set = pickedBy(test, isNameOf(first.parameters[0]));
    }
    if (set) return { set, certain: true };
    // Such as the app's own `getInput("IconIndex")`.
    set = call.arguments.map(setNamed).find(Boolean);
    return set ? { set, certain: false } : undefined;
  }

  /** The input that an expression is. It is certain only if all that it can be is that input. */
  function trace(node: ts.Node, seen: ReadonlySet<ts.Node>): Traced | undefined {
    if (seen.has(node) || seen.size > 8) return undefined;
    const guarded = ts.isIdentifier(node) && guardOf(node);
    if (guarded) return { set: guarded, certain: true };
    const called = ts.isCallExpression(node) && fromCall(node);
    if (called) return called;
    const sources = flow.sourcesOf(node).slice(0, 32);
    const traces = sources.map((each) => trace(each, new Set([...seen, node])));
    const set = traces.find(Boolean)?.set;
    if (!set) return undefined;
    return {
      set,
      certain: sources.length < 32 && traces.every((each) => each?.certain && each.set === set),
    };
  }

  /** The input whose `.value` this is. */
  function inputOf(target: ts.Node): Traced | undefined {
    const access = syntax.accessOf(syntax.unwrap(target));
    if (access?.name !== "value") return undefined;
    const traced = trace(access.object, new Set());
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

  const isValue = (node: ts.Node) => syntax.accessOf(syntax.unwrap(node))?.name === "value";
  syntax.eachNode(source, (node) => {
    const other = syntax.comparedWith(node);
    if (other && isValue(other)) add(node, () => inputOf(other));
    if (syntax.isAssignment(node) && isValue(node.left))
      add(node.right, () => inputOf(node.left), true);
    const stepped = syntax.steppedBy(node);
    if (stepped && inputOf(stepped)?.set === "Icon") unknown.push(node);
    if (!ts.isCallExpression(node)) return;
    const certain = SETTERS.test(flow.calleeName(node.expression));
    node.arguments.forEach((argument, index) => {
      const traceName = () => {
        const set = setNamed(node.arguments[index - 1]);
        return set ? { set, certain } : undefined;
      };
      // Asking the compiler about every argument of every call would be slow.
      const mayMatter = certain || syntax.outcomes(argument).some(ts.isNumericLiteral);
      if (index > 0 && mayMatter) add(argument, traceName, certain);
    });
  });
  return { numbers: [...found.values()], unknown };
}

function isFallenInto(clause: ts.CaseClause): boolean {
  const { clauses } = clause.parent;
  const before = clauses[clauses.indexOf(clause) - 1];
  let last = before?.statements.at(-1);
  if (last && ts.isBlock(last)) last = last.statements.at(-1);
  const leaves = last && (ts.isBreakOrContinueStatement(last) || ts.isReturnStatement(last));
  return before !== undefined && !leaves;
}
