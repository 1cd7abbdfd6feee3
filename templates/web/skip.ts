import type { Controller } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { skipToRest } from "../core/rest.js";
import { internalsOf } from "./internals.js";
import type { Rive } from "./rive.js";

/**
 * Brings an instance to rest without drawing the frames on the way.
 *
 * @param reportsStates Whether Rive's listeners hear of the states that it passes. The controller is
 * one of them, and then needs fewer steps than the icon's still was drawn with.
 */
export function skipAhead<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  rive: Rive,
  { reportsStates }: { reportsStates: boolean },
): void {
  const { animator, eventManager } = internalsOf(rive);
  const [machine] = animator?.stateMachines ?? [];
  if (!machine?.advanceAndApply) return;
  skipToRest(pack, controller, (seconds) => {
    machine.advanceAndApply?.(seconds);
    const states = reportsStates ? machine.statesChanged : undefined;
    if (states?.length) eventManager?.fire({ type: "statechange", data: states });
  });
}
