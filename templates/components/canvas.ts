// The attributes of a component's canvas. They depend on props alone, so a server can render them.

export interface Aria {
  role?: "img";
  "aria-label"?: string | undefined;
  "aria-hidden"?: true;
}

/** A canvas with a name is an image. One without is hidden from screen readers. */
export function aria(label: string | undefined, attributes: object): Aria {
  const given = attributes as Record<string, unknown>;
  return label || given["aria-label"] || given["aria-labelledby"]
    ? { role: "img", "aria-label": label }
    : { "aria-hidden": true };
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
    : { contain: "size", containIntrinsicSize: "48px", aspectRatio: "1" };
}
