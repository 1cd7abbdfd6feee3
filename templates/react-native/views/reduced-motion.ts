import { useSyncExternalStore } from "react";
import { AccessibilityInfo } from "react-native";

const listeners = new Set<() => void>();
let isReduced = false;
let isWatching = false;

function note(value: boolean): void {
  isReduced = value;
  for (const listener of listeners) listener();
}

/** All icons share one listener, which stays so that a later icon knows the setting at once. */
function subscribe(listener: () => void): () => void {
  if (!isWatching) {
    isWatching = true;
    AccessibilityInfo.addEventListener("reduceMotionChanged", note);
    // The system answers later. If it cannot, motion stays on.
    AccessibilityInfo.isReduceMotionEnabled().then(note, () => {});
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Whether "Reduce Motion" on iOS, or "Remove animations" on Android, is on. */
export const useReducedMotion = (): boolean =>
  useSyncExternalStore(
    subscribe,
    () => isReduced,
    () => false,
  );
