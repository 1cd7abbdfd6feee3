import type { Cursor } from "./cursor.js";
import type { Animation } from "./document.js";
import { Key, Type } from "./keys.js";

/** Enough to tell which colour an animation stands for. */
const COLORS_KEPT = 8;

export function readAnimation(object: Cursor): Animation {
  const fps = object.uint(Key.fps, 60) || 60;
  const frames = object.uint(Key.frames, 60);
  const trimmed = object.uint(Key.enableWorkArea) === 1;
  const first = trimmed ? object.uint(Key.workStart) : 0;
  const last = trimmed ? object.uint(Key.workEnd, frames) : frames;
  return {
    name: object.string(Key.animationName),
    duration: (Math.abs(last - first) * 1000) / fps,
    fps,
    speed: object.float(Key.animationSpeed, 1),
    loops: object.uint(Key.loop) !== 0,
    lastKey: 0,
    colors: [],
  };
}

export function readKeyFrame(object: Cursor, animation: Animation): void {
  animation.lastKey = Math.max(animation.lastKey, object.uint(Key.frame));
  if (object.type === Type.KeyFrameColor && animation.colors.length < COLORS_KEPT) {
    animation.colors.push(object.color(Key.keyedColor));
  }
}
