import { bindIcon, type IconProps, type IconRef } from "../components/icon.js";
import type { Pack, Value } from "../core/pack.js";
import type { Rive } from "../web/rive.js";
import type { ElementWith } from "./base.js";
import { iconClass } from "./icon-class.js";

export { setDefaultsFor } from "./icon-class.js";

/** The `detail` of each event. None of them bubbles. */
export interface IconEvents<P extends Pack> {
  load: Rive;
  /** The icon that has come to rest, or `null` after it was hidden. */
  morphend: Value<P["icon"]> | null;
  /** Without an `onError`, the error is also logged, unless a listener calls `preventDefault`. */
  error: Error;
}

export type IconElement<P extends Pack> = ElementWith<IconEvents<P>> & IconProps<P> & IconRef<P>;

export function iconElement<P extends Pack>(pack: P): new () => IconElement<P> {
  return iconClass(
    pack,
    () => document.createElement("canvas"),
    () => bindIcon(pack, {}),
  );
}
