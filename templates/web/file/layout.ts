// How an artboard lies in its canvas.
import { runtime, type Alignment, type Fit, type Layout, type Rive } from "../rive.js";
import { Surface, type Size } from "../surface.js";
import type { CommonOptions, LayoutOptions, Playback } from "./api.js";
import { mismatch, oneOf } from "./checks.js";
import { changing, type Scene } from "./scene.js";

/** What the options leave open comes from `rive.layout`, or else from Rive's defaults. */
export function layoutOf(options: CommonOptions): Layout {
  const base = options.rive?.layout ?? new runtime.Layout();
  const {
    fit = base.fit,
    alignment = base.alignment,
    layoutScaleFactor = base.layoutScaleFactor,
  } = options;
  if (!(Number.isFinite(layoutScaleFactor) && layoutScaleFactor > 0)) {
    throw mismatch("layoutScaleFactor", "a number above 0", layoutScaleFactor);
  }
  return base.copyWith({
    fit: oneOf("fit", Object.values(runtime.Fit), fit) as Fit,
    alignment: oneOf("alignment", Object.values(runtime.Alignment), alignment) as Alignment,
    layoutScaleFactor,
  });
}

/** Under the fit `layout`, the artboard takes the canvas's size. */
function fitArtboard(rive: Rive, { width, height }: Size): void {
  const { fit, layoutScaleFactor } = rive.layout;
  if (fit !== runtime.Fit.Layout) return;
  rive.artboardWidth = width / layoutScaleFactor;
  rive.artboardHeight = height / layoutScaleFactor;
}

/** Sizes the canvas, and keeps the artboard fitted to it. */
export function startLayout(canvas: HTMLCanvasElement, scene: Scene): Pick<Playback, "setLayout"> {
  const { rive, signal } = scene;
  let options: CommonOptions = scene.options;
  const surface = new Surface(canvas, signal);
  surface.giveTo(rive, (size) => fitArtboard(rive, size));

  function setLayout(changes: LayoutOptions): void {
    const layout = layoutOf({ ...options, ...changes });
    options = { ...options, ...changes };
    if (rive.layout.fit === runtime.Fit.Layout) rive.resetArtboardSize();
    rive.layout = layout;
    // Drawing must not happen inside a listener of another frame.
    queueMicrotask(() => {
      if (!signal.aborted) surface.refresh();
    });
  }
  return { setLayout: changing(scene, setLayout) };
}
