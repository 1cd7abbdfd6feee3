// Keeps track of a canvas and its surroundings. Each watcher stops when its signal aborts.
import { watchAttributes } from "./markup.js";

/** False under jsdom and happy-dom, where a unit test wants the element and nothing else. */
export const canDraw = (): boolean => typeof Path2D !== "undefined";

export function observe(
  observer: IntersectionObserver | ResizeObserver,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
): void {
  observer.observe(canvas);
  signal.addEventListener("abort", () => observer.disconnect());
}

/** Reports whether the canvas is within `margin` pixels of being seen. */
export function watchViewport(
  canvas: HTMLCanvasElement,
  margin: number,
  signal: AbortSignal,
  report: (inside: boolean) => void,
): void {
  // `scrollMargin` does for scrolling boxes what `rootMargin` does for the page.
  const margins = { rootMargin: `${margin}px`, scrollMargin: `${margin}px` };
  // Moving the canvas in the DOM queues several entries, and only the last one still holds.
  const onEntries = (entries: IntersectionObserverEntry[]) =>
    report(entries.at(-1)?.isIntersecting ?? false);
  observe(new IntersectionObserver(onEntries, margins), canvas, signal);
}

/** Reports whether a media query matches, now and whenever that changes. */
export function watchMedia(
  query: string,
  signal: AbortSignal,
  report: (matches: boolean) => void,
): void {
  const media = matchMedia(query);
  media.addEventListener("change", () => report(media.matches), { signal });
  report(media.matches);
}

/** Names a canvas or an `<svg>` for screen readers, or hides it from them. */
export function labelCanvas(canvas: HTMLElement | SVGElement, label: string | undefined): void {
  setAttribute(canvas, "role", label ? "img" : undefined);
  setAttribute(canvas, "aria-label", label);
  setAttribute(canvas, "aria-hidden", label || canvas.tabIndex >= 0 ? undefined : "true");
}

/** Rive makes a canvas focusable if its artboard takes focus, and what has focus must not be hidden. */
export function exposeWhenFocusable(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  function check(): void {
    if (canvas.tabIndex >= 0) canvas.removeAttribute("aria-hidden");
  }
  watchAttributes(canvas, ["tabindex", "aria-hidden"], signal, check);
  check();
}

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}
