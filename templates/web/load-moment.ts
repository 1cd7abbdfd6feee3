import { controlOf } from "./parent-control.js";

/**
 * When Rive and the pack are fetched, once an icon is near the viewport: at once, when the page has
 * loaded and the browser is idle, or on the first pointer, focus or change of icon.
 */
export type LoadMoment = "visible" | "idle" | "interaction";

export const LOAD_MOMENTS: readonly LoadMoment[] = ["visible", "idle", "interaction"];

export function whenIdle(go: () => void): void {
  // Safari has no idle callback.
  if (typeof requestIdleCallback === "function") requestIdleCallback(go);
  else setTimeout(go, 50);
}

function whenLoadedAndIdle(signal: AbortSignal, go: () => void): void {
  if (document.readyState === "complete") whenIdle(go);
  else addEventListener("load", () => whenIdle(go), { signal });
}

function whenTouched(canvas: HTMLCanvasElement, signal: AbortSignal, go: () => void): void {
  const control = controlOf(canvas);
  if (control.matches(":focus-within")) return go();
  for (const type of ["pointerover", "pointerdown", "focusin"]) {
    control.addEventListener(type, go, { signal, once: true, passive: true });
  }
}

/** Calls `go` when the moment has come, perhaps more than once. */
export function awaitMoment(
  moment: LoadMoment,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
  go: () => void,
): void {
  if (moment === "idle") whenLoadedAndIdle(signal, go);
  else if (moment === "interaction") whenTouched(canvas, signal, go);
  else go();
}
