// Records hover styles. One kind is an icon's own movement, which a morph interrupts. The other is
// an effect that moves any icon as a whole, and goes on through a morph.
import { EFFECT_SCALE, type Curve } from "../../../templates/svg/recording.js";
import type { Pack } from "../../model/types.js";
import type { Step } from "../script.js";
import type { Camera } from "./camera.js";
import { measureFade } from "./curves.js";
import { distance, LEADING, type Part } from "./parts.js";
import { PRECISION, sampleUntil, untilStill, type Sample } from "./samples.js";
import { intoClose, intoHover, intoOpen, wait } from "./steps.js";

/** In milliseconds. A hover that does not repeat itself is recorded for this long. */
const LONGEST_HOVER = 4000;

/** Uneven, so that no rhythm is at rest at all of them. */
const PROBES = [130, 310, 570, 1230];

export interface Timing {
  readonly pack: Pack;
  /** The lengths of the pack's looping animations, shortest first. A hover may repeat after one. */
  readonly periods: readonly number[];
}

export interface SampledHover {
  readonly samples: readonly Sample[];
  readonly loopFrom: number | undefined;
  readonly leave: Curve;
  readonly interrupt: Curve;
}

type View = (steps: readonly Step[]) => readonly Part[];

const differs = (one: readonly Part[], other: readonly Part[]) => distance(one, other) > PRECISION;

/** The slots that an effect moves. There are none if this style is no effect. */
export function effectSlotsOf({ icon, close, after }: Camera, pack: Pack, hover: number): number[] {
  const morph = intoOpen(icon, close, pack.timing.open * 0.9);
  const plain = after(morph);
  const hovered = PROBES.map((time) => after([...intoHover(hover, time), ...morph]));
  return plain.flatMap((part, slot) =>
    hovered.some((parts) => differs(parts.slice(slot, slot + 1), [part])) ? slot : [],
  );
}

export function movesWhenDisabled({ after }: Camera, hover: number): boolean {
  const still = after([], { disabled: true });
  return PROBES.some((time) => differs(after(intoHover(hover, time), { disabled: true }), still));
}

/** Gives nothing if the style moves nothing. */
function sampleHover(view: View, hover: number, { pack, periods }: Timing) {
  const at = (time: number) => view(intoHover(hover, time));
  const atRest = view([]);
  if (!PROBES.some((time) => differs(at(time), atRest))) return undefined;

  // By this time it has blended in.
  const start = pack.timing.style;
  const probes = PROBES.map((time) => ({ time: start + time, parts: at(start + time) }));
  const period = periods.find(
    (each) =>
      each <= LONGEST_HOVER && probes.every(({ time, parts }) => !differs(at(time + each), parts)),
  );
  const all = sampleUntil(period ? start + period : LONGEST_HOVER, at);
  const moving = untilStill(all);
  const repeats = period !== undefined && (moving.at(-1)?.time ?? 0) > start;

  // A fade shows best from the moment that is farthest from rest.
  const farthest = all
    .filter(({ time }) => time >= start)
    .reduce((one, other) =>
      distance(other.parts, atRest) > distance(one.parts, atRest) ? other : one,
    );
  const fade = (longest: number, into: (time: number) => Step[]) =>
    measureFade(
      longest,
      (time) => at(farthest.time + time),
      (time) => view([...intoHover(hover, farthest.time), ...into(time)]),
      (time) => view(into(time)),
    );
  return {
    samples: repeats ? all : moving,
    loopFrom: repeats ? start : undefined,
    leave: fade(start, (time) => [{ hovered: false }, ...wait(time)]),
    fade,
  };
}

export function sampleOwnHover(
  { icon, close, after }: Camera,
  hover: number,
  timing: Timing,
): SampledHover | undefined {
  const sampled = sampleHover(after, hover, timing);
  const interrupt = sampled?.fade(close, (time) => intoClose(icon, close, time)) ?? [];
  return sampled && { ...sampled, interrupt };
}

/** The scale, turn and shift that best take some points to others, by least squares. */
function fitEffect(from: readonly number[], to: readonly number[]): Part {
  const count = from.length / 2;
  const centreOf = (places: readonly number[], axis: number) =>
    places.reduce((sum, each, at) => (at % 2 === axis ? sum + each / count : sum), 0);
  const [fromX, fromY] = [centreOf(from, 0), centreOf(from, 1)];
  const [toX, toY] = [centreOf(to, 0), centreOf(to, 1)];
  let [along, across, spread] = [0, 0, 0];
  for (let at = 0; at < from.length; at += 2) {
    const [x, y] = [(from[at] ?? 0) - fromX, (from[at + 1] ?? 0) - fromY];
    const [u, v] = [(to[at] ?? 0) - toX, (to[at + 1] ?? 0) - toY];
    along += x * u + y * v;
    across += x * v - y * u;
    spread += x * x + y * y;
  }
  const [a, b] = spread ? [along / spread, across / spread] : [1, 0];
  const shift = [toX - a * fromX + b * fromY, toY - b * fromX - a * fromY];
  return { commands: "", numbers: [a * EFFECT_SCALE, b * EFFECT_SCALE, ...shift] };
}

export function sampleEffect(camera: Camera, hover: number, timing: Timing) {
  const slots = effectSlotsOf(camera, timing.pack, hover);
  const placesIn = (parts: readonly Part[]) =>
    slots.flatMap((slot) => parts[slot]?.numbers.slice(LEADING) ?? []);
  const view: View = (steps) => [fitEffect(placesIn(camera.atRest), placesIn(camera.after(steps)))];
  const sampled = slots.length > 0 ? sampleHover(view, hover, timing) : undefined;
  return sampled && { ...sampled, interrupt: [] };
}
