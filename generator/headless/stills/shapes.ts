// From what the renderer drew to the shapes of a still, rounded as they are stored.
import type { Outline, Paint, Shape } from "../../../templates/web/stills/artwork.js";
import { pathData, rounded } from "../pictures/svg.js";
import { colorsOf, type Color, type Mark, type Region } from "../record.js";

function toHex([red, green, blue, alpha]: Color): string {
  const bytes = [red, green, blue, Math.round(alpha * 255)];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

function toPaint(paint: Mark["paint"]): Paint {
  if (!("stops" in paint)) return toHex(paint);
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = [...paint.from, ...paint.to].map((each) =>
    rounded(each, 2),
  );
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = paint.matrix.map((each) => rounded(each, 3));
  return {
    radial: paint.radial,
    points: [x1, y1, x2, y2],
    matrix: [a, b, c, d, e, f],
    stops: paint.stops.map(({ offset, color }) => [rounded(offset, 3), toHex(color)]),
  };
}

const toOutline = ({ contours, evenOdd }: Region): Outline => ({
  path: pathData(contours),
  ...(evenOdd && { evenOdd }),
});

export function toShapes(marks: readonly Mark[]): Shape[] {
  return marks
    .filter((mark) => colorsOf(mark).some(([, , , alpha]) => Math.round(alpha * 255) > 0))
    .map((mark) => ({
      outline: toOutline(mark),
      clips: mark.clips.map(toOutline),
      paint: toPaint(mark.paint),
      stroke: mark.stroke && { ...mark.stroke, width: rounded(mark.stroke.width, 1) },
      blend: mark.blend === "source-over" ? undefined : mark.blend,
    }))
    .filter(({ outline }) => outline.path !== "");
}
