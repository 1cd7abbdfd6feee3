import { describe, expect, it } from "vitest";
import { toPicture } from "../../../../generator/headless/pictures/index.js";
import { svgOf } from "./read.js";

const RED = [220, 40, 40, 1];
const BLUE = [40, 120, 250, 1];

const contour = ([from, ...rest], closed = true) => ({
  from,
  segments: rest.map((to) => ({ to })),
  closed,
});
// prettier-ignore
const square = (at, side) => contour([[at, at], [at + side, at], [at + side, at + side], [at, at + side]]);
const region = (...contours) => ({ contours, evenOdd: false });
const mark = (area, paint, more) => ({ ...area, paint, blend: "source-over", clips: [], ...more });

/** What is inside the root element. */
const drawn = (...marks) => svgOf(toPicture(marks)).replace(/^<svg[^>]*>|<\/svg>$/g, "");

const SMALL = region(square(100, 50));
const LARGE = region(square(20, 200));
const SMALL_PATH = "M100 100l50 0l0 50l-50 0z";

describe("a picture", () => {
  it("leaves out what is hidden, faint or off the canvas", () => {
    const marks = [
      mark(region(square(110, 20)), BLUE),
      mark(SMALL, RED),
      mark(LARGE, [0, 0, 0, 0.05]),
      mark(region(square(300, 50)), BLUE),
    ];
    expect(drawn(...marks)).toBe(`<path d="${SMALL_PATH}" fill="#dc2828"/>`);
  });

  it("keeps what shows through a hole, a tint or a blend", () => {
    const ring = { contours: [square(20, 200), square(90, 70)], evenOdd: true };
    for (const over of [
      mark(ring, BLUE),
      mark(LARGE, [40, 120, 250, 0.5]),
      mark(LARGE, BLUE, { blend: "multiply" }),
    ]) {
      expect(drawn(mark(SMALL, RED), over)).toContain(SMALL_PATH);
    }
    expect(drawn(mark(SMALL, RED), mark({ ...ring, evenOdd: false }, BLUE))).not.toContain(
      SMALL_PATH,
    );
  });

  it("turns a fill that floods its clip into that clip, and drops a clip that cuts nothing", () => {
    const plain = drawn(mark(SMALL, RED));
    expect(drawn(mark(LARGE, RED, { clips: [SMALL] }))).toBe(plain);
    expect(drawn(mark(SMALL, RED, { clips: [LARGE] }))).toBe(plain);
  });

  it("defines a clip that does cut once, for all marks", () => {
    const stroke = { width: 0.5, cap: "round", join: "round" };
    // prettier-ignore
    const line = (y) => mark(region(contour([[0, y], [256, y]], false)), RED, { stroke, clips: [SMALL] });
    const svg = drawn(line(110), line(120));
    expect(svg.match(/<clipPath/g)).toHaveLength(1);
    expect(svg.match(/<g clip-path="url\(#d0\)"><path d="M0 1[12]0l256 0"/g)).toHaveLength(2);
  });

  it("keeps a gradient, with its transform and opacity", () => {
    const stops = [
      { offset: 0, color: RED },
      { offset: 1, color: [40, 120, 250, 0.25] },
    ];
    const paint = { radial: true, from: [5, 6], to: [15, 6], matrix: [2, 0, 0, 3, 9, 9], stops };
    expect(drawn(mark(SMALL, paint))).toBe(
      '<defs><radialGradient id="d0" gradientUnits="userSpaceOnUse" gradientTransform="matrix(2 0 0 3 9 9)" cx="5" cy="6" r="10">' +
        '<stop offset="0" stop-color="#dc2828"/><stop offset="1" stop-color="#2878fa" stop-opacity="0.25"/>' +
        `</radialGradient></defs><path d="${SMALL_PATH}" fill="url(#d0)"/>`,
    );
  });

  it("puts dark ink on a light plate", () => {
    expect(drawn(mark(SMALL, [10, 10, 10, 1]))).toMatch(/^<path [^>]*fill="#f8f8f8"/);
  });

  it("is left out when it is empty, or too long for a hover", () => {
    const zigzag = Array.from({ length: 4000 }, (_, at) => [at % 2 ? 20 : 230, at / 20]);
    expect(toPicture([])).toBeUndefined();
    expect(toPicture([mark(region(contour(zigzag)), RED)])).toBeUndefined();
  });
});
