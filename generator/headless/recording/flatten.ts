// Turns artwork as Rive draws it into what an inline SVG can draw cheaply, in any colour.
import { CSS_COLOR } from "../../../templates/svg/recording.js";
import {
  colorsOf,
  mapColors,
  NO_OUTLINE,
  paintOf,
  type Artwork,
  type Color,
  type IconArtwork,
  type Layer,
  type Layout,
  type Outline,
  type Paint,
  type PaintChoice,
  type Shape,
} from "../../../templates/web/stills/artwork.js";
import type { Pack } from "../../model/types.js";
import { Table, VARIANTS } from "../artwork/layout.js";
import { channelsOf, toColor } from "../shapes.js";
import { findSeen } from "../simplify.js";
import { fitTint, withoutBlendMode } from "./blend-modes.js";

const NO_PAINT: Color = ["#000000", 0];

/** The layers that show in any style, each with only the outlines that make its edge. */
function seenLayers(artwork: Artwork, { layout, slots }: IconArtwork, pack: Pack): Layer[] {
  const layers = artwork.layouts[layout] ?? [];
  const outlineIn = (slot: number) => artwork.outlines[slots[slot] ?? -1] ?? NO_OUTLINE;
  const byVariant = VARIANTS.map((variant) => {
    const style = { ...variant, color: pack.color.min, background: pack.background.max };
    const shapes = layers.map((layer): Shape => ({
      outline: outlineIn(layer.slot),
      clips: (layer.clips ?? []).map(outlineIn),
      paint: withoutBlendMode(paintOf(artwork, layer, style) ?? NO_PAINT, layer.blend),
      stroke: layer.stroke,
      blend: undefined,
    }));
    return findSeen(shapes, Math.max(artwork.width, artwork.height));
  });
  return layers.flatMap((layer, index) => {
    const edges = byVariant.map((seen) => seen[index]).find(Boolean)?.edges;
    const all = [layer.slot, ...(layer.clips ?? [])];
    const [slot, ...clips] = all.filter((_, at) => edges?.includes(at));
    return slot === undefined ? [] : { ...layer, slot, clips };
  });
}

/**
 * The paint of a layer for a CSS colour. Where the layer has the icon's own colour, that is
 * `currentColor`. Any other shade becomes a tint over the icon.
 *
 * @param inks The icon's own colour, for each of the pack's colours.
 */
function paintForCss(paints: readonly Paint[], inks: readonly Color[]): Paint {
  return mapColors(paints[0] ?? NO_PAINT, ([, opacity], at) => {
    const pairs = paints.map((paint, index) => {
      const [ink = NO_PAINT, shade = NO_PAINT] = [inks[index], colorsOf(paint)[at]];
      return [ink, shade] as const;
    });
    if (pairs.every(([ink, shade]) => ink[0] === shade[0])) return ["currentColor", opacity];
    const [red, green, blue, share] = fitTint(
      pairs.map(([ink, shade]) => [channelsOf(ink), channelsOf(shade)]),
    );
    return toColor([red, green, blue, share * opacity]);
  });
}

export function flatten(artwork: Artwork, pack: Pack): Artwork {
  const outlines = new Table<Outline>();
  const paints = new Table<Paint>();
  const layouts = new Table<Layout>();

  function flattenChoice(choice: PaintChoice, { blend }: Layer, inks: Color[]): PaintChoice {
    const paintAt = (index: number) => withoutBlendMode(artwork.paints[index] ?? NO_PAINT, blend);
    const renumber = (byValue: Readonly<Record<number, number>>) =>
      Object.fromEntries(
        Object.entries(byValue).map(([value, index]) => [value, paints.indexOf(paintAt(index))]),
      );
    const { always, byColor, byBackground } = choice;
    if (always !== undefined) return { always: paints.indexOf(paintAt(always)) };
    if (!byColor) return byBackground ? { byBackground: renumber(byBackground) } : {};
    const forCss = paints.indexOf(paintForCss(Object.values(byColor).map(paintAt), inks));
    return { byColor: { [CSS_COLOR]: forCss, ...renumber(byColor) } };
  }

  function flattenIcon(icon: IconArtwork): IconArtwork {
    const seen = seenLayers(artwork, icon, pack);
    // The icon's own colour is that of the rearmost layer that follows the pack's colours.
    const byColor = seen.map((layer) => layer.paints[0]?.byColor).find(Boolean) ?? {};
    const inks = Object.values(byColor).flatMap((index) =>
      colorsOf(artwork.paints[index] ?? NO_PAINT).slice(0, 1),
    );
    const slots = new Table<number>();
    const layout = seen.map((layer): Layer => ({
      slot: slots.indexOf(layer.slot),
      ...(layer.clips?.length && { clips: layer.clips.map((clip) => slots.indexOf(clip)) }),
      ...(layer.stroke && { stroke: layer.stroke }),
      paints: layer.paints.map((choice) => flattenChoice(choice, layer, inks)),
    }));
    const outlineIn = (slot: number) => artwork.outlines[icon.slots[slot] ?? -1] ?? NO_OUTLINE;
    return {
      layout: layouts.indexOf(layout),
      slots: slots.values.map((slot) => outlines.indexOf(outlineIn(slot))),
    };
  }

  const icons = Object.entries(artwork.icons).map(([value, icon]) => [value, flattenIcon(icon)]);
  return {
    width: artwork.width,
    height: artwork.height,
    outlines: outlines.values,
    paints: paints.values,
    layouts: layouts.values,
    icons: Object.fromEntries(icons) as Artwork["icons"],
  };
}
