import { createController, type Controller, type Style } from "../core/controller.js";
import { nameOf, type Pack } from "../core/pack.js";
import { playWhenNeeded, type Conditions } from "./activity.js";
import { canDraw, keepSharp, setAttribute, watchMedia, watchViewport } from "./canvas.js";
import { createRive } from "./compatibility.js";
import { drive, listen } from "./drive.js";
import {
  createHandle,
  createLifecycle,
  type Handle,
  type HandleOptions,
  type Lifecycle,
} from "./handle.js";
import { describeFile, loadError, type FileOptions } from "./load.js";
import { loadPack } from "./pack-file.js";
import type { RiveFile, RiveParameters } from "./rive.js";
import { sourceFor, type Source } from "./source.js";

/** What `set` can change on an icon that has a canvas of its own. */
export interface MountSettings<P extends Pack> extends Style<P> {
  /** Holds the icon still between morphs, where it then costs nothing. It has no hover. */
  freeze?: boolean | undefined;
}

type Managed =
  | "canvas"
  | "src"
  | "buffer"
  | "riveFile"
  | "artboard"
  | "stateMachine"
  | "stateMachines"
  | "animations";

export interface MountOptions<P extends Pack> extends HandleOptions<P>, MountSettings<P> {
  /** The URL or the bytes of the pack's `.riv`. It is read and parsed once for all icons. */
  src?: Source | undefined;
  /** By default an icon loads when it nears the viewport, and `ready` waits for that. */
  lazy?: boolean | undefined;
  /** Options for the Rive instance underneath. */
  rive?: Omit<RiveParameters, Managed> | undefined;
  /** Options for the shared Rive file. Those of the first icon with this `src` count. */
  file?: FileOptions | undefined;
}

export interface MountedIcon<P extends Pack> extends Handle<P> {
  set(settings: MountSettings<P>): void;
}

/** How far from the viewport, in pixels, an icon gets ready. */
const NEAR = 200;

/** Making an instance takes milliseconds, so icons out of sight wait this long for the others. */
const OFFSCREEN_DELAY = 200;

/** Gives an icon a Rive instance on a canvas, and plays it only while there is something to see. */
export function mountIcon<P extends Pack>(
  pack: P,
  canvas: HTMLCanvasElement,
  options: MountOptions<P>,
): MountedIcon<P> {
  const icon = new CanvasIcon(pack, canvas, options);
  const { controller, lifecycle } = icon;
  const noteIcon = () => setAttribute(canvas, "data-icon", nameOf(pack.icon, controller.icon));
  noteIcon();
  if (canDraw()) {
    icon.watchSurroundings();
  } else {
    controller.disconnect();
    lifecycle.succeed();
  }

  const handle = createHandle(controller, lifecycle);
  handle.show = (wanted) => {
    controller.show(wanted);
    if (!lifecycle.isDestroyed) noteIcon();
  };
  handle.hide = () => {
    controller.hide();
    if (!lifecycle.isDestroyed) noteIcon();
  };
  handle.set = (settings) => icon.set(settings);
  return handle;
}

class CanvasIcon<P extends Pack> {
  readonly controller: Controller<P>;
  readonly lifecycle: Lifecycle;
  private readonly pack: P;
  private readonly canvas: HTMLCanvasElement;
  private readonly options: MountOptions<P>;
  private readonly source: Source;
  private readonly conditions: Conditions;
  /** The parsed pack, from when it has loaded until the instance is made. */
  private waitingFile: RiveFile | undefined;
  private isRequested = false;
  private updatePlayback: (() => void) | undefined;

  constructor(pack: P, canvas: HTMLCanvasElement, options: MountOptions<P>) {
    this.pack = pack;
    this.canvas = canvas;
    this.options = options;
    this.source = sourceFor(pack, options.src);
    // The file's own first colour is that of the zero state, so ask for the default.
    this.controller = createController(pack, { color: undefined, ...options });
    this.lifecycle = createLifecycle(this.controller, options);
    this.conditions = {
      isVisible: false,
      isNear: false,
      isFrozen: options.freeze ?? false,
      prefersReducedMotion: false,
    };
  }

  set(settings: MountSettings<P>): void {
    const { freeze, ...style } = settings;
    this.controller.set(style);
    if ("freeze" in settings) this.update({ isFrozen: freeze ?? false });
  }

  watchSurroundings(): void {
    const { canvas } = this;
    const { signal } = this.lifecycle;
    watchMedia("(prefers-reduced-motion:reduce)", signal, (matches) =>
      this.update({ prefersReducedMotion: matches }),
    );
    watchViewport(canvas, 0, signal, (isVisible) => this.update({ isVisible }));
    if (this.options.lazy ?? true)
      watchViewport(canvas, NEAR, signal, (isNear) => this.update({ isNear }));
    else this.update({ isNear: true });
  }

  private update(changes?: Partial<Conditions>): void {
    if (this.lifecycle.signal.aborted) return;
    Object.assign(this.conditions, changes);
    if (this.conditions.isNear) this.requestFile();
    if (this.conditions.isVisible) this.createInstance();
    this.updatePlayback?.();
  }

  private requestFile(): void {
    if (this.isRequested) return;
    this.isRequested = true;
    loadPack(this.source, this.pack, this.options.file).then((file) => {
      this.waitingFile = file;
      setTimeout(() => this.createInstance(), OFFSCREEN_DELAY);
      this.update();
    }, this.lifecycle.fail);
  }

  private createInstance(): void {
    const { pack, canvas, controller, waitingFile: riveFile } = this;
    const { signal, succeed, fail } = this.lifecycle;
    if (!riveFile || signal.aborted) return;
    this.waitingFile = undefined;
    const rive = createRive({
      autoplay: true,
      // Otherwise Rive cancels touches: a tap clicks no button, and the page cannot scroll.
      isTouchScrollEnabled: true,
      // Browsers allow few WebGL contexts, so all icons share one.
      useOffscreenRenderer: true,
      ...this.options.rive,
      canvas,
      riveFile,
      artboard: pack.artboard,
      stateMachines: [pack.stateMachine],
    });
    const failWith = (cause: unknown) => fail(loadError(describeFile(this.source, pack), cause));
    const update = () => this.update();
    // Rive goes on using the instance after it has called a listener, which may have destroyed us.
    signal.addEventListener("abort", () => queueMicrotask(() => rive.cleanup()));
    listen(rive, "loaderror", signal, (event) => failWith(event.data));
    listen(rive, "load", signal, () => {
      try {
        const machine = drive(pack, controller, rive, signal, () => rive.isPlaying);
        controller.connect({ ...machine, wake: update });
      } catch (cause) {
        return failWith(cause);
      }
      keepSharp(canvas, rive, signal);
      listen(rive, "advance", signal, update);
      this.updatePlayback = playWhenNeeded(rive, controller, this.conditions);
      succeed(rive);
    });
  }
}
