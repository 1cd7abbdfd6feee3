// Measures how one thing blends into another: a hover into rest, or one style into the next.
import type { Curve, Recording } from "../../../templates/svg/recording.js";
import { range } from "../../base/lists.js";
import type { Pack } from "../../model/types.js";
import type { Draw } from "../pose.js";
import { colorsOf, type Mark } from "../record.js";
import type { Change } from "../script.js";
import { rounded } from "../shapes.js";
import { commandsOf, distance, numbersOf, type Part } from "./parts.js";
import { intoStyle } from "./steps.js";

/** In milliseconds. The length of a blend is found to within this. */
const TICK = 10;
/** How many straight pieces stand for a curve. */
const PIECES = 6;

type Triple = readonly [from: number, now: number, to: number];

/** How far some numbers have come from one end to the other. If the ends are alike, all the way. */
function progressOf(triples: readonly Triple[]): number {
  let [come, all] = [0, 0];
  for (const [from, now, to] of triples) {
    come += (now - from) * (to - from);
    all += (to - from) * (to - from);
  }
  return all < 1 ? 1 : come / all;
}

function measureCurve(longest: number, progressAt: (time: number) => number): Curve {
  // Halves the span in which the blend comes to its end.
  let [unfinished, finished] = [-1, Math.ceil(longest / TICK)];
  while (finished - unfinished > 1) {
    const middle = Math.floor((unfinished + finished) / 2);
    if (progressAt(middle * TICK) > 0.999) finished = middle;
    else unfinished = middle;
  }
  if (finished === 0) return [];
  const times = range(0, PIECES).map((piece) => Math.round((finished * TICK * piece) / PIECES));
  return times.map((time) => [time, rounded(progressAt(time), 2)]);
}

type PartsAt = (time: number) => readonly Part[];

/** @param now What is drawn while the movement `from` fades into the movement `to`. */
export function measureFade(longest: number, from: PartsAt, now: PartsAt, to: PartsAt): Curve {
  return measureCurve(longest, (time) => {
    const [start, current, end] = [from(time), now(time), to(time)];
    const isAlike =
      new Set([start, current, end].map((each) => commandsOf(each).join())).size === 1;
    if (!isAlike) return Number(distance(current, end) <= distance(current, start));
    const [starts, ends] = [numbersOf(start), numbersOf(end)];
    return progressOf(numbersOf(current).map((each, at) => [starts[at] ?? 0, each, ends[at] ?? 0]));
  });
}

/** Each channel of each colour in a drawing, from 0 to 255, under a name that other styles share. */
function channelsIn(marks: readonly Mark[]): Map<string, number> {
  const channels = new Map<string, number>();
  for (const mark of marks) {
    const { blend, clips, stroke, paint } = mark;
    let name = JSON.stringify([blend, clips.length, !stroke, "stops" in paint && paint.to]);
    for (const [red, green, blue, opacity] of colorsOf(mark)) {
      while (channels.has(`${name} opacity`)) name += "'";
      const own = Object.entries({ red, green, blue, opacity: 255 * opacity });
      for (const [channel, value] of own) channels.set(`${name} ${channel}`, value);
    }
  }
  return channels;
}

export function measureBlends(draw: Draw, pack: Pack): Recording["blends"] {
  const icon = pack.icon.min;
  function measure(from: Change, to: Change): Curve {
    const start = { icon, color: pack.color.min, ...from };
    const [starts, ends] = [from, to].map((style) =>
      channelsIn(draw({ ...start, ...style }, { steps: [] })),
    );
    const names = [...new Set([...(starts?.keys() ?? []), ...(ends?.keys() ?? [])])];
    return measureCurve(pack.timing.style, (time) => {
      const now = channelsIn(draw(start, { steps: intoStyle(pack, icon, to, time) }));
      const triples = names.flatMap((name): Triple[] => {
        const values = [starts, now, ends].map((each) => each?.get(name));
        // A mark that is not drawn has an opacity of 0, and no colour.
        if (values.includes(undefined) && !name.endsWith("opacity")) return [];
        return [[values[0] ?? 0, values[1] ?? 0, values[2] ?? 0]];
      });
      return progressOf(triples);
    });
  }
  const bothWays = (off: Change, on: Change) => [measure(on, off), measure(off, on)] as const;
  return {
    color: [[], measure({ color: pack.color.min }, { color: pack.color.max })],
    background: bothWays({ background: 0 }, { background: pack.background.max }),
    gradient: bothWays({ gradient: false }, { gradient: true }),
    disabled: bothWays({ disabled: false }, { disabled: true }),
  };
}
