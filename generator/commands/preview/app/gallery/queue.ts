// Spreads the start of icons over frames, so that scrolling and typing stay responsive.

export interface Queue<Item> {
  add(item: Item): void;
  delete(item: Item): void;
}

/** So many start in one frame, as long as frames are quick. */
const BATCH = 3;

/** In milliseconds: a frame that is slow, and a pause that ends a scroll. */
const SLOW = 28;
const PAUSE = 120;

export function makeQueue<Item>(start: (item: Item) => void): Queue<Item> {
  const waiting = new Set<Item>();
  let running = false;
  let last = { time: 0, scrollY };
  let scrolledAt = -Infinity;
  /** Once a scroll has stuttered, the icons wait for it to end. */
  let held = false;

  function step(): void {
    const time = performance.now();
    const slow = time - last.time > SLOW;
    if (scrollY !== last.scrollY) scrolledAt = time;
    held = time - scrolledAt < PAUSE && (held || slow);
    last = { time, scrollY };
    for (const item of held ? [] : [...waiting].slice(0, slow ? 1 : BATCH)) {
      waiting.delete(item);
      start(item);
    }
    running = waiting.size > 0;
    if (running) requestAnimationFrame(step);
  }

  return {
    add(item) {
      waiting.add(item);
      if (running) return;
      running = true;
      last.time = performance.now();
      requestAnimationFrame(step);
    },
    delete: (item) => void waiting.delete(item),
  };
}
