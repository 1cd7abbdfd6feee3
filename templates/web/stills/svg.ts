// The one place that turns shapes into SVG: for stills, for editors' pictures and for the SVG renderer.
import { camelCase } from "../letter-case.js";
import { pathOf, type Artwork, type Gradient, type Outline, type Shape } from "./artwork.js";

/** Each has its name in SVG, such as `fill-rule`. One that is `undefined` or `false` is left out. */
export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** An element, for whatever makes the real ones. */
export interface SvgNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly SvgNode[];
}

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

function svgNode(tag: string, given: Attributes, children: SvgNode[] = []): SvgNode {
  const attributes: Record<string, string | number> = {};
  for (const name in given) {
    const value = given[name];
    if (value !== undefined && value !== false) attributes[name] = value;
  }
  return { tag, attributes, children };
}

/** With `fillRule` for `fill-rule`, as React and React Native name them. */
export function camelCased(attributes: SvgNode["attributes"]): SvgNode["attributes"] {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [camelCase(name), value]),
  );
}

const opacityOf = (opacity: number) => opacity < 1 && Math.round(opacity * 1000) / 1000;

function gradientNode({ radial, points, matrix, stops }: Gradient, id: string): SvgNode {
  const [x1, y1, x2, y2] = points;
  const attributes = {
    id,
    gradientUnits: "userSpaceOnUse",
    gradientTransform: `matrix(${matrix.join(" ")})`,
    ...(radial ? { cx: x1, cy: y1, r: x2 - x1 } : { x1, y1, x2, y2 }),
  };
  const children = stops.map(([offset, [css, opacity]]) =>
    svgNode("stop", { offset, "stop-color": css, "stop-opacity": opacityOf(opacity) }),
  );
  return svgNode(radial ? "radialGradient" : "linearGradient", attributes, children);
}

/** @param idPrefix Starts the ids of gradients and clips, which must be unique in a page. */
export function toNodes(shapes: readonly Shape[], idPrefix: string): SvgNode[] {
  const definitions: SvgNode[] = [];
  const clipUrls = new Map<string, string>();

  function define(make: (id: string) => SvgNode): string {
    const id = idPrefix + definitions.length;
    definitions.push(make(id));
    return `url(#${id})`;
  }

  function clipUrl(clip: Outline): string {
    const path = svgNode("path", { d: pathOf(clip), "clip-rule": clip.evenOdd && "evenodd" });
    const key = JSON.stringify(path);
    const url = clipUrls.get(key) ?? define((id) => svgNode("clipPath", { id }, [path]));
    clipUrls.set(key, url);
    return url;
  }

  function shapeNode({ outline, clips, paint, stroke, blend }: Shape): SvgNode {
    const [ink, opacity] = "stops" in paint ? [define((id) => gradientNode(paint, id)), 1] : paint;
    let node = svgNode("path", {
      d: pathOf(outline),
      fill: stroke ? "none" : ink,
      "fill-opacity": !stroke && opacityOf(opacity),
      "fill-rule": outline.evenOdd && "evenodd",
      ...(stroke && {
        stroke: ink,
        "stroke-opacity": opacityOf(opacity),
        "stroke-width": stroke.width,
        "stroke-linecap": stroke.cap,
        "stroke-linejoin": stroke.join,
        // A canvas cuts off sharp corners later than SVG does.
        "stroke-miterlimit": stroke.join === "miter" && 10,
      }),
    });
    for (const clip of clips) node = svgNode("g", { "clip-path": clipUrl(clip) }, [node]);
    return blend ? svgNode("g", { style: `mix-blend-mode:${blend}` }, [node]) : node;
  }

  const body = shapes.map(shapeNode);
  return definitions.length > 0 ? [svgNode("defs", {}, definitions), ...body] : body;
}

const escape = (value: string | number) =>
  String(value).replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function toMarkup({ tag, attributes, children }: SvgNode): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const inside = children.map(toMarkup).join("");
  return `<${tag}${pairs.join("")}${inside ? `>${inside}</${tag}>` : "/>"}`;
}

type Box = Pick<Artwork, "width" | "height">;

export const viewBoxOf = ({ width, height }: Box): string => `0 0 ${width} ${height}`;

/** An SVG document. Its ids are its own, so it belongs in an image and not in a page. */
export function toSvg(box: Box, shapes: readonly Shape[], root: Attributes = {}): string {
  const attributes = { xmlns: SVG_NAMESPACE, ...root, viewBox: viewBoxOf(box) };
  return toMarkup(svgNode("svg", attributes, toNodes(shapes, "d")));
}

/** With parentheses encoded too, the URL can stand in CSS without quotes. */
export function toDataUrl(svg: string): string {
  const encoded = encodeURIComponent(svg).replaceAll("(", "%28").replaceAll(")", "%29");
  return `data:image/svg+xml,${encoded}`;
}
