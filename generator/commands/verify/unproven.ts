// Reasons to report a value as unproven and not as failed. The file's structure is used only to
// hold back a failure, never to pass a value.
import { groupBy } from "../../base/lists.js";
import type { Input, StateMachine } from "../../read/riv/document.js";
import type { StateSet } from "./judge.js";
import { UNNAMED } from "./player.js";

/** Gives a function that says why states that the runtime reports as equal may differ. */
export function whyStatesMayDiffer(machine: StateMachine): (reach: StateSet) => string | undefined {
  const states = machine.layers.flatMap((layer) => layer.states);
  const blends = states.some(({ kind }) => kind === "other");
  const players = groupBy(states, ({ animation }) => animation);
  return (reach) => {
    if (blends) return "the machine has blend states, which the runtime does not tell apart";
    const varies = [...reach].some(
      (state) =>
        state !== UNNAMED && new Set(players.get(state)?.map(({ speed }) => speed)).size > 1,
    );
    return varies ? "states play these animations at different speeds" : undefined;
  };
}

/** A failure is only certain when the input alone steers every transition of the machine's. */
export function whyInputMayNotDecide(machine: StateMachine, input: Input): string | undefined {
  const index = machine.inputs.indexOf(input);
  const layers = machine.layers
    .map(({ states }) => states.flatMap(({ transitions }) => transitions))
    .map((transitions) => transitions.flatMap(({ conditions }) => conditions))
    .filter((conditions) => conditions.some((each) => each.input === index));
  if (layers.length === 0) return "no transition tests the input, so it may act in another way";
  const mixed = layers.flat().some((each) => each.kind !== "number" || each.input !== index);
  return mixed ? "it may need other inputs to be set too" : undefined;
}
