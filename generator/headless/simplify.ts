// Artwork is built in layers, most of which do not show at rest. This finds what does.
import { colorsOf, type Shape } from "../../templates/web/stills/artwork.js";
import { areaOf, fillCover, GRID, intersect, strokeCover, type Cover } from "./cover.js";
import type { Matrix } from "./geometry.js";

/** What can be seen of a shape. */
export interface Seen {
  /** How much of it shows, in points of the grid. */
  readonly area: number;
  /** The outlines that make its edge, as indices into its own outline followed by its clips. */
  readonly edges: readonly number[];
}

/** A glow or sheen that is fainter than this is lost at the size of an icon. */
const FAINTEST = 0.08;

/** The covers of a shape's own outline and of its clips. It is drawn where all of them overlap. */
export function coversOf({ outline, stroke, clips }: Shape, view: Matrix): Cover[] {
  const own = stroke ? strokeCover(outline, stroke.width, view) : fillCover(outline, view);
  return [own, ...clips.map((clip) => fillCover(clip, view))];
}

/** For each shape, what shows of it, or nothing if it is faint or hidden. */
export function findSeen(shapes: readonly Shape[], size: number): (Seen | undefined)[] {
  let open = intersect([]);
  const frontToBack = shapes.toReversed().map((shape) => {
    const opacities = colorsOf(shape.paint).map(([, opacity]) => opacity);
    if (Math.max(...opacities) < FAINTEST) return undefined;
    const covers = coversOf(shape, [GRID / size, 0, 0, GRID / size, 0, 0]);
    const drawn = intersect(covers);
    const area = areaOf(intersect([drawn, open]));
    if (area === 0) return undefined;

    // A fill is just the overlap of its shape and its clips, so one that floods a clip becomes that
    // clip. A stroke keeps its own path.
    let needed = covers;
    for (const cover of shape.stroke ? covers.slice(1) : covers) {
      const others = needed.filter((each) => each !== cover);
      if (others.length > 0 && areaOf(intersect(others)) === areaOf(drawn)) needed = others;
    }
    const hides = !shape.stroke && !shape.blend && Math.min(...opacities) === 1;
    if (hides) open = open.map((isOpen, at) => (drawn[at] ? 0 : isOpen));
    return { area, edges: needed.map((cover) => covers.indexOf(cover)) };
  });
  return frontToBack.reverse();
}

/** The shapes that can be seen, each with only the clips that cut it. */
export function simplify(shapes: readonly Shape[], size: number): (Shape & Seen)[] {
  const all = findSeen(shapes, size);
  return shapes.flatMap((shape, index) => {
    const seen = all[index];
    const outlines = [shape.outline, ...shape.clips].filter((_, at) => seen?.edges.includes(at));
    const [outline, ...clips] = outlines;
    return seen && outline ? { ...shape, ...seen, outline, clips } : [];
  });
}
