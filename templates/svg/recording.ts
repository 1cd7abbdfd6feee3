// The format of recording.ts: the artwork of icons at rest, and how it moves. Times are milliseconds.
import type { Pack } from "../core/pack.js";
import type { Artwork } from "../web/stills/artwork.js";

export interface Recording extends Artwork {
  /** By icon. */
  readonly motions: Readonly<Record<number, Motion>>;
  /** The hover styles that move any icon as a whole, even while it morphs. */
  readonly effects: Animated;
  /** The hover styles that a disabled icon does not play. */
  readonly enabledHovers: readonly number[];
  /** How a change of each style blends in: to 0, which is off or none, and to any other value. */
  readonly blends: Readonly<Record<StyleName, readonly [toZero: Curve, toOther: Curve]>>;
}

export type StyleName = "color" | "background" | "gradient" | "disabled";

/** A pack as `recording.ts` exports it. */
export interface RecordedPack extends Pack {
  readonly recording: Recording;
}

export function withRecording<P extends Pack>(
  pack: P,
  recording: Recording,
): P & { readonly recording: Recording } {
  return { ...pack, recording };
}

/** The value of `color` whose paints are for a CSS colour. They have `currentColor` in its place. */
export const CSS_COLOR = 0;

export interface Animated {
  /** The first pose of the first form is the one at rest. */
  readonly forms: readonly Form[];
  /** By the value of the hover style. */
  readonly hovers: Readonly<Record<number, Hover>>;
}

export interface Motion extends Animated {
  /** The slots whose outlines come from the frames, in their order there. */
  readonly slots: readonly number[];
  /** Those of them that `effects` move. */
  readonly effectSlots: readonly number[];
  /** A morph is one icon's `close`, then another's `open`. */
  readonly close: Clip;
  readonly open: Clip;
  /** From the hidden state, where that differs from `open`. */
  readonly appear?: Clip;
  /** To the hidden state, unless that takes no time. */
  readonly vanish?: Clip;
}

export interface Hover {
  readonly clip: Clip;
  /** How it fades out when the pointer leaves, and when a morph begins. */
  readonly leave: Curve;
  readonly interrupt: Curve;
}

/**
 * What moves, at one moment. For each slot, an icon's frame has commands, and these numbers: its
 * opacity and its stroke's width in percent of those at rest, then the numbers of its outline.
 *
 * An effect's frame has no commands. Its numbers are `a`, `b`, `e` and `f` of a matrix that scales,
 * turns and shifts, with `a` and `b` multiplied by `EFFECT_SCALE`.
 */
export interface Frame {
  readonly commands: readonly string[];
  readonly numbers: readonly number[];
}

export const EFFECT_SCALE = 1000;

/** Frames with the same commands. The numbers of each are the first pose, plus some of every other. */
export interface Form {
  readonly commands: readonly string[];
  readonly poses: readonly (readonly number[])[];
}

/** A frame: which form it has, and how much of each pose after the first. A missing weight is 0. */
export type Key = readonly [time: number, form: number, ...weights: number[]];

export interface Clip {
  readonly keys: readonly Key[];
  /** The time that it goes back to at its end. Without one, it holds its last frame. */
  readonly loopFrom?: number;
}

/** How far a blend has come, from 0 to 1. It is over at the last point, or at once if there is none. */
export type Curve = readonly (readonly [time: number, progress: number])[];
