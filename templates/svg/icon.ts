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

export const DEFAULT_SIZE = 48;

/** Mounts an icon, and gives its `<svg>` what a framework's component has in its own markup. */
export function createIcon<P extends RecordedPack>(
  pack: P,
  svg: SVGSVGElement,
  options: IconOptions<P>,
): IconHandle<P> {
  const icon = mountSvg(pack, svg, options);
  if (!svg.matches("[width],[height]")) {
    for (const side of ["width", "height"]) svg.setAttribute(side, String(DEFAULT_SIZE));
  }
  return labelled(icon, svg, options.label);
}
