// What the rest of the runtime knows of stills. Their code comes only with a pack that has them.
import type { Choice, Pack } from "../../core/pack.js";
import type { Style } from "../../core/style.js";

/** An icon and its style. Without an icon, it is the hidden state. */
export interface Look<P extends Pack> extends Omit<Style<P>, "hover" | "hovered" | "inputs"> {
  icon?: Choice<P["icon"]> | null | undefined;
}

/** A look has no still if its icon could not be drawn, or one of its values is wrong. */
export interface Stills<P extends Pack> {
  has(look: Look<P>): boolean;
  /** The still as a `data:` URL. */
  url(look: Look<P>): string | undefined;
  /** Draws the still on a canvas, or clears the canvas if there is none. */
  paint(canvas: HTMLCanvasElement, look: Look<P>): void;
}

export function stillsOf<P extends Pack>(pack: P): Stills<P> | undefined {
  return (pack as { stills?: Stills<P> }).stills;
}
