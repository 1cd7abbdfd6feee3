import type { HTMLCanvasAttributes } from "svelte/elements";
import { bindIcon, type BoundOptions, type IconProps, type IconRef } from "../components/icon.js";
import { withDefaults, type PropName } from "../components/props.js";
import type { Pack } from "../core/pack.js";
import { follow, type CanvasSource } from "./canvas.svelte.js";
import { defaultsFor } from "./defaults.js";

export { defaultsFor, setDefaultsFor } from "./defaults.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<HTMLCanvasAttributes, PropName | "width" | "height" | "children">;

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
