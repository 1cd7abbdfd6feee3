import { getContext, setContext } from "svelte";
import type { HTMLCanvasAttributes } from "svelte/elements";
import {
  bindIcon,
  withDefaults,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import type { Pack } from "../core/pack.js";
import { follow, type CanvasSource } from "./canvas.svelte.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<HTMLCanvasAttributes, keyof IconProps<P> | "width" | "height" | "children">;

/** Each pack has defaults of its own, so the pack is the key of their context. */
export function defaultsFor<P extends Pack>(pack: P): () => IconDefaults<P> {
  return getContext<(() => IconDefaults<P>) | undefined>(pack) ?? (() => ({}));
}

export function setDefaultsFor<P extends Pack>(
  pack: P,
  defaults: IconDefaults<P> | (() => IconDefaults<P>),
): void {
  const outer = defaultsFor(pack);
  const own = typeof defaults === "function" ? defaults : () => defaults;
  setContext(pack, () => withDefaults(outer(), own()));
}

export function useIcon<P extends Pack>(
  pack: P,
  canvas: CanvasSource,
  options: () => BoundOptions<P>,
): IconRef<P> {
  const defaults = defaultsFor(pack);
  const current = () => withDefaults(defaults(), options());
  const binding = bindIcon(pack, current());
  follow(binding, canvas, current);
  return binding;
}
