// Checks on this pack that one `show` plays one morph.
import type { Finding } from "./judge.js";
import { UNNAMED, type Entered } from "./player.js";
import type { ControlledPlayer } from "./controlled-player.js";
import type { DoubledMorph } from "./types.js";

/** Icons are built alike as a rule, and each trial needs machines of its own. */
const MOST_ICONS = 8;

/** Compares each morph with the one that a single trigger plays. */
export function findDoubledMorphs(
  icons: readonly Finding[],
  start: () => ControlledPlayer,
): DoubledMorph[] {
  const pairs = icons.slice(0, MOST_ICONS).flatMap((from, at) => {
    const to = icons[at + 1];
    return to ? { from, to } : [];
  });
  return pairs.flatMap(({ from, to }) => {
    const { id, value } = to.member;
    const fromRest = (change: (player: ControlledPlayer) => void) =>
      start().use((player) => {
        player.controller.show(from.member.value);
        player.finish();
        const ambient = new Set(player.during(() => player.rest()));
        const trace = player.during(() => {
          change(player);
          player.finish();
        });
        return trace.filter((state) => !ambient.has(state));
      });
    const single = fromRest((player) => {
      player.inputs.set("IconIndex", value);
      player.inputs.fire("ClickTrigger");
    });
    const isOwn = (state: Entered) => to.reach.has(state) && !from.reach.has(state);
    const allowed = (state: Entered) => (isOwn(state) ? 1 : Math.max(1, countOf(state, single)));
    return [true, false].flatMap((stateChanges) => {
      const trace = fromRest((player) => {
        player.stateChanges = stateChanges;
        player.controller.show(value);
      });
      const again = trace.find(
        (state) => state !== UNNAMED && countOf(state, trace) > allowed(state),
      );
      return again && again !== UNNAMED ? { icon: id, state: again.name, stateChanges } : [];
    });
  });
}

const countOf = (state: Entered, trace: readonly Entered[]) =>
  trace.filter((each) => each === state).length;
