import { canStartWith, type EntryTests, type Test } from "../../templates/web/file/entry.js";
import type { Condition, StateMachine } from "../read/riv/document.js";
import { shortest } from "./branches.js";

function toTest(condition: Condition): Test[] {
  if (condition.kind === "number") return [[condition.operator, shortest(condition.value)]];
  return condition.kind === "boolean" ? [["==", Number(condition.value)]] : [];
}

/** What an input must be for each layer to start, in the layers that its default lets start. */
export function entryTestsOf(machine: StateMachine, index: number): EntryTests | undefined {
  const input = machine.inputs[index];
  if (!input || input.type === "trigger") return undefined;
  /** Whether a condition on anything else holds as the machine starts. */
  const holds = (condition: Condition) => {
    const other = machine.inputs[condition.input];
    if (condition.input === index || condition.kind === "other") return true;
    return (
      other !== undefined &&
      other.type !== "trigger" &&
      canStartWith([[toTest(condition)]], other.default)
    );
  };
  const layers = machine.layers
    .map(({ states }) => states.filter(({ kind }) => kind === "entry" || kind === "any"))
    .filter((states) =>
      states.some(({ kind, transitions }) => kind === "entry" && transitions.length > 0),
    )
    .map((states) => states.flatMap(({ transitions }) => transitions))
    .map((ways) => ways.filter(({ conditions }) => conditions.every(holds)))
    .map((ways) =>
      ways.map(({ conditions }) =>
        conditions.filter((each) => each.input === index).flatMap(toTest),
      ),
    )
    .filter(
      (ways) => ways.every((tests) => tests.length > 0) && canStartWith([ways], input.default),
    );
  return layers.length > 0 ? layers : undefined;
}
