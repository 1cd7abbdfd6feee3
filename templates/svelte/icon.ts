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

const DEFAULTS = {};

export function getDefaults<P extends Pack>(): () => IconDefaults<P> {
  return getContext<(() => IconDefaults<P>) | undefined>(DEFAULTS) ?? (() => ({}));
}

export function setDefaults<P extends Pack>(
  defaults: IconDefaults<P> | (() => IconDefaults<P>),
): void {
  const outer = getDefaults();
  const own = typeof defaults === "function" ? defaults : () => defaults;
  setContext(DEFAULTS, () => withDefaults(outer(), own()));
}

export function useIcon<P extends Pack>(
  pack: P,
  canvas: CanvasSource,
  options: () => BoundOptions<P>,
): IconRef<P> {
  const defaults = getDefaults();
  const current = () => withDefaults(defaults(), options());
  const binding = bindIcon(pack, current());
  follow(binding, canvas, current);
  return binding;
}
