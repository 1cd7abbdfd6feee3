import type { Pack, Value } from "../core/pack.js";
import { bindIcon, type IconProps, type IconRef } from "../svg/component.js";
import type { RecordedPack } from "../svg/recording.js";
import { SVG_NAMESPACE } from "../web/stills/svg.js";
import type { ElementWith } from "./base.js";
import { iconClass } from "./icon-class.js";

export { setDefaultsFor } from "./icon-class.js";

/** The `detail` of each event. None of them bubbles. */
export interface IconEvents<P extends Pack> {
  /** The icon that has come to rest, or `null` after it was hidden. */
  morphend: Value<P["icon"]> | null;
  /** Without an `onError`, the error is also logged, unless a listener calls `preventDefault`. */
  error: Error;
}

export type IconElement<P extends Pack> = ElementWith<IconEvents<P>> & IconProps<P> & IconRef<P>;

export function iconElement<P extends RecordedPack>(pack: P): new () => IconElement<P> {
  return iconClass(
    pack,
    () => document.createElementNS(SVG_NAMESPACE, "svg"),
    () => bindIcon(pack, {}),
  );
}
