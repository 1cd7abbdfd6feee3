// Painting hundreds of stills at once would hold up the page, so those out of sight wait their turn.
import { whenIdle } from "../load-moment.js";

/** So many are painted in one go, whether or not they can be seen. */
const FEW = 40;

/** Each function that has yet to paint, and its canvas. */
const waiting = new Map<() => void, Element>();
let isCheckDue = false;
let isIdleDue = false;

function isInView(canvas: Element): boolean {
  const { top, right, bottom, left } = canvas.getBoundingClientRect();
  const { innerWidth, innerHeight } = canvas.ownerDocument.defaultView ?? window;
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

/** An `IntersectionObserver` would tell only after the browser has painted a frame without them. */
function paintThoseInView(): void {
  isCheckDue = false;
  const due = [...waiting].filter(([, canvas]) => waiting.size <= FEW || isInView(canvas));
  for (const [paint] of due) hurry(paint);
  paintOthersLater();
}

function paintOthersLater(): void {
  if (waiting.size === 0) return removeEventListener("scroll", paintThoseInView, true);
  if (isIdleDue) return;
  isIdleDue = true;
  addEventListener("scroll", paintThoseInView, true);
  whenIdle(() => {
    isIdleDue = false;
    for (const paint of [...waiting.keys()].slice(0, FEW)) hurry(paint);
    paintOthersLater();
  });
}

/** Calls `paint` before the next frame if the canvas can be seen, and otherwise when there is time. */
export function paintSoon(paint: () => void, canvas: Element = document.body): void {
  waiting.set(paint, canvas);
  // Canvases come in batches, and one layout of the page serves a whole batch.
  if (!isCheckDue) queueMicrotask(paintThoseInView);
  isCheckDue = true;
}

/** Calls `paint` now, if it is waiting. */
export function hurry(paint: () => void): void {
  if (waiting.delete(paint)) paint();
}
