import { computed, signal, type Signal } from "@angular/core";
import { aria, type Aria } from "../components/canvas.js";
import {
  bindPlayer,
  OPTIONS,
  playerStyle,
  type AnyOptions,
  type Source,
} from "../components/player.js";
import { dashed, DrawingComponent } from "./binding.js";

/** Angular infers `any` from an input that a template does not set, where the default is meant. */
export type OrDefault<Given, Default> = unknown extends Given ? Default : Given;

export abstract class PlayerComponent<Of> extends DrawingComponent {
  abstract readonly label: Signal<string | undefined>;
  abstract readonly artboard: Signal<string | undefined>;
  /** The player, from when it has loaded until it is replaced. */
  readonly player: Signal<Of | undefined>;
  protected readonly style: Signal<Record<string, string>>;
  protected readonly aria: Signal<Aria> = computed(() => aria(this.label(), {}));

  constructor(source: Source) {
    super();
    const player = signal<Of | undefined>(undefined);
    this.player = player.asReadonly();
    this.style = computed(() => dashed(playerStyle(source.schema, this.artboard())));
    const callbacks = {
      onLoad: this.relay("onLoad"),
      onError: this.relay("onError", (error) => console.error(error)),
      onEvent: this.relay("onEvent"),
      onState: this.relay("onState"),
    };
    const binding = bindPlayer(source, {}, (state) => player.set(this.escort(state.player) as Of));
    this.follow(binding, (): AnyOptions => ({ ...this.readInputs(OPTIONS), ...callbacks }));
  }
}
