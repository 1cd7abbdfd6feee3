// Paints two drawings on a grid, and measures how far they differ.
import { mix } from "../../../templates/svg/clip.js";
import { isVisible, type Paint, type Shape } from "../../../templates/web/stills/artwork.js";
import { GRID, intersect } from "../cover.js";
import { multiply, type Matrix } from "../geometry.js";
import type { Color as Channels } from "../record.js";
import { channelsOf } from "../shapes.js";
import { coversOf } from "../simplify.js";
import { BLEND_MODES } from "./blend-modes.js";

/** For each point: red, green and blue times the opacity, then the opacity, all from 0 to 1. */
export type Pixels = Float32Array;

/** Gives a paint's colour at each place on the grid. */
function shaderOf(paint: Paint, view: Matrix): (x: number, y: number) => Channels {
  if (!("stops" in paint)) {
    const channels = channelsOf(paint);
    return () => channels;
  }
  const [a, b, c, d, e, f] = multiply(view, paint.matrix);
  const [x1, y1, x2, y2] = paint.points;
  const [dx, dy] = [x2 - x1, y2 - y1];
  const offsets = paint.stops.map(([offset]) => offset);
  const colors = paint.stops.map(([, color]) => channelsOf(color));
  return (x, y) => {
    const u = (d * (x - e) - c * (y - f)) / (a * d - b * c) - x1;
    const v = (a * (y - f) - b * (x - e)) / (a * d - b * c) - y1;
    const offset = paint.radial
      ? Math.sqrt(u * u + v * v) / dx
      : (u * dx + v * dy) / (dx * dx + dy * dy);
    const next = offsets.findIndex((each) => each > offset);
    const [from, to = [0, 0, 0, 0]] = [colors[next - 1], colors.at(next)];
    if (!from) return to;
    const [start = 0, end = 1] = [offsets[next - 1], offsets[next]];
    const share = (offset - start) / (end - start);
    const channel = (at: 0 | 1 | 2 | 3) => mix(from[at], to[at], share);
    return [channel(0), channel(1), channel(2), channel(3)];
  };
}

/** @param size The longer side of the drawing, in its own units. */
export function paintPixels(shapes: readonly Shape[], size: number): Pixels {
  const pixels = new Float32Array(GRID * GRID * 4);
  // The grid is turned a little. A level edge would otherwise cross a whole row of points at once.
  const [along, across] = [(0.9 * GRID) / size, (0.09 * GRID) / size];
  const view: Matrix = [along, across, -across, along, 0.09 * GRID, 0];
  for (const shape of shapes.filter(isVisible)) {
    const cover = intersect(coversOf(shape, view));
    const [shade, blend] = [shaderOf(shape.paint, view), BLEND_MODES[shape.blend ?? ""]];
    for (let point = cover.indexOf(1); point >= 0; point = cover.indexOf(1, point + 1)) {
      const color = shade((point % GRID) + 0.5, Math.floor(point / GRID) + 0.5);
      const opacity = pixels[point * 4 + 3] ?? 0;
      for (let channel = 0; channel < 3; channel++) {
        const under = pixels[point * 4 + channel] ?? 0;
        const own = (color[channel] ?? 0) / 255;
        const over = blend && opacity ? mix(own, blend(under / opacity, own), opacity) : own;
        pixels[point * 4 + channel] = mix(under, over, color[3]);
      }
      pixels[point * 4 + 3] = mix(opacity, 1, color[3]);
    }
  }
  return pixels;
}

/** How many points are covered, with each counted by its opacity. */
export function inkOf(pixels: Pixels): number {
  let ink = 0;
  for (let at = 3; at < pixels.length; at += 4) ink += pixels[at] ?? 0;
  return ink;
}

/** How many points differ, with each counted by the channel in which it differs most. */
export function differenceOf(one: Pixels, other: Pixels): number {
  const gap = (at: number) => Math.abs((one[at] ?? 0) - (other[at] ?? 0));
  let sum = 0;
  for (let at = 0; at < one.length; at += 4) {
    sum += Math.max(gap(at), gap(at + 1), gap(at + 2), gap(at + 3));
  }
  return sum;
}
