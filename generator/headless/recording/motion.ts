// Records all that one icon does, and the effects that all icons share.
import {
  EFFECT_SCALE,
  type Animated,
  type Clip,
  type Key,
  type Motion,
} from "../../../templates/svg/recording.js";
import type { Camera } from "./camera.js";
import {
  effectSlotsOf,
  sampleEffect,
  sampleOwnHover,
  type SampledHover,
  type Timing,
} from "./hovers.js";
import { distance, type Part } from "./parts.js";
import { fitPoses } from "./poses.js";
import { PRECISION, sampleUntil, thin, untilStill, type Sample } from "./samples.js";
import { intoClose, intoOpen, wait } from "./steps.js";

type Samples = readonly Sample[];

/** Packs the samples of some clips and hovers, of which only these slots move. */
function pack(
  atRest: readonly Part[],
  clips: readonly Samples[],
  hovers: ReadonlyMap<number, SampledHover>,
  slots: readonly number[],
): Animated & { clipOf(samples: Samples): Clip } {
  const moving = ({ time, parts }: Sample) => ({
    time,
    parts: slots.flatMap((slot) => parts[slot] ?? []),
  });
  const all = [...clips, ...Array.from(hovers.values(), ({ samples }) => samples)];
  const kept = new Map(all.map((samples) => [samples, thin(samples.map(moving), PRECISION)]));
  const { forms, keys } = fitPoses([moving({ time: 0, parts: atRest }), ...kept.values()].flat());
  const clipOf = (samples: Samples): Clip => ({
    keys: (kept.get(samples) ?? []).map((sample) => keys.get(sample) as Key),
  });
  const packed = Array.from(hovers, ([value, { samples, loopFrom, leave, interrupt }]) => {
    const clip = { ...clipOf(samples), ...(loopFrom !== undefined && { loopFrom }) };
    return [value, { clip, leave, interrupt }] as const;
  });
  return { forms, hovers: Object.fromEntries(packed), clipOf };
}

function byHover(
  values: readonly number[],
  sample: (hover: number) => SampledHover | undefined,
): Map<number, SampledHover> {
  return new Map(
    values.flatMap((value) => {
      const sampled = sample(value);
      return sampled ? [[value, sampled] as const] : [];
    }),
  );
}

export function recordEffects(camera: Camera, styles: readonly number[], timing: Timing): Animated {
  const none = [{ commands: "", numbers: [EFFECT_SCALE, 0, 0, 0] }];
  const sampled = byHover(styles, (hover) => sampleEffect(camera, hover, timing));
  const { forms, hovers } = pack(none, [], sampled, [0]);
  return { forms, hovers };
}

/** @param effects The hover styles that are effects, and `own` the others. */
export function recordMotion(
  camera: Camera,
  { effects, own }: Record<"effects" | "own", readonly number[]>,
  timing: Timing,
): Motion {
  const { icon, close: closeTime, atRest, after } = camera;
  const { open: openTime, style: styleTime } = timing.pack.timing;
  const longest = closeTime + Math.max(openTime, styleTime);
  const close = sampleUntil(closeTime, (time) => after(intoClose(icon, closeTime, time)));
  const open = sampleUntil(openTime, (time) => after(intoOpen(icon, closeTime, time)));
  const fromHidden = (time: number) => after([{ icon }, ...wait(time)], { icon: 0 });
  const appearsAsItOpens = thin(open, PRECISION).every(
    ({ time, parts }) => distance(fromHidden(time), parts) <= PRECISION,
  );
  const appear = appearsAsItOpens ? [] : untilStill(sampleUntil(longest, fromHidden));
  const toHidden = untilStill(sampleUntil(longest, (time) => after([{ icon: 0 }, ...wait(time)])));
  const vanish = toHidden.length > 1 ? toHidden : [];
  const hovers = byHover(own, (hover) => sampleOwnHover(camera, hover, timing));

  const clips = [close, open, appear, vanish];
  const samples = [...clips, ...Array.from(hovers.values(), (each) => each.samples)].flat();
  const effectSlots = [
    ...new Set(effects.flatMap((each) => effectSlotsOf(camera, timing.pack, each))),
  ];
  const slots = atRest.flatMap((part, slot) => {
    const moves = ({ parts }: Sample) => distance(parts.slice(slot, slot + 1), [part]) > PRECISION;
    return effectSlots.includes(slot) || samples.some(moves) ? slot : [];
  });
  const { clipOf, ...animated } = pack(atRest, clips, hovers, slots);
  return {
    slots,
    effectSlots,
    close: clipOf(close),
    open: clipOf(open),
    ...(appear.length > 0 && { appear: clipOf(appear) }),
    ...(vanish.length > 0 && { vanish: clipOf(vanish) }),
    ...animated,
  };
}
