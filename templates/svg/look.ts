// From an app's options to the numbers that a recording is played with.
import { HIDDEN } from "../core/controller.js";
import { resolve, type Choice, type Pack } from "../core/pack.js";
import { numberFor, OFF_OR_ON, type Style } from "../core/style.js";
import { toDataUrl, toNodes, toSvg, type SvgNode } from "../web/stills/svg.js";
import { resolveColor, type CssColor } from "./color.js";
import { Player } from "./player.js";
import type { RecordedPack } from "./recording.js";
import type { Styles } from "./styles.js";

/** How an icon looks. A key that is set to `undefined` goes back to its default. */
export interface SvgStyle<P extends Pack> extends Omit<Style<P>, "color" | "inputs"> {
  /** One of the pack's colours, or a CSS colour. `currentColor`, the colour of the text, by default. */
  color?: Choice<P["color"]> | CssColor | undefined;
  /** Turns the hover effect off. At rest, an SVG icon costs nothing either way. */
  freeze?: boolean | undefined;
}

/** An icon and its style. Without an icon, it is the hidden state. */
export interface SvgLook<P extends Pack> extends Omit<SvgStyle<P>, "hover" | "hovered" | "freeze"> {
  icon?: Choice<P["icon"]> | null | undefined;
}

export const isOn = (name: string, given: unknown): boolean =>
  numberFor(name, OFF_OR_ON, given) === 1;

/** It throws if any part is wrong. */
export function stylesOf<P extends Pack>(pack: P, style: SvgStyle<P>): Styles {
  return {
    color: resolveColor(pack.color, style.color),
    background: numberFor("background", pack.background, style.background),
    gradient: isOn("gradient", style.gradient),
    disabled: isOn("disabled", style.disabled),
  };
}

export function playerFor<P extends RecordedPack>(pack: P, look: SvgLook<P>): Player {
  const icon = look.icon == null ? HIDDEN : resolve("icon", pack.icon, look.icon);
  return new Player(pack.recording, icon, stylesOf(pack, look));
}

/** A wrong value is reported once the icon is mounted. It must not fail a server's whole page. */
function shapesAtRest<P extends RecordedPack>(pack: P, look: SvgLook<P>) {
  try {
    return playerFor(pack, look).shapes();
  } catch {
    return undefined;
  }
}

/** The elements in an icon's `<svg>` before any script has run. */
export function firstNodes<P extends RecordedPack>(
  pack: P,
  look: SvgLook<P>,
  id: string,
): SvgNode[] {
  // Two apps in one page count their ids alike. With the look in it, an id that repeats does no harm.
  const parts = ["omnifx", pack.name, id, look.icon, look.color, look.disabled, ""];
  return toNodes(shapesAtRest(pack, look) ?? [], parts.join("-").replace(/[^\w-]/g, ""));
}

export function stillUrlOf<P extends RecordedPack>(pack: P, look: SvgLook<P>): string | undefined {
  const shapes = shapesAtRest(pack, look);
  return shapes && toDataUrl(toSvg(pack.recording, shapes));
}
