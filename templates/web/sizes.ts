// One observer reports the sizes of all canvases, so that those of one frame come as one batch.
import { safely } from "./safely.js";

type Report = (size: DOMRectReadOnly) => void;

const reports = new WeakMap<Element, Report>();
let observer: ResizeObserver | undefined;

/** Reports the content box before the browser paints: at first, and after each change of size or zoom. */
export function watchSize(canvas: Element, signal: AbortSignal, report: Report): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) safely(() => reports.get(target)?.(contentRect));
  });
  reports.set(canvas, report);
  // A canvas that is being observed already would get no first report.
  observer.unobserve(canvas);
  // Only the box in the screen's pixels changes with CSS `zoom`. Safari does not have it.
  const hasDeviceBox = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
  observer.observe(canvas, { box: hasDeviceBox ? "device-pixel-content-box" : "content-box" });
  signal.addEventListener("abort", () => {
    if (reports.get(canvas) !== report) return;
    reports.delete(canvas);
    observer?.unobserve(canvas);
  });
}
