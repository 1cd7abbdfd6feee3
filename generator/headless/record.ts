// Stands in for a browser's 2D canvas, and lists what Rive's renderer draws on it.
import type { Artboard } from "@rive-app/canvas-advanced";
import type { RiveCanvas } from "./runtime.js";
import { IDENTITY, multiply, scaleOf, transform } from "./geometry.js";
import type { Contour, Matrix, Point } from "./geometry.js";

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

export interface Gradient {
  readonly radial: boolean;
  /** The ends of a linear gradient, or the centre and a point on the rim of a radial one. */
  readonly from: Point;
  readonly to: Point;
  /** From the gradient's own coordinates to the canvas's. */
  readonly matrix: Matrix;
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
}

/** An area, in the canvas's coordinates. */
export interface Region {
  readonly contours: readonly Contour[];
  readonly evenOdd: boolean;
}

export interface Stroke {
  readonly width: number;
  readonly cap: string;
  readonly join: string;
}

/** One fill or stroke. */
export interface Mark extends Region {
  readonly paint: Color | Gradient;
  readonly stroke: Stroke | undefined;
  /** As CSS names it, or `source-over`. */
  readonly blend: string;
  readonly clips: readonly Region[];
}

export const colorsOf = ({ paint }: Mark): Color[] =>
  "stops" in paint ? paint.stops.map(({ color }) => color) : [paint];

class RecordedPath {
  readonly contours: Contour[] = [];

  moveTo(x: number, y: number): void {
    this.contours.push({ from: [x, y], segments: [], closed: false });
  }
  lineTo(x: number, y: number): void {
    this.open()?.segments.push({ to: [x, y] });
  }
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const first: Point = [x1, y1];
    this.open()?.segments.push({ controls: [first, [x2, y2]], to: [x, y] });
  }
  closePath(): void {
    const last = this.contours.at(-1);
    if (last) last.closed = true;
  }
  addPath(path: RecordedPath, { a, b, c, d, e, f }: DOMMatrix): void {
    this.contours.push(...transform(path.contours, [a, b, c, d, e, f]));
  }
  /** After a close, drawing goes on from where the closed contour began. */
  private open(): Contour | undefined {
    const last = this.contours.at(-1);
    if (last?.closed) this.moveTo(...last.from);
    return this.contours.at(-1);
  }
}

/** The globals that the renderer needs whenever an artboard is made, stepped or drawn. */
export const CANVAS_GLOBALS = { Path2D: RecordedPath, DOMMatrix: Object };

/** The renderer writes every colour as `rgba(r,g,b,a)`. */
function parseColor(css: string, opacity = 1): Color {
  const [red = 0, green = 0, blue = 0, alpha = 1] = css.slice(5, -1).split(",").map(Number);
  return [red, green, blue, alpha * opacity];
}

function makeGradient(radial: boolean, from: Point, to: Point) {
  const stops: [offset: number, css: string][] = [];
  const addColorStop = (offset: number, css: string) => stops.push([offset, css]);
  return { radial, from, to, stops, addColorStop };
}

type Style = string | ReturnType<typeof makeGradient>;

function makeContext(marks: Mark[]) {
  let state = { matrix: IDENTITY, clips: [] as readonly Region[] };
  const saved: (typeof state)[] = [];
  const region = (path: RecordedPath, rule?: string): Region => ({
    contours: transform(path.contours, state.matrix),
    evenOdd: rule === "evenodd",
  });

  function add(area: Region, style: Style, stroke?: Stroke): void {
    const { globalAlpha, globalCompositeOperation: blend } = context;
    const paint: Mark["paint"] =
      typeof style === "string"
        ? parseColor(style, globalAlpha)
        : {
            radial: style.radial,
            from: style.from,
            to: style.to,
            matrix: state.matrix,
            stops: style.stops
              .map(([offset, css]) => ({ offset, color: parseColor(css, globalAlpha) }))
              .sort((one, other) => one.offset - other.offset),
          };
    marks.push({ ...area, paint, stroke, blend, clips: state.clips });
  }

  const context = {
    globalAlpha: 1,
    globalCompositeOperation: "source-over",
    fillStyle: "" as Style,
    strokeStyle: "" as Style,
    lineWidth: 1,
    lineCap: "butt",
    lineJoin: "miter",
    clearRect: () => void (marks.length = 0),
    save: () => void saved.push(state),
    restore: () => void (state = saved.pop() ?? state),
    transform(...matrix: [...Matrix]): void {
      state = { ...state, matrix: multiply(state.matrix, matrix) };
    },
    clip(path: RecordedPath, rule: string): void {
      state = { ...state, clips: [...state.clips, region(path, rule)] };
    },
    createLinearGradient: (x1: number, y1: number, x2: number, y2: number) =>
      makeGradient(false, [x1, y1], [x2, y2]),
    createRadialGradient: (...[x, y, , , , radius]: Matrix) =>
      makeGradient(true, [x, y], [x + radius, y]),
    fill(path: RecordedPath, rule: string): void {
      add(region(path, rule), context.fillStyle);
    },
    stroke(path: RecordedPath): void {
      const { lineWidth, lineCap: cap, lineJoin: join, strokeStyle } = context;
      add(region(path), strokeStyle, { width: lineWidth * scaleOf(state.matrix), cap, join });
    },
  };
  return context;
}

/** Draws the artboard as it stands, fitted into a frame. `CANVAS_GLOBALS` must be in place. */
export function record(
  rive: RiveCanvas,
  artboard: Artboard,
  { width, height }: { width: number; height: number },
): Mark[] {
  const marks: Mark[] = [];
  const context = makeContext(marks);
  const canvas = { width, height, getContext: () => context };
  const renderer = rive.makeRenderer(canvas as unknown as HTMLCanvasElement);
  try {
    renderer.clear();
    const frame = { minX: 0, minY: 0, maxX: width, maxY: height };
    renderer.align(rive.Fit.contain, rive.Alignment.center, frame, artboard.bounds);
    artboard.draw(renderer);
    // The renderer queues its calls until the frame ends.
    rive.resolveAnimationFrame();
  } finally {
    renderer.delete();
  }
  return marks;
}
