import {
  bindPlayer,
  OPTIONS,
  playerStyle,
  type AnyOptions,
  type AnyPlayer,
  type PlayerProps,
  type Source,
} from "../components/player.js";
import { labelCanvas } from "../web/canvas.js";
import type { EventOf, Player, StateName } from "../web/file/api.js";
import { asIs, CanvasElement, flag, number, type ElementWith } from "./base.js";

/** The `detail` of each event. None of them bubbles. */
export interface PlayerEvents<F, A, M> {
  load: Player<F, A, M>;
  /** Without an `onError`, the error is also logged, unless a listener calls `preventDefault`. */
  error: Error;
  riveevent: EventOf<F, A>;
  statechange: StateName<F, A, M>;
}

export type PlayerElement<F, A, M> = ElementWith<PlayerEvents<F, A, M>> &
  PlayerProps<F, A, M> & {
    /** The canvas in the element's shadow root. */
    readonly canvas: HTMLCanvasElement;
    /** The player, from when it has loaded until it is replaced. */
    readonly player: Player<F, A, M> | undefined;
  };

export function playerElement(source: Source): new () => never {
  class RivePlayer extends CanvasElement<AnyOptions & { label?: string }> {
    static readonly observedAttributes = [
      ...["src", "artboard", "state-machine", "animation", "instance"],
      ...["fit", "alignment", "layout-scale-factor", "paused", "pause-offscreen", "label"],
    ];
    static {
      const names = [...OPTIONS, "label", "onLoad", "onError", "onEvent", "onState"];
      const parsers = Object.fromEntries(names.map((name) => [name, asIs]));
      this.defineProperties({
        ...parsers,
        paused: flag,
        pauseOffscreen: flag,
        layoutScaleFactor: number,
      });
    }

    #player: AnyPlayer | undefined;
    #attached = false;
    readonly #binding = bindPlayer(source, this.props, ({ player }) => (this.#player = player));

    get player() {
      this.flush();
      return this.#player;
    }

    protected measure(): Record<string, string> {
      return playerStyle(source.schema, this.props.artboard);
    }

    protected apply(): void {
      const { props } = this;
      // An element often joins the page before it has its properties, which is no mistake yet.
      const wanted = this.isConnected && Boolean(props.src ?? source.schema.src);
      labelCanvas(this.canvas, props.label);
      if (!wanted) this.#binding.attach(null);
      this.#binding.update({
        ...props,
        onLoad: this.relay("load", props.onLoad),
        onEvent: this.relay("riveevent", props.onEvent),
        onState: this.relay("statechange", props.onState),
        onError: this.relayError(props.onError),
      });
      if (wanted && !this.#attached) this.#binding.attach(this.canvas);
      this.#attached = wanted;
    }
  }

  // The entry file gives it a generic type.
  return RivePlayer as unknown as new () => never;
}
