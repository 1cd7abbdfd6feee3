import type { Pack } from "../core/pack.js";
import { labelled } from "../web/label.js";
import type { SvgStyle } from "./look.js";
import { mountSvg, type MountedSvg, type SvgMountOptions } from "./mount.js";
import type { RecordedPack } from "./recording.js";

export interface IconSettings<P extends Pack> extends SvgStyle<P> {
  /** The icon's name for screen readers. Without one, it is hidden from them. */
  label?: string | undefined;
}

export interface IconOptions<P extends Pack> extends SvgMountOptions<P>, IconSettings<P> {}

export interface IconHandle<P extends Pack> extends MountedSvg<P> {
  set(settings: IconSettings<P>): void;
}

/** Mounts an icon and labels its `<svg>`, which a framework's component does in its own markup. */
export function createIcon<P extends RecordedPack>(
  pack: P,
  svg: SVGSVGElement,
  options: IconOptions<P>,
): IconHandle<P> {
  return labelled(mountSvg(pack, svg, options), svg, options.label);
}
