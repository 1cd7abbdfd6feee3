import { tag, type Attributes } from "../../../templates/web/stills/svg.js";
import { SIZE } from "./cover.js";
import type { Contour, Point } from "../geometry.js";
import type { Color, Gradient, Mark, Region } from "../record.js";

/** The picture's width and height in a hover. */
const PIXELS = 64;

export const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

/** Relative steps between rounded points, so that the errors do not add up. */
export function pathData(contours: readonly Contour[]): string {
  let data = "";
  let previous = "";
  function write(command: string, origin: Point, points: readonly Point[]): void {
    const steps = points.flatMap(([x, y]) => [
      Math.round(x) - Math.round(origin[0]),
      Math.round(y) - Math.round(origin[1]),
    ]);
    // A first step of no length stays, since its caps draw a dot.
    if (command !== "M" && previous !== "M" && steps.every((step) => step === 0)) return;
    data += (command === previous ? " " : command) + steps.join(" ");
    previous = command;
  }
  for (const { from, segments, closed } of contours) {
    if (segments.length === 0) continue;
    write("M", [0, 0], [from]);
    let pen = from;
    for (const { controls, to } of segments) {
      write(controls ? "c" : "l", pen, [...(controls ?? []), to]);
      pen = to;
    }
    if (closed) data += "z";
  }
  return data.replaceAll(" -", "-");
}

function colorAttributes(name: string, opacityName: string, color: Color): Attributes {
  const hex = color.slice(0, 3).map((channel) => channel.toString(16).padStart(2, "0"));
  return { [name]: `#${hex.join("")}`, [opacityName]: color[3] < 1 && rounded(color[3], 2) };
}

function gradientTag({ radial, from, to, matrix, stops }: Gradient, id: string): string {
  const [x1 = 0, y1, x2 = 0, y2] = [...from, ...to].map((value) => rounded(value, 2));
  const attributes = {
    id,
    gradientUnits: "userSpaceOnUse",
    gradientTransform: `matrix(${matrix.map((value) => rounded(value, 3)).join(" ")})`,
    ...(radial ? { cx: x1, cy: y1, r: rounded(x2 - x1, 2) } : { x1, y1, x2, y2 }),
  };
  const children = stops.map(({ offset, color }) =>
    tag("stop", {
      offset: rounded(offset, 2),
      ...colorAttributes("stop-color", "stop-opacity", color),
    }),
  );
  return tag(radial ? "radialGradient" : "linearGradient", attributes, children.join(""));
}

/** @param plate The colour of a rounded square to put behind the marks. */
export function toSvg(marks: readonly Mark[], plate?: string): string {
  const ids = new Map<string, string>();
  let definitions = "";
  /** Defines each clip or gradient once, however many marks use it. */
  function refer(define: (id: string) => string): string {
    const key = define("");
    let id = ids.get(key);
    if (id === undefined) {
      ids.set(key, (id = `d${ids.size}`));
      definitions += define(id);
    }
    return `url(#${id})`;
  }
  function referToClip({ contours, evenOdd }: Region): string {
    const path = tag("path", { d: pathData(contours), "clip-rule": evenOdd && "evenodd" });
    return refer((id) => tag("clipPath", { id }, path));
  }

  function markTag({ contours, evenOdd, paint, stroke, clips, blend }: Mark): string {
    const role = stroke ? "stroke" : "fill";
    let text = tag("path", {
      d: pathData(contours),
      ...("stops" in paint
        ? { [role]: refer((id) => gradientTag(paint, id)) }
        : colorAttributes(role, "opacity", paint)),
      "fill-rule": evenOdd && "evenodd",
      "stroke-width": stroke && rounded(stroke.width, 1),
      "stroke-linecap": stroke?.cap !== "butt" && stroke?.cap,
      "stroke-linejoin": stroke?.join !== "miter" && stroke?.join,
      // A canvas cuts off sharp corners later than SVG does.
      "stroke-miterlimit": stroke?.join === "miter" && 10,
    });
    for (const clip of clips) text = tag("g", { "clip-path": referToClip(clip) }, text);
    return blend === "source-over" ? text : tag("g", { style: `mix-blend-mode:${blend}` }, text);
  }

  const body = marks.map(markTag).join("");
  const behind = plate && tag("rect", { width: SIZE, height: SIZE, rx: SIZE / 8, fill: plate });
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: PIXELS,
    height: PIXELS,
    viewBox: `0 0 ${SIZE} ${SIZE}`,
    fill: "none",
  };
  return tag("svg", root, definitions + (behind ?? "") + body);
}
