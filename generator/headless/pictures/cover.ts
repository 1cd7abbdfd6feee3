// Which points of a grid over the picture a shape covers. It tells what can be left out unseen.
import { flatten, type Point } from "../geometry.js";
import type { Region } from "../record.js";

/** The side of the square that is drawn on. Coordinates are rounded to whole units of it. */
export const SIZE = 256;

/** Twice as fine as the picture's pixels. */
const GRID = 128;
const CELL = SIZE / GRID;

/** One bit for each point of the grid. */
export type Cover = bigint;

type Edge = readonly [Point, Point];

const edgesOf = (points: readonly Point[], closed: boolean): Edge[] =>
  points
    .slice(0, closed ? undefined : -1)
    .map((point, index) => [point, points[(index + 1) % points.length] ?? point]);

/** The points of a row that lie between two places. */
function span(left: number, right: number): bigint {
  const bit = (x: number) => 1n << BigInt(Math.min(GRID, Math.max(0, Math.round(x / CELL) || 0)));
  return bit(right) - bit(left);
}

function byRows(rowAt: (y: number) => bigint): Cover {
  let cover = 0n;
  for (let row = 0; row < GRID; row++) cover = (cover << BigInt(GRID)) | rowAt((row + 0.5) * CELL);
  return cover;
}

const xAt = ([[x1, y1], [x2, y2]]: Edge, y: number) => x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);

export function fillCover({ contours, evenOdd }: Region): Cover {
  const edges = contours.flatMap((contour) => edgesOf(flatten(contour), true));
  return byRows((y) => {
    const crossings = edges
      .filter(([from, to]) => from[1] <= y !== to[1] <= y)
      .map((edge) => ({ x: xAt(edge, y), turn: edge[0][1] <= y ? 1 : -1 }))
      .sort((one, other) => one.x - other.x);
    let [row, winding, left] = [0n, 0, 0];
    for (const { x, turn } of crossings) {
      if (evenOdd ? winding % 2 : winding) row |= span(left, x);
      winding += turn;
      left = x;
    }
    return row;
  });
}

/** Errs on the wide side: it sweeps a square pen, of at least one cell, along the path. */
export function strokeCover({ contours }: Region, width: number): Cover {
  const reach = Math.max(width, CELL) / 2;
  const edges = contours.flatMap((contour) => edgesOf(flatten(contour), contour.closed));
  return byRows((y) => {
    let row = 0n;
    for (const edge of edges) {
      const [[x1, y1], [x2, y2]] = edge;
      const top = Math.max(Math.min(y1, y2), y - reach);
      const bottom = Math.min(Math.max(y1, y2), y + reach);
      if (top > bottom) continue;
      const ends = y1 === y2 ? [x1, x2] : [xAt(edge, top), xAt(edge, bottom)];
      row |= span(Math.min(...ends) - reach, Math.max(...ends) + reach);
    }
    return row;
  });
}

export const WHOLE: Cover = (1n << BigInt(GRID * GRID)) - 1n;

export const areaOf = (cover: Cover): number => cover.toString(2).replaceAll("0", "").length;
