// Finds bare numbers that are given to a pack's inputs through a Rive SDK.
import { ts } from "ts-morph";
import type { Flow } from "./flow.js";
import { inputOf, setNamed, type Traced } from "./inputs.js";
import * as syntax from "./syntax.js";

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

  function add(expression: ts.Node, trace: () => Traced | undefined, isAssigned = false): void {
    for (const node of syntax.outcomes(expression)) {
      const value = flow.constantOf(node);
      const traced = typeof value === "number" && trace();
      if (traced) found.set(node, { ...traced, node, value });
      else if (isAssigned && value === undefined && trace()?.set === "Icon") unknown.push(node);
    }
  }

  const isValue = (node: ts.Node) => syntax.accessOf(syntax.unwrap(node))?.name === "value";
  syntax.eachNode(source, (node) => {
    const other = syntax.comparedWith(node);
    if (other && isValue(other)) add(node, () => inputOf(flow, other));
    if (syntax.isAssignment(node) && isValue(node.left))
      add(node.right, () => inputOf(flow, node.left), true);
    const stepped = syntax.steppedBy(node);
    if (stepped && inputOf(flow, stepped)?.set === "Icon") unknown.push(node);
    if (!ts.isCallExpression(node)) return;
    const certain = SETTERS.test(flow.calleeName(node.expression));
    node.arguments.forEach((argument, index) => {
      const traceName = () => {
        const set = setNamed(flow, node.arguments[index - 1]);
        return set ? { set, certain } : undefined;
      };
      // Asking the compiler about every argument of every call would be slow.
      const mayMatter = certain || syntax.outcomes(argument).some(ts.isNumericLiteral);
      if (index > 0 && mayMatter) add(argument, traceName, certain);
    });
  });
  return { numbers: [...found.values()], unknown };
}
