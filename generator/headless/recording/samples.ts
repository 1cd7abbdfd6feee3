// Takes as many samples of a movement as it needs, and drops those that lie between their neighbours.
import { mix } from "../../../templates/svg/clip.js";
import { distance, type Part } from "./parts.js";

export interface Sample {
  /** In whole milliseconds. */
  readonly time: number;
  readonly parts: readonly Part[];
}

/** In the units of the artwork, about a thousandth of its side. Less than this is no movement. */
export const PRECISION = 1.5;

/** In milliseconds. Only a twitch that is over in less time can go unseen. */
const WIDEST_GAP = 48;

/** How far a sample is from what a player would make of the two around it. */
function deviationOf(before: Sample, sample: Sample, after: Sample): number {
  if (distance(before.parts, after.parts) === Infinity) return Infinity;
  const share = (sample.time - before.time) / (after.time - before.time);
  const between = before.parts.map(({ commands, numbers }, part) => ({
    commands,
    numbers: numbers.map((each, at) => mix(each, after.parts[part]?.numbers[at] ?? 0, share)),
  }));
  return distance(between, sample.parts);
}

/** Samples from 0 to `end`, more densely where the movement bends or jumps. */
export function sampleUntil(end: number, partsAt: (time: number) => readonly Part[]): Sample[] {
  const take = (time: number): Sample => ({ time, parts: partsAt(time) });
  function between(before: Sample, after: Sample): Sample[] {
    const gap = after.time - before.time;
    if (gap < 2) return [];
    const middle = take(before.time + Math.floor(gap / 2));
    if (gap <= WIDEST_GAP && deviationOf(before, middle, after) <= PRECISION) return [middle];
    return [...between(before, middle), middle, ...between(middle, after)];
  }
  if (end <= 0) return [take(0)];
  const [first, last] = [take(0), take(end)];
  return [first, ...between(first, last), last];
}

/** The fewest samples that give the others to within a tolerance. */
export function thin(samples: readonly Sample[], tolerance: number): Sample[] {
  const kept = samples.slice(0, 1);
  let skipped: Sample[] = [];
  for (const sample of samples.slice(1)) {
    const start = kept.at(-1) as Sample;
    if (skipped.some((each) => deviationOf(start, each, sample) > tolerance)) {
      kept.push(skipped.at(-1) as Sample);
      skipped = [];
    }
    skipped.push(sample);
  }
  return [...kept, ...skipped.slice(-1)];
}

/** Without the samples after the last movement. */
export function untilStill(samples: readonly Sample[]): Sample[] {
  const last = samples.at(-1)?.parts ?? [];
  const moving = samples.findLastIndex(({ parts }) => distance(parts, last) > PRECISION / 4);
  return samples.slice(0, moving + 2);
}
