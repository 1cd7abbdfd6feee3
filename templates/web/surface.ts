// The one place that sizes a canvas's drawing surface. CSS alone decides the canvas's box.
import { internalsOf } from "./internals.js";
import { applyRefusedStyle, watchAttributes } from "./markup.js";
import type { Rive } from "./rive.js";
import { watchSize } from "./sizes.js";

/** The content box, in CSS pixels. Transforms do not count, such as that of a growing dialog. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

function measure(canvas: HTMLCanvasElement): Size {
  const style = getComputedStyle(canvas);
  const pixels = (name: string) => parseFloat(style.getPropertyValue(name)) || 0;
  const edges = (...sides: string[]) =>
    style.boxSizing === "border-box"
      ? sides.reduce(
          (sum, side) => sum + pixels(`padding-${side}`) + pixels(`border-${side}-width`),
          0,
        )
      : 0;
  if (canvas.getClientRects().length === 0) return { width: 0, height: 0 };
  return {
    width: pixels("width") - edges("left", "right"),
    height: pixels("height") - edges("top", "bottom"),
  };
}

/** The size that a canvas had before we first changed its surface. */
const naturalSizes = new WeakMap<HTMLCanvasElement, Size>();

/** A canvas takes its natural size from its surface, and would grow with it. This keeps the first. */
function keepNaturalSize(canvas: HTMLCanvasElement): void {
  if (canvas.style.contain === "size") return;
  const { width, height } = naturalSizes.get(canvas) ?? canvas;
  naturalSizes.set(canvas, { width, height });
  const hasOwnRatio = !getComputedStyle(canvas).aspectRatio.startsWith("auto");
  canvas.style.contain = "size";
  canvas.style.containIntrinsicSize = `${width}px ${height}px`;
  if (!hasOwnRatio) canvas.style.aspectRatio = `auto ${width} / ${height}`;
}

/** The screen's pixels for each of the canvas's CSS pixels. Older browsers do not tell of `zoom`. */
const pixelRatioOf = (canvas: { currentCSSZoom?: number }): number =>
  devicePixelRatio * (canvas.currentCSSZoom ?? 1);

/** Gives a canvas one pixel for each of the screen's, through resizing and zooming. */
export class Surface {
  readonly #canvas: HTMLCanvasElement;
  #draw: ((size: Size) => void) | undefined;
  /** The size that we gave the surface last. */
  #surface: Size | undefined;

  constructor(canvas: HTMLCanvasElement, signal: AbortSignal) {
    this.#canvas = canvas;
    applyRefusedStyle(canvas);
    // Measuring now would cost each icon a layout of the page.
    watchSize(canvas, signal, (size) => this.#resize(size));
    watchAttributes(canvas, ["width", "height"], signal, () => {
      const surface = this.#surface;
      if (surface && (surface.width !== canvas.width || surface.height !== canvas.height))
        this.refresh();
    });
    this.#watchPixelRatio(signal);
    // A browser that is short of memory may drop the picture, and an icon at rest draws no other.
    const refresh = () => this.refresh();
    canvas.addEventListener("contextrestored", refresh);
    signal.addEventListener("abort", () => canvas.removeEventListener("contextrestored", refresh));
  }

  /** Measures the canvas and draws it now. */
  refresh(): void {
    this.#resize();
  }

  /** Sets what draws the picture again, since a change of size wipes it. */
  drawWith(draw: (size: Size) => void): void {
    this.#draw = draw;
  }

  /** Hands the surface to an instance as it loads, after which Rive draws its first frame. */
  giveTo(rive: Rive, onSize?: (size: Size) => void): void {
    const canvas = this.#canvas;
    function fit(size: Size): void {
      rive.devicePixelRatioUsed = pixelRatioOf(canvas);
      rive.resizeToCanvas();
      onSize?.(size);
    }
    this.drawWith(fit);
    this.#resize();
    this.drawWith((size) => {
      fit(size);
      // The canvas may have been wiped without a change of size.
      internalsOf(rive)._currentCanvasWidth = 0;
      redraw(rive);
    });
    // Rive calls this when a hidden canvas is shown. Its own measures the transformed border box.
    rive.resizeDrawingSurfaceToCanvas = () => this.#resize();
  }

  #resize(size: Size = measure(this.#canvas)): void {
    const canvas = this.#canvas;
    const width = Math.round(size.width * pixelRatioOf(canvas));
    const height = Math.round(size.height * pixelRatioOf(canvas));
    if (width <= 0 || height <= 0) return;
    this.#surface = { width, height };
    // Setting a size wipes the canvas, and Rive only draws it again if the size is a new one.
    if (width !== canvas.width || height !== canvas.height) {
      keepNaturalSize(canvas);
      canvas.width = width;
      canvas.height = height;
    }
    this.#draw?.(size);
  }

  #watchPixelRatio(signal: AbortSignal): void {
    const onChange = () => {
      this.#resize();
      this.#watchPixelRatio(signal);
    };
    matchMedia(`(resolution:${devicePixelRatio}dppx)`).addEventListener("change", onChange, {
      signal,
      once: true,
    });
  }
}

/** Draws now. Rive would wait for a frame that it has asked for, and the page would show a blank. */
export function redraw(rive: Rive): void {
  if (!rive.isPlaying) return rive.drawFrame();
  rive.stopRendering();
  rive.startRendering();
}
