import type { Controller } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { skipToRest } from "../core/rest.js";
import type { MountOptions } from "./mount.js";
import type { Rive } from "./rive.js";
import { stillsOf, type Look, type Stills } from "./stills/api.js";
import type { Surface } from "./surface.js";

/** Rive has no public way to step a machine by hand. This has been there from 2.26 on. */
interface WithAnimator {
  animator?: { stateMachines?: { advanceAndApply?(seconds: number): unknown }[] };
}

/** Keeps an icon's still on its canvas until Rive takes over. Without stills, it does nothing. */
export class Still<P extends Pack> {
  readonly #pack: P;
  readonly #canvas: HTMLCanvasElement;
  #stills: Stills<P> | undefined;
  #look: Look<P>;
  #isSized = false;

  constructor(pack: P, canvas: HTMLCanvasElement, options: MountOptions<P>) {
    const { icon, color, background, gradient, disabled, rive } = options;
    this.#pack = pack;
    this.#canvas = canvas;
    this.#look = { icon, color, background, gradient, disabled };
    // A canvas that has been drawn on in 2D cannot give Rive a WebGL context of its own.
    this.#stills = rive?.useOffscreenRenderer === false ? undefined : stillsOf(pack);
  }

  /** Whether the pack has stills, but none of this icon. */
  get isMissing(): boolean {
    return this.#stills?.has(this.#look) === false;
  }

  showOn(surface: Surface): void {
    surface.drawWith(() => {
      this.#isSized = true;
      this.paint();
    });
  }

  change(changes: Look<P>): void {
    const look = { ...this.#look, ...changes };
    const isSame = JSON.stringify(look) === JSON.stringify(this.#look);
    this.#look = look;
    if (!isSame) this.paint();
  }

  paint(): void {
    if (this.#isSized) this.#stills?.paint(this.#canvas, this.#look);
  }

  /** Brings a new instance to the picture that the still shows, so that nothing is seen to change. */
  handOver(rive: Rive, controller: Controller<P>): void {
    const [machine] = (rive as unknown as WithAnimator).animator?.stateMachines ?? [];
    if (this.#stills?.has(this.#look) && machine?.advanceAndApply) {
      skipToRest(this.#pack, controller, (seconds) => machine.advanceAndApply?.(seconds));
    }
    this.#stills = undefined;
  }
}
