export type Point = readonly [x: number, y: number];

export interface Vertex {
  readonly at: Point;
  readonly radius: number;
  /** The control points of the curves that arrive and leave. */
  before?: Point | undefined;
  after?: Point;
}

export interface Outline {
  readonly vertices: Vertex[];
  closed: boolean;
}

/**
 * Reads a drawing: `Mx,y` starts a line, `Lx,y` continues it, `Cx,y x,y x,y` curves and `Z` closes,
 * as in SVG. `Rr` rounds the corners that follow, and `Ox,y,r` is a circle.
 */
export function parseDrawing(drawing: string): Outline[] {
  const outlines: Outline[] = [];
  let radius = 0;
  for (const step of drawing.split(/ (?=[A-Z])/)) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = step.slice(1).split(/[ ,]/).map(Number);
    const command = step[0];
    const line = outlines.at(-1);
    const last = line?.vertices.at(-1);
    if (command === "R") radius = a;
    else if (command === "O") outlines.push(circle(a, b, c));
    else if (command === "M") outlines.push({ vertices: [{ at: [a, b], radius }], closed: false });
    else if (line && command === "L") line.vertices.push({ at: [a, b], radius });
    else if (line && command === "Z") close(line);
    else if (line && last && command === "C") {
      last.after = [a, b];
      line.vertices.push({ at: [e, f], radius, before: [c, d] });
    } else throw new Error(`Cannot draw "${step}".`);
  }
  return outlines;
}

function close(line: Outline): void {
  line.closed = true;
  const [first] = line.vertices;
  if (first && String(first.at) === String(line.vertices.at(-1)?.at)) {
    first.before = line.vertices.pop()?.before;
  }
}

const COMPASS: readonly Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

function circle(x: number, y: number, radius: number): Outline {
  // The handle length at which a cubic best fits a quarter circle.
  const handle = radius * 0.5523;
  const vertices = COMPASS.map(([dx, dy]): Vertex => {
    const [px, py] = [x + dx * radius, y + dy * radius];
    return {
      at: [px, py],
      radius: 0,
      before: [px + dy * handle, py - dx * handle],
      after: [px - dy * handle, py + dx * handle],
    };
  });
  return { vertices, closed: true };
}

/** A control point as Rive stores it. */
export function polar([x, y]: Point, [toX, toY]: Point = [x, y]): [angle: number, length: number] {
  // Engines may differ in the last bit of these functions, and the bytes must not.
  const snap = (value: number): number => Math.round(value * 4096) / 4096;
  return [snap(Math.atan2(toY - y, toX - x)), snap(Math.hypot(toX - x, toY - y))];
}
