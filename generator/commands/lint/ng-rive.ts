// The elements that ng-rive takes within a `<canvas riv="icons">`.
import { ts } from "ts-morph";
import { elementOf, keyOf, propertyOf } from "../../analysis/syntax.js";
import type { Claim } from "./claim.js";
import * as expect from "./expectations.js";
import { playerAt } from "./players.js";
import type { Subjects } from "./subjects.js";
import { Unknown } from "./unknown.js";

/** Each is an element, or a directive on any element. */
const DIRECTIVES = [
  ["riv-animation", "rivAnimation", "animation"],
  ["riv-player", "rivPlayer", "animation"],
  ["riv-state-machine", "rivStateMachine", "state machine"],
  ["riv-input", "rivInput", "input"],
] as const;

function kindOf(node: ts.Node) {
  const { tag, props } = elementOf(node) ?? {};
  return DIRECTIVES.find(([name, key]) => keyOf(tag) === name || propertyOf(props, key))?.[2];
}

const nameOf = (element: ts.Node | undefined) =>
  propertyOf(element && elementOf(element)?.props, "name");

/** An element and those around it, the nearest first. Each is the first statement of a block. */
function elementsAround(node: ts.Node): ts.Node[] {
  const block = ts.findAncestor(node.parent, ts.isBlock);
  if (!block) return [];
  const [first] = block.statements;
  const element = first && ts.isExpressionStatement(first) ? [first.expression] : [];
  return [...element.filter(elementOf), ...elementsAround(block)];
}

export function ofNgRive(element: ts.Node, subjects: Subjects): Claim[] {
  const kind = kindOf(element);
  if (!kind) return [];
  const around = elementsAround(element);
  const expected = () => {
    const player = around.map((each) => playerAt(each, subjects.flow)).find(Boolean);
    if (!player) throw new Unknown("Its canvas is not in the same template.");
    const boards = subjects.boards(player);
    if (kind !== "input") return expect.playable(boards, kind);
    const machine = around.find((each) => kindOf(each) === "state machine");
    return expect.inputs(subjects.machines(boards, nameOf(machine)));
  };
  return [{ node: nameOf(element), expected }];
}
