// Checks on this pack that the last `show` wins, whenever it is called.
import type { ValueSet } from "../../model/types.js";
import type { Layer } from "../../read/riv/document.js";
import { arrives, constant, type Finding, type StateSet } from "./judge.js";
import { FRAME, type ControlledPlayer } from "./controlled-player.js";
import type { LostMorph, Verification } from "./types.js";

/** A morph that has not begun or ended after a minute never will. */
const MOST_FRAMES = 3600;
/** A sweep tries every frame of a morph, or this many of a slow one. */
const MOST_DELAYS = 60;

/** A call of `show(to)` while the machine is still busy. */
interface Trial {
  readonly from: Finding;
  readonly to: Finding;
  readonly stateChanges: boolean;
  /** Makes the machine busy, from rest on `from`. Says what it did, and the icon now on its way. */
  disturb(player: ControlledPlayer): { after: string; passing: Finding };
}

/** @param icons Those that have passed, so that a loss can only be the timing's fault. */
export function interruptMorphs(
  set: ValueSet,
  icons: readonly Finding[],
  layers: readonly Layer[],
  start: () => ControlledPlayer,
): Omit<Verification["morphs"], "doubled"> {
  const [first, second] = icons;
  if (!first || !second) return { tried: 0, lost: [] };
  const call = ({ member }: Finding) => `show(${constant(set, member)})`;
  const around = (index: number) => icons[index % icons.length] ?? first;

  // Every icon is interrupted as it begins to open, when the machine ignores triggers for longest.
  const trials = icons.map((_, index): Trial => {
    // Stepping backwards, each trial starts on the icon that the one before ended on.
    const at = icons.length - index;
    const [from, passing, to] = [around(at + 1), around(at + 2), around(at)];
    const isOpening = (player: ControlledPlayer, since: number) =>
      player.trace.slice(since).some((state) => passing.reach.has(state) && !from.reach.has(state));
    return {
      from,
      to: to === passing ? from : to,
      stateChanges: false,
      disturb(player) {
        const since = player.trace.length;
        player.controller.show(passing.member.value);
        for (let frames = 0; frames < MOST_FRAMES && !isOpening(player, since); frames++)
          player.frame();
        return { after: `as ${constant(set, passing.member)} began to open`, passing };
      },
    };
  });

  // Between two icons, every moment is tried, after each thing that can start a morph.
  const length = start().use((player) => framesOfMorph(player, first, second));
  const causes: [string, Finding, Finding, (player: ControlledPlayer) => void][] = [
    [call(second), second, first, (player) => player.controller.show(second.member.value)],
    ["hide()", second, first, (player) => player.controller.hide()],
    ["a click", first, second, (player) => player.inputs.fire("ClickTrigger")],
  ];
  for (const stateChanges of [true, false]) {
    for (const [cause, passing, to, begin] of causes) {
      for (let delay = 1; delay <= length; delay += Math.ceil(length / MOST_DELAYS)) {
        const disturb = (player: ControlledPlayer) => {
          begin(player);
          for (let frames = 0; frames < delay; frames++) player.frame();
          return { after: `${Math.round(delay * FRAME)} ms after ${cause}`, passing };
        };
        trials.push({ from: first, to, stateChanges, disturb });
      }
    }
  }

  const ofIcons = statesOfIconLayers(layers, icons);
  const tried = trials.length;
  const lost: LostMorph[] = [];
  // After a loss the controller and the machine disagree, so the trials go on with new ones.
  while (trials.length > 0) {
    start().use((player) => {
      for (let trial = trials.shift(); trial; trial = trials.shift()) {
        const after = runTrial(player, trial, ofIcons);
        if (after === undefined) continue;
        const { to, stateChanges } = trial;
        return void lost.push({ icon: to.member.id, after, stateChanges });
      }
    });
  }
  return { tried, lost };
}

/** The states of the layers that tell icons apart. Another layer may play the morph, and prove nothing. */
function statesOfIconLayers(layers: readonly Layer[], icons: readonly Finding[]): StateSet {
  const own = new Set(
    icons
      .flatMap(({ reach }) => [...reach])
      .filter((state) => !icons.every(({ reach }) => reach.has(state))),
  );
  const byLayer = layers.map(({ states }) => states.flatMap(({ animation }) => animation ?? []));
  return new Set(byLayer.filter((states) => states.some((state) => own.has(state))).flat());
}

/** What came before the call, if the call was lost. */
function runTrial(
  player: ControlledPlayer,
  { from, to, stateChanges, disturb }: Trial,
  ofIcons: StateSet,
): string | undefined {
  if (player.controller.icon !== from.member.value) {
    player.controller.show(from.member.value);
    player.finish();
  }
  player.stateChanges = stateChanges;
  const since = player.trace.length;
  const { after, passing } = disturb(player);
  player.controller.show(to.member.value);
  player.finish();
  const trace = player.trace.slice(since).filter((state) => ofIcons.has(state));
  // A machine whose icons never moved is still on `from`.
  const wins = trace.length === 0 ? to === from : arrives(trace, passing.reach, to.reach);
  return wins ? undefined : after;
}

/** How long one morph keeps the machine changing state, by the runtime's account. */
function framesOfMorph(player: ControlledPlayer, from: Finding, to: Finding): number {
  player.controller.show(from.member.value);
  player.finish();
  player.controller.show(to.member.value);
  let last = 0;
  // A second without a change is not enough for a slow pack, so the wait grows with the morph.
  for (let frames = 1; frames < MOST_FRAMES; frames++) {
    const before = player.trace.length;
    player.frame();
    if (player.trace.slice(before).some((state) => to.reach.has(state))) last = frames;
    if (last > 0 && !player.controller.morphing && frames > 2 * last + 60) break;
  }
  return last + 2;
}
