// The steps that lead to a moment in a morph, a hover or a change of style.
import type { Pack } from "../../model/types.js";
import type { Draw } from "../pose.js";
import type { Change, Step } from "../script.js";

/** In milliseconds. A machine changes state only between frames, so those of a morph are short. */
const FRAME = 16;

export function wait(milliseconds: number, mostFrames = 32): Step[] {
  const count = Math.min(mostFrames, Math.ceil(milliseconds / FRAME));
  return Array.from({ length: count }, () => milliseconds / count);
}

/** How long an icon closes, to the millisecond. */
export function measureClose(draw: Draw, { openings, timing }: Pack, icon: number): number {
  const opening = openings.find(({ value }) => value === icon)?.state;
  let close: number | undefined;
  const frames = Array.from({ length: timing.close + FRAME }, () => 1);
  const onState = (name: string, time: number) => void (name === opening && (close ??= time));
  draw({ icon }, { steps: [{ icon }, ...frames], onState });
  return close ?? timing.close;
}

// The end of a close was measured in whole milliseconds, so these keep clear of it on either side.

export const intoClose = (to: number, close: number, time: number): Step[] => [
  { icon: to },
  ...wait(Math.max(0, Math.min(time, close - 1.5))),
];

export const intoOpen = (to: number, close: number, time: number): Step[] => [
  { icon: to },
  ...wait(close && close + 0.5),
  ...wait(time),
];

export const intoHover = (hover: number, time: number): Step[] => [
  { hover, hovered: true },
  ...wait(time, 2),
];

/** In some packs, a change of style shows only with a morph. */
export function intoStyle(pack: Pack, icon: number, change: Change, time: number): Step[] {
  return [pack.triggeredInputs.length > 0 ? { ...change, icon } : change, ...wait(time)];
}
