import { keepSharp, watchViewport } from "../canvas.js";
import { runtime } from "../rive.js";
import type { Playback } from "./api.js";
import { subscribe, type Scene } from "./scene.js";

/** Two fits count in CSS pixels, and under `layout` the artboard takes the canvas's size. */
function keepScale(canvas: HTMLCanvasElement, scene: Scene): void {
  const { rive, signal } = scene;
  function scale(): void {
    rive.devicePixelRatioUsed = devicePixelRatio;
    const { fit, layoutScaleFactor } = rive.layout;
    if (fit !== runtime.Fit.Layout || !canvas.clientWidth) return;
    const { width, height } = getComputedStyle(canvas);
    rive.artboardWidth = parseFloat(width) / layoutScaleFactor;
    rive.artboardHeight = parseFloat(height) / layoutScaleFactor;
  }
  const observer = new ResizeObserver(scale);
  observer.observe(canvas);
  signal.addEventListener("abort", () => observer.disconnect());
  subscribe(scene, runtime.EventType.Advance, () => {
    if (rive.devicePixelRatioUsed !== devicePixelRatio) scale();
  });
  scale();
}

/** Sizes the canvas, and runs the artboard while it is wanted and on screen. */
export function startPlayback(canvas: HTMLCanvasElement, scene: Scene): Omit<Playback, "destroy"> {
  const { rive, signal, options } = scene;
  let paused = options.autoplay === false;
  let visible = true;
  /** Whether the pause is ours. One that the app made through `rive` is left alone. */
  let isPausedByUs = paused;

  /** Unlike `stopRendering`, a pause stops Rive's clock and survives a resize. */
  function updatePlayback(): void {
    if (signal.aborted) return;
    const shouldPlay = visible && !paused;
    if (shouldPlay && isPausedByUs) {
      isPausedByUs = false;
      // Playing draws a frame at once, which must not happen inside a listener of another.
      queueMicrotask(() => {
        if (!signal.aborted && !isPausedByUs) rive.play();
      });
    } else if (!shouldPlay && !isPausedByUs) {
      queueMicrotask(() => {
        if (!signal.aborted && isPausedByUs) rive.pause();
      });
      isPausedByUs = rive.isPlaying || paused;
    }
  }

  keepScale(canvas, scene);
  keepSharp(canvas, rive, signal);
  if (options.pauseOffscreen !== false) {
    watchViewport(canvas, 0, signal, (isVisible) => {
      visible = isVisible;
      updatePlayback();
    });
  }

  return {
    rive,
    get paused() {
      return paused;
    },
    play() {
      paused = false;
      isPausedByUs ||= !rive.isPlaying;
      updatePlayback();
    },
    pause() {
      paused = true;
      updatePlayback();
    },
  };
}
