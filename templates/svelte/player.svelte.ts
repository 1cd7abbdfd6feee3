import type { HTMLCanvasAttributes } from "svelte/elements";
import {
  bindPlayer,
  type AnyOptions,
  type PlayerProps,
  type PlayerState,
  type Source,
} from "../components/player.js";
import { copy } from "../components/values.js";
import type { Player } from "../web/file/api.js";
import { follow, type CanvasSource } from "./canvas.svelte.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Attributes = Omit<HTMLCanvasAttributes, "width" | "height" | "children">;

export type Props<F, A, M> = PlayerProps<F, A, M> &
  Attributes & {
    /** For `bind:player`: the player, from when it has loaded until it is replaced. */
    player?: Player<F, A, M> | undefined;
  };

/** @param changed Called with each new player, and with `undefined` when that ends. */
export function usePlayer<Of>(
  source: Source,
  canvas: CanvasSource,
  options: () => object,
  changed?: (player: Of | undefined) => void,
): PlayerState<Of> {
  let state: PlayerState<Of> = $state.raw({});
  const current = () => copy(options() as AnyOptions);
  const binding = bindPlayer(source, current(), (next) => {
    state = next as PlayerState<Of>;
    changed?.(next.player as Of | undefined);
  });
  follow(binding, canvas, current);
  return {
    get player() {
      return state.player;
    },
    get error() {
      return state.error;
    },
  };
}
