// Finds bare numbers that are given to a pack's inputs through a Rive SDK.
import { ts } from "ts-morph";
import * as syntax from "../../analysis/syntax.js";
import type { Search } from "./context.js";
import { inputOf, setNamed, type Traced } from "./inputs.js";

export interface RawNumber extends Traced {
  /** The number, or the constant that holds it. */
  readonly node: ts.Node;
  readonly value: number;
  /** It reaches the input by way of a variable, an object or an argument. */
  readonly isKept?: boolean;
}

/** The calls of Rive's SDKs that take an input's name and then its value. */
const SETTERS =
  /^(useStateMachineInput|setNumberState|setInputState|setNumberInputValue|setNumberInput)$/;

/** `unknown` holds what is assigned to `IconIndex` and is no fixed number. */
export function findRawNumbers(
  { app, flow, origins }: Search,
  source: ts.SourceFile,
): { numbers: RawNumber[]; unknown: ts.Node[] } {
  const unknown: ts.Node[] = [];
  const found = new Map<ts.Node, RawNumber>();

  function add(expression: ts.Node, trace: () => Traced | undefined, isAssigned = false): void {
    for (const node of syntax.outcomes(expression)) {
      const value = flow.constantOf(node);
      const traced = typeof value === "number" && trace();
      if (traced) found.set(node, { ...traced, node, value });
      else if (isAssigned && value === undefined) addKept(node, trace());
    }
  }

  /** Numbers that are kept in an object of this file, or passed along. Other code may read them too. */
  function addKept(expression: ts.Node, traced: Traced | undefined): void {
    if (!traced) return;
    const kept = origins.of(expression).filter(({ node }) => node);
    const numbers = kept.flatMap(({ node, path }) =>
      node && ts.isNumericLiteral(node) && path.length === 0 ? node : [],
    );
    for (const number of numbers) {
      // The number of a generated constant, such as `Icon.Menu`, is no bare number of the app's.
      if (app.unitOf(number)?.file.generated) continue;
      const node = number.getSourceFile() === source ? number : expression;
      found.set(number, { ...traced, node, value: Number(number.text), isKept: true });
    }
    if (
      traced.set === "Icon" &&
      (numbers.length < kept.length || kept.length === 0 || kept.some((each) => each.isTentative))
    )
      unknown.push(expression);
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
