// The attributes of a component's canvas. They depend on props alone, so a server can render them.

export interface Naming {
  readonly "aria-label"?: string | null | undefined;
  readonly "aria-labelledby"?: string | null | undefined;
}

export interface Aria {
  role?: "img";
  "aria-label"?: string | undefined;
  "aria-hidden"?: true;
}

/** A canvas with a name is an image. One without is hidden from screen readers. */
export function aria(label: string | undefined, attributes: Naming): Aria {
  return label || attributes["aria-label"] || attributes["aria-labelledby"]
    ? { role: "img", "aria-label": label }
    : { "aria-hidden": true };
}

/** Reads a bare number as pixels. */
export function cssLength(size: number | string | undefined): string | undefined {
  return Number(size) >= 0 ? `${size}px` : (size as string | undefined);
}

/**
 * An inline size would beat any class, so an icon with a class gets none unless it asks for one.
 * Containment then gives it a natural size, whatever the size of its drawing surface.
 */
export function iconStyle(
  size: number | string | undefined,
  className: unknown,
): Record<string, string> {
  const length = cssLength(size ?? (className ? size : 48));
  return length
    ? { width: length, height: length }
    : { contain: "size", containIntrinsicSize: "48px", aspectRatio: "1" };
}
