import type { SVGAttributes } from "svelte/elements";
import { withDefaults, type PropName } from "../components/props.js";
import type { Pack } from "../core/pack.js";
import { bindIcon, type BoundOptions, type IconProps, type IconRef } from "../svg/component.js";
import { firstNodes } from "../svg/look.js";
import type { RecordedPack } from "../svg/recording.js";
import type { SvgNode } from "../web/stills/svg.js";
import { follow } from "./canvas.svelte.js";
import { defaultsFor } from "./defaults.js";

export { defaultsFor, setDefaultsFor } from "./defaults.js";

/** `size` stands for `width` and `height`, as it does with Rive. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<SVGAttributes<SVGSVGElement>, PropName | "width" | "height" | "children">;

export type SvgSource = () => SVGSVGElement | null | undefined;

export function useIcon<P extends RecordedPack>(
  pack: P,
  svg: SvgSource,
  options: () => BoundOptions<P>,
): IconRef<P> {
  const defaults = defaultsFor(pack);
  const current = () => withDefaults(defaults(), options());
  const binding = bindIcon(pack, current());
  follow(binding, svg, current);
  return binding;
}

/** Early versions of Svelte 5 have no `$props.id()`. A mounted icon takes ids of its own anyway. */
let count = 0;

/** To Svelte these never change. The icon changes them itself, with no update per frame. */
export function nodesFor<P extends RecordedPack>(
  pack: P,
  options: () => BoundOptions<P>,
): SvgNode[] {
  return firstNodes(pack, withDefaults(defaultsFor(pack)(), options()), String(count++));
}
