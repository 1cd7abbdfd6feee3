// A picture cannot know the editor's theme, so it has to read on both kinds.
import { colorsOf, type Shape } from "../../../templates/web/stills/artwork.js";
import type { Member, Pack } from "../../model/types.js";
import { channelsOf } from "../shapes.js";
import type { Seen } from "../simplify.js";

/** The backgrounds of hovers in VS Code's default themes. */
export const THEMES = { light: "#f8f8f8", dark: "#202020" } as const;

export type Theme = keyof typeof THEMES;

/** What WCAG asks of graphics. */
const ENOUGH = 3;

/** Relative luminance, as WCAG defines it. */
function hexLuminance(hex: string): number {
  const [red, green, blue] = channelsOf([hex, 1]);
  const linear = (channel: number) =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function contrast(ink: number, theme: Theme): number {
  const ratio = (ink + 0.05) / (hexLuminance(THEMES[theme]) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const worstContrast = (ink: number) => Math.min(contrast(ink, "light"), contrast(ink, "dark"));

function themeFor(ink: number, enough: number): Theme | undefined {
  if (worstContrast(ink) >= enough) return undefined;
  return contrast(ink, "light") > contrast(ink, "dark") ? "light" : "dark";
}

/** The pack's first colour, unless that fails on one of the themes and another reads on both. */
export function legibleColor({ color: { members } }: Pack): Member | undefined {
  const score = ({ color }: Member) => (color ? worstContrast(hexLuminance(color)) : 0);
  const legible = members.filter((member) => score(member) >= ENOUGH);
  if (legible[0] === members[0]) return members[0];
  return legible.sort((one, other) => score(other) - score(one))[0] ?? members[0];
}

/** A colour for an example: one that reads on both themes, or else the darkest. */
export function colorForWhite(pack: Pack): Member | undefined {
  const onLight = (member?: Member) =>
    member?.color ? contrast(hexLuminance(member.color), "light") : 0;
  const legible = legibleColor(pack);
  if (onLight(legible) >= ENOUGH) return legible;
  return pack.color.members.toSorted((one, other) => onLight(other) - onLight(one))[0];
}

/** The one theme on which a `#rrggbb` colour has this much contrast, or undefined if both do. */
export const themeForColor = (hex: string, enough: number): Theme | undefined =>
  themeFor(hexLuminance(hex), enough);

/** The one theme on which a drawing reads, by its average ink, or undefined if it reads on both. */
export function themeForShapes(shapes: readonly (Shape & Seen)[]): Theme | undefined {
  let [sum, total] = [0, 0];
  for (const { paint, area } of shapes) {
    const colors = colorsOf(paint);
    for (const [hex, opacity] of colors) {
      const weight = (area * opacity) / colors.length;
      sum += weight * hexLuminance(hex);
      total += weight;
    }
  }
  return themeFor(sum / total, ENOUGH);
}
