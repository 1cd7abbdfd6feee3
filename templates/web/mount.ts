import { createController, type Style } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { keepSharp, watchMedia, watchViewport } from "./canvas.js";
import { drive, listen } from "./drive.js";
import { startLife, type Handle, type HandleOptions } from "./handle.js";
import { loadError, loadFile, type FileOptions } from "./load.js";
import { runtime, type RiveFile, type RiveParameters } from "./rive.js";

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
  /** Where the app serves the pack's `.riv`. It is fetched and parsed once for all icons. */
  src: string | URL;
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

/** Packs stay loaded, since icons come and go all the time. */
const files = new Map<string, Promise<RiveFile>>();

/** Gives an icon a Rive instance on a canvas, and plays it only while there is something to see. */
export function mountIcon<P extends Pack>(
  pack: P,
  canvas: HTMLCanvasElement,
  options: MountOptions<P>,
): MountedIcon<P> {
  if (!options.src) throw new Error(`src must be the URL of ${pack.fileName}.`);
  const src = `${options.src}`;
  // The file's own first colour is that of the zero state, so ask for the default.
  const controller = createController(pack, { color: undefined, ...options });
  const [handle, signal, succeed, fail] = startLife(controller, options);
  let { freeze } = options;
  let riveFile: RiveFile | undefined;
  let started: boolean | undefined;
  let near: boolean | undefined;
  let visible: boolean | undefined;
  let reducedMotion: boolean | undefined;
  /** Whether the pause is ours. One of the app's is left alone. */
  let asleep: boolean | undefined;
  let wasStill: boolean | undefined;

  /** Plays or pauses. Unlike `stopRendering`, a pause stops Rive's clock and survives a resize. */
  function pace(): void {
    const { rive } = handle;
    if (visible) start();
    if (!rive) return;
    const still = freeze || reducedMotion;
    const awake = controller.busy ? near : visible && !still;
    // A click would start a cycle that a still icon might be frozen in the middle of.
    if (still) rive.removeRiveListeners();
    else if (wasStill) rive.setupRiveListeners();
    wasStill = still;
    if (awake && asleep) {
      asleep = false;
      rive.play();
    } else if (!awake && rive.isPlaying) {
      asleep = true;
      rive.pause();
    }
  }

  function start(): void {
    if (!riveFile || started || signal.aborted) return;
    started = true;
    const rive = new runtime.Rive({
      autoplay: true,
      // Otherwise Rive cancels touches: a tap clicks no button, and the page cannot scroll.
      isTouchScrollEnabled: true,
      // Browsers allow few WebGL contexts, so all icons share one.
      useOffscreenRenderer: true,
      ...options.rive,
      canvas,
      riveFile,
      artboard: pack.artboard,
      stateMachine: pack.stateMachine,
    });
    // Rive goes on using the instance after it has called a listener, which may have destroyed us.
    signal.addEventListener("abort", () => queueMicrotask(() => rive.cleanup()));
    listen(rive, "loaderror", signal, (event) => fail(loadError(src, event.data)));
    listen(rive, "load", signal, () => {
      try {
        const machine = drive(pack, controller, rive, signal, () => rive.isPlaying);
        controller.connect({ ...machine, wake: pace });
      } catch (cause) {
        return fail(loadError(src, cause));
      }
      keepSharp(canvas, rive, signal);
      listen(rive, "advance", signal, pace);
      succeed(rive);
    });
  }

  function onNear(inside: boolean): void {
    near = inside;
    pace();
    if (!near) return;
    const key = new Request(src).url;
    const loading = files.get(key) ?? loadFile(src, pack, options.file);
    files.set(key, loading);
    loading.then(
      (file) => {
        riveFile = file;
        // Making an instance takes milliseconds, so the icons that can be seen go first.
        setTimeout(start, 200);
        pace();
      },
      (error: Error) => {
        files.delete(key);
        fail(error);
      },
    );
  }

  watchMedia("(prefers-reduced-motion:reduce)", signal, (matches) => {
    reducedMotion = matches;
    pace();
  });
  watchViewport(canvas, 0, signal, (inside) => {
    visible = inside;
    pace();
  });
  if (options.lazy ?? true) watchViewport(canvas, NEAR, signal, onNear);
  else onNear(true);

  const { set } = handle;
  handle.set = (settings: MountSettings<P>) => {
    const { freeze: next, ...style } = { freeze, ...settings };
    set(style);
    freeze = next;
    pace();
  };
  return handle;
}
