import type { Pack } from "../core/pack.js";
import type { MountOptions } from "./mount-options.js";
import { stillsOf, type Look, type Stills } from "./stills/api.js";
import { hurry, paintSoon } from "./stills/queue.js";
import type { Surface } from "./surface.js";

/** Keeps an icon's still on its canvas until Rive takes over. Without stills, it does nothing. */
export class Still<P extends Pack> {
  readonly #canvas: HTMLCanvasElement;
  readonly #stills: Stills<P> | undefined;
  #look: Look<P>;
  #isShown = false;
  #isNear = false;

  constructor(pack: P, canvas: HTMLCanvasElement, options: MountOptions<P>) {
    const { icon, color, background, gradient, disabled, rive } = options;
    this.#canvas = canvas;
    this.#look = { icon, color, background, gradient, disabled };
    // A canvas that has been drawn on in 2D cannot give Rive a WebGL context of its own.
    this.#stills = rive?.useOffscreenRenderer === false ? undefined : stillsOf(pack);
  }

  get exists(): boolean {
    return this.#stills?.has(this.#look) === true;
  }

  /** Whether the pack has stills, but none of this icon. */
  get isMissing(): boolean {
    return this.#stills?.has(this.#look) === false;
  }

  showOn(surface: Surface): void {
    surface.drawWith(() => {
      this.#isShown = true;
      if (this.#isNear) this.#paint();
      else if (this.#stills) paintSoon(this.#paint, this.#canvas);
    });
  }

  change(changes: Look<P>): void {
    const look = { ...this.#look, ...changes };
    const isSame = JSON.stringify(look) === JSON.stringify(this.#look);
    this.#look = look;
    if (!isSame) this.#paint();
  }

  /** A still that is about to be seen cannot wait for its turn. */
  comeNear(): void {
    this.#isNear = true;
    hurry(this.#paint);
  }

  readonly #paint = (): void => {
    if (this.#isShown) this.#stills?.paint(this.#canvas, this.#look);
  };

  /** Leaves the canvas to Rive, until the next `showOn`. */
  stepAside(): void {
    this.#isShown = false;
  }
}
