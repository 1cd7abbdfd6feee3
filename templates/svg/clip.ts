// Finds the frame of a clip at any time, between its keys too.
import type { Clip, Curve, Form, Frame } from "./recording.js";

type Timed = readonly [time: number, ...rest: number[]];

export const AT_REST: Clip = { keys: [[0, 0]] };

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export const endOf = (rows: readonly Timed[]): number => rows.at(-1)?.[0] ?? 0;

/** The rows before and after a time, and how far between them it lies. */
function around<Row extends Timed>(rows: readonly Row[], time: number): [Row, Row, number] {
  const next = rows.findIndex(([at]) => at > time);
  const after = rows.at(next) as Row;
  const before = next > 0 ? (rows[next - 1] as Row) : after;
  return [before, after, before === after ? 0 : (time - before[0]) / (after[0] - before[0])];
}

export function progressAt(curve: Curve, time: number): number {
  if (time >= endOf(curve)) return 1;
  const [before, after, share] = around(curve, time);
  return mix(before[1], after[1], share);
}

function frameAt(forms: readonly Form[], { keys, loopFrom }: Clip, time: number): Frame {
  const isRepeat = loopFrom !== undefined && time > loopFrom;
  const at = isRepeat ? loopFrom + ((time - loopFrom) % (endOf(keys) - loopFrom)) : time;
  const [[, form, ...from], [, nextForm, ...to], share] = around(keys, at);
  const { commands, poses } = forms[form] as Form;
  const [first = [], ...others] = poses;
  const numbers = [...first];
  others.forEach((pose, index) => {
    // Nothing lies between two forms, so the earlier key holds.
    const weight = mix(from[index] ?? 0, to[index] ?? 0, form === nextForm ? share : 0);
    if (weight) pose.forEach((number, place) => ((numbers[place] as number) += number * weight));
  });
  return { commands, numbers };
}

/** A clip as it plays, and the one that fades out under it. */
export interface Playback {
  readonly clip: Clip;
  time: number;
  fading?: { readonly from: Playback; readonly curve: Curve } | undefined;
}

export const hasEnded = ({ clip, time, fading }: Playback): boolean =>
  !fading && clip.loopFrom === undefined && time >= endOf(clip.keys);

/** Starts a clip. With a curve, what played before fades into it. */
export function play(clip: Clip, from?: Playback, curve: Curve = []): Playback {
  return { clip, time: 0, fading: from && curve.length > 0 ? { from, curve } : undefined };
}

export function advance(playback: Playback, milliseconds: number): void {
  playback.time += milliseconds;
  const { fading, time } = playback;
  if (fading && time < endOf(fading.curve)) advance(fading.from, milliseconds);
  else playback.fading = undefined;
}

export function frameOf(forms: readonly Form[], { clip, time, fading }: Playback): Frame {
  const to = frameAt(forms, clip, time);
  if (!fading) return to;
  const from = frameOf(forms, fading.from);
  const share = progressAt(fading.curve, time);
  if (from.commands.join() !== to.commands.join()) return share < 0.5 ? from : to;
  return { ...to, numbers: to.numbers.map((end, at) => mix(from.numbers[at] ?? end, end, share)) };
}
