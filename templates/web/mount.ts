import type { Pack } from "../core/pack.js";
import { CanvasIcon } from "./canvas-icon.js";
import { createHandle, type Handle } from "./handle.js";
import type { MountOptions, MountSettings } from "./mount-options.js";

export type { MountOptions, MountSettings };

export interface MountedIcon<P extends Pack> extends Handle<P> {
  set(settings: MountSettings<P>): void;
}

/** Gives an icon a Rive instance on a canvas, and plays it only while there is something to see. */
export function mountIcon<P extends Pack>(
  pack: P,
  canvas: HTMLCanvasElement,
  options: MountOptions<P>,
): MountedIcon<P> {
  const icon = new CanvasIcon(pack, canvas, options);
  const handle = createHandle(icon.controller, icon.lifecycle);
  handle.show = (wanted) => icon.changeIcon(() => icon.controller.show(wanted));
  handle.hide = () => icon.changeIcon(icon.controller.hide);
  handle.replay = () => icon.replay();
  handle.set = (settings) => icon.set(settings);
  return handle;
}
