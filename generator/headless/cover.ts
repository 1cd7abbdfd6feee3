// Which points of a grid over a drawing a shape covers.
import { countOf, type Outline } from "../../templates/web/stills/artwork.js";
import { flatten, scaleOf, transform, type Contour, type Matrix, type Point } from "./geometry.js";

/** The number of points along each side. */
export const GRID = 128;

/** For each point of the grid, row by row, 1 if it is covered. */
export type Cover = Uint8Array;

type Edge = readonly [Point, Point];

/** The contours of an outline, in cells of the grid. */
function contoursOf({ commands, numbers }: Outline, view: Matrix): Contour[] {
  const contours: Contour[] = [];
  let pen: Point = [0, 0];
  let at = 0;
  for (const command of commands) {
    const [x, y]: Point = command === "M" ? [0, 0] : pen;
    const point = (index: number): Point => [
      x + (numbers[at + 2 * index] ?? 0),
      y + (numbers[at + 2 * index + 1] ?? 0),
    ];
    const last = contours.at(-1);
    if (command === "M") contours.push({ from: (pen = point(0)), segments: [], closed: false });
    else if (command === "l") last?.segments.push({ to: (pen = point(0)) });
    else if (command === "c")
      last?.segments.push({ controls: [point(0), point(1)], to: (pen = point(2)) });
    else if (last) last.closed = true;
    at += countOf(command);
  }
  return transform(contours, view);
}

const edgesOf = (points: readonly Point[], closed: boolean): Edge[] =>
  points
    .slice(0, closed ? undefined : -1)
    .map((point, index) => [point, points[(index + 1) % points.length] ?? point]);

/** The first point of the grid at or after a place. Points lie in the middle of their cells. */
const indexAt = (place: number) => Math.min(GRID, Math.max(0, Math.ceil(place - 0.5) || 0));

const xAt = ([[x1, y1], [x2, y2]]: Edge, y: number) => x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);

/** @param view From the outline's units to cells of the grid. */
export function fillCover(outline: Outline, view: Matrix): Cover {
  const rows = Array.from({ length: GRID }, (): { x: number; turn: number }[] => []);
  for (const edge of contoursOf(outline, view).flatMap((each) => edgesOf(flatten(each), true))) {
    const [[, from], [, to]] = edge;
    for (let row = indexAt(Math.min(from, to)); row < indexAt(Math.max(from, to)); row++) {
      rows[row]?.push({ x: xAt(edge, row + 0.5), turn: from < to ? 1 : -1 });
    }
  }
  const cover = new Uint8Array(GRID * GRID);
  rows.forEach((crossings, row) => {
    let [winding, left] = [0, 0];
    for (const { x, turn } of crossings.sort((one, other) => one.x - other.x)) {
      const isInside = outline.evenOdd ? winding % 2 : winding;
      if (isInside) cover.fill(1, row * GRID + indexAt(left), row * GRID + indexAt(x));
      winding += turn;
      left = x;
    }
  });
  return cover;
}

/** Errs on the wide side: it sweeps a square pen, of at least one cell, along the path. */
export function strokeCover(outline: Outline, width: number, view: Matrix): Cover {
  const reach = Math.max(width * scaleOf(view), 1) / 2;
  const cover = new Uint8Array(GRID * GRID);
  const contours = contoursOf(outline, view);
  for (const edge of contours.flatMap((each) => edgesOf(flatten(each), each.closed))) {
    const [[x1, y1], [x2, y2]] = edge;
    const [top, bottom] = [Math.min(y1, y2), Math.max(y1, y2)];
    for (let row = indexAt(top - reach); row < indexAt(bottom + reach); row++) {
      const within = [Math.max(top, row + 0.5 - reach), Math.min(bottom, row + 0.5 + reach)];
      const ends = y1 === y2 ? [x1, x2] : within.map((y) => xAt(edge, y));
      const [left, right] = [Math.min(...ends) - reach, Math.max(...ends) + reach];
      cover.fill(1, row * GRID + indexAt(left), row * GRID + indexAt(right));
    }
  }
  return cover;
}

/** The points that all of them cover. */
export function intersect(covers: readonly Cover[]): Cover {
  const all = new Uint8Array(GRID * GRID).fill(1);
  for (const cover of covers) for (let at = 0; at < all.length; at++) if (!cover[at]) all[at] = 0;
  return all;
}

export function areaOf(cover: Cover): number {
  let area = 0;
  for (let at = 0; at < cover.length; at++) if (cover[at]) area++;
  return area;
}
