import { watchMedia } from "./canvas.js";

/** Four sharp shadows, in the theme's colour for text. */
const OUTLINE =
  "drop-shadow(1px 0 CanvasText) drop-shadow(-1px 0 CanvasText) drop-shadow(0 1px CanvasText) drop-shadow(0 -1px CanvasText)";

/**
 * A high-contrast theme changes the page's colours and not those in a picture, so an icon may match
 * its background. An outline shows any icon on any theme, and keeps it apart from its own background.
 */
export function outlineInForcedColors(element: Element, signal: AbortSignal): void {
  // Unlike an inline style, an animation adds to the app's own filter, and no render removes it.
  let outline: Animation | undefined;
  watchMedia("(forced-colors:active)", signal, (isActive) => {
    outline?.cancel();
    if (!isActive) return;
    outline = element.animate({ filter: OUTLINE }, { fill: "forwards", composite: "add" });
    outline.persist();
  });
  signal.addEventListener("abort", () => outline?.cancel());
}
