// One frame loop for all icons. It runs only while one of them moves.

/** Gives whether it needs another frame. */
type Tick = (milliseconds: number) => boolean;

/** Each tick, with the time of its last frame. */
const running = new Map<Tick, number | undefined>();
let isRequested = false;

function onFrame(now: number): void {
  isRequested = false;
  for (const [tick, last = now] of [...running]) {
    // An earlier icon's callback may have stopped this one.
    if (!running.has(tick)) continue;
    running.set(tick, now);
    if (!tick(now - last)) running.delete(tick);
  }
  request();
}

function request(): void {
  if (isRequested || running.size === 0) return;
  isRequested = true;
  requestAnimationFrame(onFrame);
}

export function startTicking(tick: Tick): void {
  if (!running.has(tick)) running.set(tick, undefined);
  request();
}

export function stopTicking(tick: Tick): void {
  running.delete(tick);
}
