import type { Controller } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import type { Rive } from "./rive.js";

/** What decides whether an icon needs frames. */
export interface Conditions {
  isVisible: boolean;
  isNear: boolean;
  isFrozen: boolean;
  prefersReducedMotion: boolean;
}

/**
 * Gives a function that plays or pauses an icon as its conditions now ask. Unlike `stopRendering`,
 * a pause stops Rive's clock and survives a resize.
 */
export function playWhenNeeded<P extends Pack>(
  rive: Rive,
  controller: Controller<P>,
  conditions: Readonly<Conditions>,
): () => void {
  /** A pause of the app's own is left alone. */
  let isPausedByUs = false;
  let wasStill = false;

  return () => {
    const isStill = conditions.isFrozen || conditions.prefersReducedMotion;
    // A click would start a cycle that a still icon might be frozen in the middle of.
    if (isStill) rive.removeRiveListeners();
    else if (wasStill) rive.setupRiveListeners();
    wasStill = isStill;

    const needsFrames = controller.busy ? conditions.isNear : conditions.isVisible && !isStill;
    if (needsFrames && isPausedByUs) {
      isPausedByUs = false;
      rive.play();
    } else if (!needsFrames && rive.isPlaying) {
      isPausedByUs = true;
      rive.pause();
    }
  };
}
