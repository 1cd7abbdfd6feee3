export type Point = readonly [x: number, y: number];

/** In the order of `CanvasRenderingContext2D.transform`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A cubic curve, or a line if it has no controls. */
export interface Segment {
  readonly controls?: readonly [Point, Point];
  readonly to: Point;
}

export interface Contour {
  readonly from: Point;
  readonly segments: Segment[];
  closed: boolean;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The matrix that applies `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const turn: Matrix = [a, b, c, d, 0, 0];
  return [
    ...apply(turn, [inner[0], inner[1]]),
    ...apply(turn, [inner[2], inner[3]]),
    ...apply(outer, [inner[4], inner[5]]),
  ];
}

/** By how much a matrix scales lengths, on average. */
export const scaleOf = ([a, b, c, d]: Matrix): number => Math.sqrt(Math.abs(a * d - b * c));

export function transform(contours: readonly Contour[], matrix: Matrix): Contour[] {
  const move = (point: Point) => apply(matrix, point);
  return contours.map(({ from, segments, closed }) => ({
    from: move(from),
    segments: segments.map(({ controls, to }) =>
      controls
        ? { controls: [move(controls[0]), move(controls[1])], to: move(to) }
        : { to: move(to) },
    ),
    closed,
  }));
}

const STEPS = 8;

/** Points along a contour, close enough together to stand for it. */
export function flatten({ from, segments }: Contour): Point[] {
  const points = [from];
  let start = from;
  for (const { controls, to } of segments) {
    for (let step = 1; controls && step < STEPS; step++) {
      const t = step / STEPS;
      const u = 1 - t;
      const at = (axis: 0 | 1) =>
        u * u * (u * start[axis] + 3 * t * controls[0][axis]) +
        t * t * (3 * u * controls[1][axis] + t * to[axis]);
      points.push([at(0), at(1)]);
    }
    points.push((start = to));
  }
  return points;
}
