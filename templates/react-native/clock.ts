import type { Controller, Machine } from "../core/controller.js";
import type { Pack } from "../core/pack.js";

/** How much later, in milliseconds, one call may reach the native side than another. */
const MARGIN = 100;

/**
 * Connects a controller to a machine that runs on another thread and reports no steps, with the
 * frames of the JavaScript thread as its clock. Gives a function that lets go.
 */
export function drive<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  machine: Machine,
): () => void {
  const { triggerIgnored, close, open } = pack.timing;
  // A trigger that is held for a whole cycle would start a second morph.
  const margin = Math.max(0, Math.min(MARGIN, (close + open - triggerIgnored) / 2));
  let isConnected = true;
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
    if (isConnected && controller.busy) frame ??= requestAnimationFrame(step);
    else last = undefined;
  }

  function release(): void {
    isConnected = false;
    if (frame !== undefined) cancelAnimationFrame(frame);
    controller.disconnect();
  }

  const relay: Machine = {
    setNumber(input, value) {
      if (!pack.inputs.includes(input) && !Object.hasOwn(pack.extraInputs, input)) return;
      if (input === "IconIndex") {
        uncounted = margin;
        last = undefined;
      }
      machine.setNumber(input, value);
    },
    setBoolean: machine.setBoolean,
    fire: (input) => machine.fire(input),
    wake: () => void (frame ??= requestAnimationFrame(step)),
  };
  try {
    controller.connect(relay);
  } catch (error) {
    // A file without the inputs would make each later call throw too.
    release();
    throw error;
  }
  return release;
}
