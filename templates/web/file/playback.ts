import { watchViewport } from "../canvas.js";
import type { Playback } from "./api.js";
import type { Scene } from "./scene.js";

/** Runs the artboard while it is wanted and on screen. */
export function startPlayback(
  canvas: HTMLCanvasElement,
  scene: Scene,
): Omit<Playback, "destroy" | "setLayout"> {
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
        if (signal.aborted || isPausedByUs) return;
        // Rive drops an animation that has ended, and starts it again only by name.
        rive.play(rive.isStopped ? scene.animation : undefined);
      });
    } else if (!shouldPlay && !isPausedByUs) {
      queueMicrotask(() => {
        if (!signal.aborted && isPausedByUs) rive.pause();
      });
      isPausedByUs = rive.isPlaying || paused;
    }
  }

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
