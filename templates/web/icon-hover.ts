import type { Controller } from "../core/controller.js";
import type { Pack } from "../core/pack.js";

interface Reasons {
  /** The option `hovered`. */
  byApp: boolean | undefined;
  byParent: boolean;
  /** A frozen icon would stop in the middle of the effect. */
  isFrozen: boolean | undefined;
}

/** Gives a function that notes a change in who asks for the hover effect, and tells the controller. */
export function trackHover<P extends Pack>(
  controller: Controller<P>,
): (changes: Partial<Reasons>) => void {
  const reasons: Reasons = { byApp: false, byParent: false, isFrozen: false };
  return (changes) => {
    const { byApp, byParent, isFrozen } = Object.assign(reasons, changes);
    controller.set({ hovered: (byApp || byParent) && !isFrozen });
  };
}
