// The attributes of a component's canvas. They depend on props alone, so a server can render them.

const NATURAL_SIZE = "48px";

/** As `start`, but seldom written by an app, so that we know it for ours. */
const UNSTRETCHED = "self-start";

export interface Aria {
  role?: "img";
  "aria-label"?: string | undefined;
  "aria-hidden"?: true;
}

/** A canvas with a name is an image. One without is hidden from screen readers, unless it takes focus. */
export function aria(label: string | undefined, attributes: object): Aria {
  const given = attributes as Record<string, unknown>;
  if (label || given["aria-label"] || given["aria-labelledby"])
    return { role: "img", "aria-label": label };
  const isFocusable = Number(given["tabIndex"] ?? given["tabindex"]) >= 0;
  return isFocusable ? {} : { "aria-hidden": true };
}

/** Reads a bare number as pixels. */
export function cssLength(size: number | string): string {
  return size + (Number(size) ? "px" : "");
}

/**
 * An inline size would beat any class, so an icon with a class gets none unless it asks for one.
 * Containment then gives it a natural size, whatever the size of its drawing surface.
 */
export function iconStyle(
  size: number | string | undefined,
  className: unknown,
): Record<string, string> {
  const length = cssLength(size ?? (className ? "" : 48));
  return length
    ? { width: length, height: length }
    : { contain: "size", containIntrinsicSize: NATURAL_SIZE, aspectRatio: "1", flexShrink: "0" };
}

/**
 * A flex container stretches an item that has only a natural size. No inline style can stop that and
 * still give way to `align-items` and to the icon's class, so this looks at both.
 */
export function preventStretching(canvas: HTMLCanvasElement): void {
  const { style } = canvas;
  if (style.containIntrinsicSize !== NATURAL_SIZE) return;
  if (style.alignSelf === UNSTRETCHED) style.alignSelf = "";
  let parent = canvas.assignedSlot ?? canvas.parentElement;
  while (parent && getComputedStyle(parent).display === "contents") parent = parent.parentElement;
  if (!parent) return;
  const { display, alignItems } = getComputedStyle(parent);
  const isLeftOpen = alignItems === "normal" && getComputedStyle(canvas).alignSelf === "auto";
  if (display.endsWith("flex") && isLeftOpen) style.alignSelf = UNSTRETCHED;
}
