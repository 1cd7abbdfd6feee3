// Holds the controller to another promise on this pack: one `show` plays one morph.
import type { Finding } from "./judge.js";
import { OPAQUE, type Entered } from "./player.js";
import type { Rig } from "./rig.js";
import type { DoubledMorph } from "./types.js";

/** Icons are built alike as a rule, and each trial needs machines of its own. */
const MOST_ICONS = 8;

/** Compares each morph with the one that a single trigger plays. */
export function findDoubles(icons: readonly Finding[], start: () => Rig): DoubledMorph[] {
  const pairs = icons.slice(0, MOST_ICONS).flatMap((from, at) => {
    const to = icons[at + 1];
    return to ? { from, to } : [];
  });
  return pairs.flatMap(({ from, to }) => {
    const { id, value } = to.member;
    const fromRest = (change: (rig: Rig) => void) =>
      start().use((rig) => {
        rig.controller.show(from.member.value);
        rig.finish();
        const ambient = new Set(rig.during(() => rig.rest()));
        const trace = rig.during(() => {
          change(rig);
          rig.finish();
        });
        return trace.filter((state) => !ambient.has(state));
      });
    const single = fromRest((rig) => {
      rig.set("IconIndex", value);
      rig.fire("ClickTrigger");
    });
    const isOwn = (state: Entered) => to.reach.has(state) && !from.reach.has(state);
    const allowed = (state: Entered) => (isOwn(state) ? 1 : Math.max(1, countOf(state, single)));
    return [true, false].flatMap((stateChanges) => {
      const trace = fromRest((rig) => {
        rig.stateChanges = stateChanges;
        rig.controller.show(value);
      });
      const again = trace.find(
        (state) => state !== OPAQUE && countOf(state, trace) > allowed(state),
      );
      return again && again !== OPAQUE ? { icon: id, state: again.name, stateChanges } : [];
    });
  });
}

const countOf = (state: Entered, trace: readonly Entered[]) =>
  trace.filter((each) => each === state).length;
