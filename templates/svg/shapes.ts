// Puts an icon's layers, its moving outlines and its paints together.
import { countOf, isVisible, NO_OUTLINE, type Outline, type Shape } from "../web/stills/artwork.js";
import { EFFECT_SCALE, type Frame, type Recording } from "./recording.js";
import { fade, type BlendedStyles } from "./styles.js";

/** What a slot holds. The numbers are shares of those at rest. */
interface Slot {
  readonly outline: Outline;
  readonly opacity: number;
  readonly width: number;
}

const NO_EFFECT: readonly number[] = [EFFECT_SCALE, 0, 0, 0];

/** An outline's numbers are steps, whose errors add up, so they keep one decimal. */
const round = (number: number) => Math.round(number * 10) / 10;

function slotsOf(recording: Recording, icon: number, frame?: Frame, effect?: Frame): Slot[] {
  const slots = (recording.icons[icon]?.slots ?? []).map((index) => ({
    outline: recording.outlines[index] ?? NO_OUTLINE,
    opacity: 1,
    width: 1,
  }));
  const motion = recording.motions[icon];
  let at = 0;
  const next = () => frame?.numbers[at++] ?? 0;
  motion?.slots.forEach((slot, index) => {
    const matrix = effect && motion.effectSlots.includes(slot) ? effect.numbers : NO_EFFECT;
    const [a = 0, b = 0] = matrix.map((each) => each / EFFECT_SCALE);
    const [, , e = 0, f = 0] = matrix;
    const [opacity, width] = [Math.round(next()) / 100, (next() / 100) * Math.hypot(a, b)];
    const commands = frame?.commands[index] ?? "";
    const numbers: number[] = [];
    for (const command of commands) {
      // Only `M` names a place, and so shifts.
      const shift = Number(command === "M");
      for (let left = countOf(command); left > 0; left -= 2) {
        const [x, y] = [next(), next()];
        numbers.push(round(a * x - b * y + e * shift), round(b * x + a * y + f * shift));
      }
    }
    slots[slot] = { outline: { ...slots[slot]?.outline, commands, numbers }, opacity, width };
  });
  return slots;
}

/** @param frame Absent for the hidden state, in which nothing moves. */
export function shapesIn(
  recording: Recording,
  icon: number,
  styles: BlendedStyles,
  frame?: Frame,
  effect?: Frame,
): Shape[] {
  const slots = slotsOf(recording, icon, frame, effect);
  const layers = recording.layouts[recording.icons[icon]?.layout ?? -1] ?? [];
  const shapes = layers.flatMap((layer): Shape | [] => {
    const [paint, slot] = [styles.paintOf(layer), slots[layer.slot]];
    if (!paint || !slot) return [];
    const { clips = [], stroke } = layer;
    return {
      outline: slot.outline,
      clips: clips.map((clip) => slots[clip]?.outline ?? NO_OUTLINE),
      paint: fade(paint, slot.opacity),
      stroke: stroke && { ...stroke, width: round(stroke.width * slot.width) },
      blend: undefined,
    };
  });
  return shapes.filter(isVisible);
}
