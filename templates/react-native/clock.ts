import type { Controller, Machine } from "../core/controller.js";
import type { Pack } from "../core/pack.js";

/** How much later, in milliseconds, one call may reach the native side than another. */
const MARGIN = 100;

/**
 * Connects a controller to a machine that runs on another thread and reports no steps, with the
 * frames of the JavaScript thread as its clock. Gives a function that stops the clock and the calls.
 */
export function drive<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  machine: Machine,
): () => void {
  const { triggerIgnored, close, open } = pack.timing;
  // A trigger that is held for a whole cycle would start a second morph.
  const margin = Math.max(0, Math.min(MARGIN, (close + open - triggerIgnored) / 2));
  let isRunning = true;
  let uncounted = 0;
  let last: number | undefined;
  let frame: number | undefined;

  function step(now: number): void {
    frame = undefined;
    const passed = now - (last ?? now);
    const skipped = Math.min(uncounted, passed);
    last = now;
    uncounted -= skipped;
    controller.advance(passed - skipped);
    if (controller.busy) relay.wake?.();
    else last = undefined;
  }

  function stop(): void {
    isRunning = false;
    if (frame !== undefined) cancelAnimationFrame(frame);
  }

  const relay: Machine = {
    setNumber(input, value) {
      if (!pack.inputs.includes(input) && !Object.hasOwn(pack.extraInputs, input)) return;
      if (input === "IconIndex") {
        uncounted = margin;
        last = undefined;
      }
      if (isRunning) machine.setNumber(input, value);
    },
    setBoolean: (input, value) => void (isRunning && machine.setBoolean?.(input, value)),
    fire: (input) => void (isRunning && machine.fire(input)),
    wake() {
      if (!isRunning) return;
      // At every frame, since a late report that the machine has settled would stop it again.
      machine.wake?.();
      frame ??= requestAnimationFrame(step);
    },
  };
  try {
    controller.connect(relay);
  } catch (error) {
    // A file without the inputs would make each later call throw too.
    stop();
    controller.disconnect();
    throw error;
  }
  return stop;
}
