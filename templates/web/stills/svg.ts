import type { Artwork, Gradient, Outline, Shape } from "./artwork.js";

export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** Every value is a number or a word of ours, so none needs escaping. */
export function tag(name: string, attributes: Attributes, children = ""): string {
  const pairs = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${String(value)}"`);
  return `<${name}${pairs.join("")}${children ? `>${children}</${name}>` : "/>"}`;
}

function gradientTag({ radial, points, matrix, stops }: Gradient, id: string): string {
  const [x1, y1, x2, y2] = points;
  const attributes = {
    id,
    gradientUnits: "userSpaceOnUse",
    gradientTransform: `matrix(${matrix.join(" ")})`,
    ...(radial ? { cx: x1, cy: y1, r: x2 - x1 } : { x1, y1, x2, y2 }),
  };
  const children = stops.map(([offset, color]) => tag("stop", { offset, "stop-color": color }));
  return tag(radial ? "radialGradient" : "linearGradient", attributes, children.join(""));
}

/** A still as an SVG document. Its ids are its own, so it belongs in an image and not in a page. */
export function toSvg({ width, height }: Artwork, shapes: readonly Shape[]): string {
  const ids = new Map<object, string>();
  const definitions: string[] = [];

  function refer(subject: object, define: (id: string) => string): string {
    const id = ids.get(subject) ?? `d${ids.size}`;
    if (!ids.has(subject)) definitions.push(define(id));
    ids.set(subject, id);
    return `url(#${id})`;
  }

  function referToClip(clip: Outline): string {
    const path = tag("path", { d: clip.path, "clip-rule": clip.evenOdd && "evenodd" });
    return refer(clip, (id) => tag("clipPath", { id }, path));
  }

  function shapeTag({ outline, clips, paint, stroke, blend }: Shape): string {
    const ink = typeof paint === "string" ? paint : refer(paint, (id) => gradientTag(paint, id));
    let text = tag("path", {
      d: outline.path,
      [stroke ? "stroke" : "fill"]: ink,
      "fill-rule": outline.evenOdd && "evenodd",
      "stroke-width": stroke?.width,
      "stroke-linecap": stroke?.cap,
      "stroke-linejoin": stroke?.join,
    });
    for (const clip of clips) text = tag("g", { "clip-path": referToClip(clip) }, text);
    return blend ? tag("g", { style: `mix-blend-mode:${blend}` }, text) : text;
  }

  const body = shapes.map(shapeTag).join("");
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    fill: "none",
    // A canvas cuts off sharp corners later than SVG does.
    "stroke-miterlimit": 10,
  };
  return tag("svg", root, definitions.join("") + body);
}
