import { watchViewport } from "../canvas.js";
import { runtime, type Rive } from "../rive.js";
import { Surface, type Size } from "../surface.js";
import type { Playback } from "./api.js";
import type { Scene } from "./scene.js";

/** Under the fit `layout`, the artboard takes the canvas's size. */
function fitArtboard(rive: Rive, { width, height }: Size): void {
  const { fit, layoutScaleFactor } = rive.layout;
  if (fit !== runtime.Fit.Layout) return;
  rive.artboardWidth = width / layoutScaleFactor;
  rive.artboardHeight = height / layoutScaleFactor;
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

  new Surface(canvas, signal).giveTo(rive, (size) => fitArtboard(rive, size));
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
