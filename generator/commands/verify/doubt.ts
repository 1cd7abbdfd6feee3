import { groupBy } from "../../base/lists.js";
import type { StateMachine } from "../../read/riv/document.js";
import type { Reach } from "./judge.js";
import { OPAQUE } from "./player.js";

/**
 * What the runtime's reports cannot show of a machine. The file's structure is used only to hold
 * back a failure, never to pass a value.
 */
export function doubtsOf(machine: StateMachine): (reach: Reach) => string | undefined {
  const states = machine.layers.flatMap((layer) => layer.states);
  const blends = states.some(({ kind }) => kind === "other");
  const players = groupBy(states, ({ animation }) => animation);
  return (reach) => {
    if (blends) return "the machine has blend states, which the runtime does not tell apart";
    const varies = [...reach].some(
      (state) =>
        state !== OPAQUE && new Set(players.get(state)?.map(({ speed }) => speed)).size > 1,
    );
    return varies ? "states play these animations at different speeds" : undefined;
  };
}
