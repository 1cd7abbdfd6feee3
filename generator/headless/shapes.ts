// From what the renderer drew to shapes, rounded as they are stored.
import {
  countOf,
  type Color,
  type Outline,
  type Paint,
  type Shape,
} from "../../templates/web/stills/artwork.js";
import type { Color as Channels, Mark, Region } from "./record.js";

/** Adding 0 turns -0 into 0, so that equal drawings compare as equal. */
export const rounded = (value: number, digits = 0): number => Number(value.toFixed(digits)) + 0;

export function toColor([red, green, blue, alpha]: Channels): Color {
  const bytes = [red, green, blue].map((each) => Math.round(each).toString(16).padStart(2, "0"));
  return [`#${bytes.join("")}`, rounded(alpha, 3)];
}

export function channelsOf([hex, opacity]: Color): Channels {
  const channel = (at: number) => parseInt(hex.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5), opacity];
}

function toPaint(paint: Mark["paint"]): Paint {
  if (!("stops" in paint)) return toColor(paint);
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = [...paint.from, ...paint.to].map((each) =>
    rounded(each, 2),
  );
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = paint.matrix.map((each) => rounded(each, 3));
  return {
    radial: paint.radial,
    points: [x1, y1, x2, y2],
    matrix: [a, b, c, d, e, f],
    stops: paint.stops.map(({ offset, color }) => [rounded(offset, 3), toColor(color)]),
  };
}

/** The commands of a region's outline, and the place of each point. */
export function placesOf({ contours }: Region): { commands: string; places: number[] } {
  let commands = "";
  const places: number[] = [];
  for (const { from, segments, closed } of contours) {
    if (segments.length === 0) continue;
    commands += "M";
    places.push(...from);
    for (const { controls, to } of segments) {
      commands += controls ? "c" : "l";
      if (controls) places.push(...controls[0], ...controls[1]);
      places.push(...to);
    }
    if (closed) commands += "z";
  }
  return { commands, places };
}

/** The numbers of an outline: steps from the pen, which are shorter than places. */
export function toSteps(commands: string, places: readonly number[]): number[] {
  const steps: number[] = [];
  for (const command of commands) {
    const start = steps.length;
    for (let at = start; at < start + countOf(command); at++) {
      const pen = command === "M" ? 0 : (places[start - 2 + (at % 2)] ?? 0);
      steps.push((places[at] ?? 0) - pen);
    }
  }
  return steps;
}

/** It rounds the places and not the steps, so that the errors do not add up. */
export function toOutline(region: Region): Outline {
  const { commands, places } = placesOf(region);
  const numbers = toSteps(
    commands,
    places.map((each) => Math.round(each) + 0),
  );
  return { commands, numbers, ...(region.evenOdd && { evenOdd: true }) };
}

export const toShape = (mark: Mark): Shape => ({
  outline: toOutline(mark),
  clips: mark.clips.map(toOutline),
  paint: toPaint(mark.paint),
  stroke: mark.stroke && { ...mark.stroke, width: rounded(mark.stroke.width, 1) },
  blend: mark.blend === "source-over" ? undefined : mark.blend,
});
