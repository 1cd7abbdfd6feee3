// Artwork is built in layers, most of which do not show at rest. This keeps what does.
import { areaOf, fillCover, strokeCover, WHOLE, type Cover } from "./cover.js";
import { colorsOf, type Mark } from "../record.js";

export interface VisibleMark extends Mark {
  /** How much of it shows, in points of the grid. */
  readonly area: number;
}

/** A glow or sheen that is fainter than this is lost at the size of a picture. */
const FAINTEST = 0.08;

/** The marks that can be seen, each with only the clips that cut it. */
export function simplify(marks: readonly Mark[]): VisibleMark[] {
  const kept: VisibleMark[] = [];
  let open = WHOLE;
  for (const mark of marks.toReversed()) {
    const alphas = colorsOf(mark).map(([, , , alpha]) => alpha);
    if (Math.max(...alphas) < FAINTEST) continue;
    const own = mark.stroke ? strokeCover(mark, mark.stroke.width) : fillCover(mark);
    const limits = [mark, ...mark.clips].map((region, index) => ({
      region,
      cover: index === 0 ? own : fillCover(region),
    }));
    const drawn = intersect(limits);
    if ((drawn & open) === 0n) continue;

    // A fill is just the overlap of its shape and its clips, so one that floods a clip becomes that
    // clip. A stroke keeps its own path.
    let needed = limits;
    for (const limit of mark.stroke ? limits.slice(1) : limits) {
      const others = needed.filter((each) => each !== limit);
      if (others.length > 0 && intersect(others) === drawn) needed = others;
    }
    const [{ contours, evenOdd } = mark, ...clips] = needed.map(({ region }) => region);
    kept.unshift({ ...mark, contours, evenOdd, clips, area: areaOf(drawn & open) });
    const hides = !mark.stroke && mark.blend === "source-over" && Math.min(...alphas) === 1;
    if (hides) open &= ~drawn;
  }
  return kept;
}

const intersect = (limits: readonly { cover: Cover }[]): Cover =>
  limits.reduce((all, { cover }) => all & cover, WHOLE);
