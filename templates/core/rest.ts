import type { Controller } from "./controller.js";
import type { Pack } from "./pack.js";

/** Only the last frame is seen, so a few long steps do, however slow the pack is. */
const STEPS = 8;

/**
 * Brings an icon to rest at once. The generator draws stills this way, so an icon that takes over
 * from one is at the very same moment of any animation that loops.
 */
export function skipToRest<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  advanceMachine: (seconds: number) => void,
): void {
  const { close, open, style } = pack.timing;
  const step = Math.max(close + open, style, 400) / STEPS;
  while (controller.busy) {
    advanceMachine(step / 1000);
    controller.advance(step);
  }
}
