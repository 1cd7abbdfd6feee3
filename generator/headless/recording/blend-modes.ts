// Blend modes need an inline style in SVG, and Safari and React Native lack them. So a recording
// has an ordinary translucent paint in the place of each, which tints what is under it about alike.
import type { Color, Paint } from "../../../templates/web/stills/artwork.js";
import type { Color as Channels } from "../record.js";
import { channelsOf, toColor } from "../shapes.js";

/** For one channel, from 0 to 1. */
type Blend = (under: number, over: number) => number;

const screen: Blend = (under, over) => under + over - under * over;
const hardLight: Blend = (under, over) =>
  over <= 0.5 ? 2 * under * over : screen(under, 2 * over - 1);

function softLight(under: number, over: number): number {
  if (over <= 0.5) return under - (1 - 2 * over) * under * (1 - under);
  const lifted = under <= 0.25 ? ((16 * under - 12) * under + 4) * under : Math.sqrt(under);
  return under + (2 * over - 1) * (lifted - under);
}

/** As CSS defines them. The four that mix channels, such as `hue`, are not here. */
export const BLEND_MODES: Readonly<Record<string, Blend>> = {
  multiply: (under, over) => under * over,
  screen,
  overlay: (under, over) => hardLight(over, under),
  darken: Math.min,
  lighten: Math.max,
  "color-dodge": (under, over) => under && Math.min(1, under / (1 - over)),
  "color-burn": (under, over) => (under === 1 ? 1 : 1 - Math.min(1, (1 - under) / over)),
  "hard-light": hardLight,
  "soft-light": softLight,
  difference: (under, over) => Math.abs(under - over),
  exclusion: (under, over) => under + over - 2 * under * over,
};

const mean = (numbers: readonly number[]) =>
  numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
const clamp = (number: number, most: number) => Math.min(most, Math.max(0, number));
const RGB = [0, 1, 2] as const;

/** The translucent colour that best turns each first colour into its second, by least squares. */
export function fitTint(
  pairs: readonly (readonly [under: Channels, result: Channels])[],
): Channels {
  const unders = RGB.map((channel) => mean(pairs.map(([under]) => under[channel])));
  const results = RGB.map((channel) => mean(pairs.map(([, result]) => result[channel])));
  let [together, alone] = [0, 0];
  for (const [under, result] of pairs) {
    for (const channel of RGB) {
      const offset = under[channel] - (unders[channel] ?? 0);
      together += offset * (result[channel] - (results[channel] ?? 0));
      alone += offset * offset;
    }
  }
  const opacity = clamp(1 - together / (alone || 1), 1);
  const channel = (at: number) =>
    clamp(((results[at] ?? 0) - (1 - opacity) * (unders[at] ?? 0)) / (opacity || 1), 255);
  return [channel(0), channel(1), channel(2), opacity];
}

/** An icon can have any colour, so the tint is fitted over all greys. */
const GREYS = Array.from({ length: 9 }, (_, at) => at / 8);

function tintFor(blend: Blend, over: Channels): Color {
  const [red, green, blue, opacity] = fitTint(
    GREYS.map((grey) => {
      const result = (at: number) => 255 * blend(grey, (over[at] ?? 0) / 255);
      return [
        [255 * grey, 255 * grey, 255 * grey, 1],
        [result(0), result(1), result(2), 1],
      ];
    }),
  );
  return toColor([red, green, blue, opacity * over[3]]);
}

export function withoutBlendMode(paint: Paint, mode: string | undefined): Paint {
  const blend = BLEND_MODES[mode ?? ""];
  if (!blend) return paint;
  if (!("stops" in paint)) return tintFor(blend, channelsOf(paint));
  // Between two different colours a tint does not change evenly, so it gets a stop in the middle.
  const stops = paint.stops.flatMap(([offset, color], at): [number, Color][] => {
    const own = channelsOf(color);
    const [nextOffset, next = color] = paint.stops[at + 1] ?? [];
    const stop: [number, Color] = [offset, tintFor(blend, own)];
    if (nextOffset === undefined || next[0] === color[0]) return [stop];
    const middle = (at: number) => mean([own[at] ?? 0, channelsOf(next)[at] ?? 0]);
    const between = tintFor(blend, [middle(0), middle(1), middle(2), middle(3)]);
    return [stop, [mean([offset, nextOffset]), between]];
  });
  // A stop that changes nothing has no colour of its own, and must not lend black to its neighbours.
  const [, [strongest] = ["#000000"]] = stops.find(([, [, opacity]]) => opacity > 0) ?? [];
  return {
    ...paint,
    stops: stops.map(([offset, color]) => [offset, color[1] > 0 ? color : [strongest, 0]]),
  };
}
