import type { Pack } from "../core/pack.js";
import { labelled } from "./label.js";
import { mountIcon, type MountedIcon, type MountOptions, type MountSettings } from "./mount.js";
import type { RequiredSource } from "./source.js";

export interface IconSettings<P extends Pack> extends MountSettings<P> {
  /** The icon's name for screen readers. Without one, it is hidden from them. */
  label?: string | undefined;
}

export type IconOptions<P extends Pack> = MountOptions<P> & IconSettings<P> & RequiredSource<P>;

export interface IconHandle<P extends Pack> extends MountedIcon<P> {
  set(settings: IconSettings<P>): void;
}

/** Mounts an icon and labels its canvas, which a framework's component does in its own markup. */
export function createIcon<P extends Pack>(
  pack: P,
  canvas: HTMLCanvasElement,
  options: MountOptions<P> & IconSettings<P>,
): IconHandle<P> {
  return labelled(mountIcon(pack, canvas, options), canvas, options.label);
}
