// Draws a still on the icon's own canvas, which needs nothing of a content security policy.
import {
  pathOf,
  type Artwork,
  type Color,
  type Gradient,
  type Outline,
  type Shape,
} from "./artwork.js";

const ruleOf = ({ evenOdd }: Outline): CanvasFillRule => (evenOdd ? "evenodd" : "nonzero");

const toHex = ([css, opacity]: Color): string =>
  css +
  Math.round(opacity * 255)
    .toString(16)
    .padStart(2, "0");

function makeGradient(context: CanvasRenderingContext2D, paint: Gradient): CanvasGradient {
  const [x1, y1, x2, y2] = paint.points;
  const gradient = paint.radial
    ? context.createRadialGradient(x1, y1, 0, x1, y1, x2 - x1)
    : context.createLinearGradient(x1, y1, x2, y2);
  for (const [offset, color] of paint.stops) gradient.addColorStop(offset, toHex(color));
  return gradient;
}

function drawShape(context: CanvasRenderingContext2D, shape: Shape): void {
  const { outline, clips, paint, stroke, blend } = shape;
  for (const clip of clips) context.clip(new Path2D(pathOf(clip)), ruleOf(clip));
  if (blend) context.globalCompositeOperation = blend as GlobalCompositeOperation;

  // A canvas has one transform for a path and its gradient, so the path is taken to the gradient's.
  const matrix = new DOMMatrix("stops" in paint ? [...paint.matrix] : undefined);
  const path = new Path2D();
  path.addPath(new Path2D(pathOf(outline)), matrix.inverse());
  const { a, b, c, d, e, f } = matrix;
  context.transform(a, b, c, d, e, f);
  const ink = "stops" in paint ? makeGradient(context, paint) : toHex(paint);

  if (stroke) {
    context.strokeStyle = ink;
    context.lineWidth = stroke.width / Math.sqrt(Math.abs(a * d - b * c));
    context.lineCap = stroke.cap as CanvasLineCap;
    context.lineJoin = stroke.join as CanvasLineJoin;
    context.stroke(path);
  } else {
    context.fillStyle = ink;
    context.fill(path, ruleOf(outline));
  }
}

/** Fits the still into the middle of the canvas, as Rive does with the artboard. */
export function paintShapes(
  canvas: HTMLCanvasElement,
  artwork: Artwork,
  shapes: readonly Shape[],
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const { width, height } = canvas;
  const scale = Math.min(width / artwork.width, height / artwork.height);
  const [left, top] = [(width - artwork.width * scale) / 2, (height - artwork.height * scale) / 2];
  context.clearRect(0, 0, width, height);
  for (const shape of shapes) {
    context.save();
    context.setTransform(scale, 0, 0, scale, left, top);
    drawShape(context, shape);
    context.restore();
  }
}
