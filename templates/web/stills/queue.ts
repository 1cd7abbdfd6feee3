// Painting hundreds of stills at once would hold up the page, though few of them can be seen.
import { whenIdle } from "../load-moment.js";

/** How many are painted without a wait, in one task. */
const AT_ONCE = 40;

const waiting = new Set<() => void>();
let painted = 0;

function paintNext(): void {
  const [next] = waiting;
  if (!next) return;
  waiting.delete(next);
  next();
  if (waiting.size > 0) whenIdle(paintNext);
}

/** Calls `paint` now, or when the browser is idle if many have just been painted. */
export function paintSoon(paint: () => void): void {
  if (painted === 0) setTimeout(() => (painted = 0));
  if (++painted <= AT_ONCE) return paint();
  if (waiting.size === 0) whenIdle(paintNext);
  waiting.add(paint);
}

/** Calls `paint` now, if it is waiting. */
export function hurry(paint: () => void): void {
  if (waiting.delete(paint)) paint();
}
