import { track, type Key, type Timing, type Track } from "../riv/artboard.js";
import type { IconEntry, PackOptions, Phase } from "./options.js";
import { parseDrawing, polar } from "./outline.js";
import type { Stage } from "./stage.js";

/** The size of a folded icon, at which its strokes merge into a dot. */
const FOLDED = 1 / 16;
const TWIST = -1.25;
/** The part of a morph over which vertices set off one after another. */
const STAGGER = 0.3;
const HIDDEN = 1;

// prettier-ignore
const WIGGLE: readonly Key[] = [[0, 0], [10, -0.18], [24, 0.15], [38, -0.08], [52, 0], [120, 0]];

/** Draws one icon, and gives its four animations. `padding` is a number of hidden vertices. */
export function addGlyph(
  stage: Stage,
  icon: IconEntry,
  { openMs = 200, closeMs = 200 }: PackOptions,
  padding: number,
): Record<Phase, number> {
  const group = stage.board.add("Node", { parentId: stage.solo.id });
  const pose = draw(stage, group.id, icon.drawing);
  const select = track(stage.solo, "activeComponentId", group.id);

  const animate = (phase: Phase, tracks: readonly Track[], timing: Timing): number => {
    const { stem, value } = icon;
    const info = { kind: "icon", usual: `${stem}_${phase}`, stem, value, phase } as const;
    return stage.animate(info, [select, ...tracks], timing);
  };
  // Closing is the same unfolding, played backwards.
  const unfold = (phase: Phase, ms: number, timing: Timing = {}): number => {
    const end = Math.max(1, Math.round((ms * 60) / 1000));
    const moves = pose.map((rest): Track => {
      const start = Math.floor(rest.turn * STAGGER * end);
      const to = rest.keys[0]?.[1] ?? 0;
      return {
        ...rest,
        keys: [
          [start, to * FOLDED],
          [end, to],
        ],
      };
    });
    const twist = track(group, "rotation", [
      [0, TWIST],
      [end, 0],
    ]);
    const span = { duration: Math.max(60, end), workEnd: end, ease: stage.eases.out };
    return animate(phase, [twist, ...moves], { ...span, ...timing });
  };
  const wake = [track(group, "rotation", WIGGLE), ...pose, ...pad(stage, group.id, padding)];
  return {
    hover: animate("hover", wake, {
      duration: 120,
      workEnd: 120,
      loop: true,
      ease: stage.eases.both,
    }),
    close: unfold("close", closeMs, { speed: -1 }),
    open: unfold("open", openMs),
    idle: animate("idle", [track(group, "rotation", 0), ...pose], { workEnd: 12 }),
  };
}

/** Adds a drawing's paths. Gives the tracks that hold it at rest, each with its turn from 0 to 1. */
function draw({ board }: Stage, group: number, drawing: string): (Track & { turn: number })[] {
  const vertices = parseDrawing(drawing).flatMap(({ vertices, closed }) => {
    const parentId = board.add("PointsPath", { parentId: group, isClosed: closed }).id;
    return vertices.map(({ at, radius, before, after }) => {
      const [x, y] = at;
      if (!before && !after) {
        const corner = board.add("StraightVertex", { parentId, x, y, radius });
        return [track(corner, "x", x), track(corner, "y", y)];
      }
      const [inRotation, inDistance] = polar(at, before);
      const [outRotation, outDistance] = polar(at, after);
      const handles = { inRotation, inDistance, outRotation, outDistance };
      const bend = board.add("CubicDetachedVertex", { parentId, x, y, ...handles });
      return [
        track(bend, "x", x),
        track(bend, "y", y),
        track(bend, "inDistance", inDistance),
        track(bend, "outDistance", outDistance),
      ];
    });
  });
  return vertices.flatMap((tracks, at) =>
    tracks.map((each) => ({ ...each, turn: at / vertices.length })),
  );
}

function pad({ board }: Stage, group: number, count: number): Track[] {
  if (count === 0) return [];
  const parentId = board.add("PointsPath", { parentId: group, pathFlags: HIDDEN }).id;
  return Array.from({ length: count }, (_, at) => {
    const vertex = board.add("StraightVertex", { parentId, x: at % 32, y: at % 29 });
    return [track(vertex, "x", WIGGLE), track(vertex, "y", WIGGLE)];
  }).flat();
}
