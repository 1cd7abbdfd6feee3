import { createController, type Style } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { keepSharp, labelCanvas, watchMedia, watchViewport } from "./canvas.js";
import { drive, listen } from "./drive.js";
import { startLife, type Handle, type HandleOptions } from "./handle.js";
import { loadError, loadFile, type FileOptions } from "./load.js";
import { runtime, type Rive, type RiveFile, type RiveParameters } from "./rive.js";

/** What `set` can change on an icon that has a canvas of its own. */
export interface IconSettings<P extends Pack> extends Style<P> {
  /** The icon's name for screen readers. Without one, it is hidden from them. */
  label?: string | undefined;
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

export interface IconOptions<P extends Pack> extends HandleOptions<P>, IconSettings<P> {
  /** Where the app serves the pack's `.riv`. It is fetched and parsed once for all icons. */
  src: string | URL;
  /** By default an icon loads when it nears the viewport, and `ready` waits for that. */
  lazy?: boolean | undefined;
  /** Options for the Rive instance underneath. */
  rive?: Omit<RiveParameters, Managed> | undefined;
  /** Options for the shared Rive file. Those of the first icon with this `src` count. */
  file?: FileOptions | undefined;
}

export interface IconHandle<P extends Pack> extends Handle<P> {
  set(settings: IconSettings<P>): void;
}

/** How far from the viewport, in pixels, an icon gets ready. */
const NEAR = 200;

/** Packs stay loaded, since icons come and go all the time. */
const files = new Map<string, Promise<RiveFile>>();

function sharedFile(src: string, pack: Pack, options?: FileOptions): Promise<RiveFile> {
  const key = new URL(src, document.baseURI).href;
  let file = files.get(key);
  if (!file) {
    files.set(key, (file = loadFile(src, pack, options)));
    file.catch(() => files.delete(key));
  }
  return file;
}

export function createIcon<P extends Pack>(
  pack: P,
  canvas: HTMLCanvasElement,
  options: IconOptions<P>,
): IconHandle<P> {
  if (!options.src) throw new TypeError(`An icon needs a src: the URL of ${pack.fileName}.`);
  const src = String(options.src);
  const controller = createController(pack, options);
  const life = startLife(controller, options, pace);
  const { handle, signal } = life;
  let { label, freeze } = options;
  let started = false;
  let near = false;
  let visible = false;
  let reducedMotion = false;
  /** Whether the pause is ours. One of the app's is left alone. */
  let asleep = false;
  let listening = true;

  /** Plays or pauses. Unlike `stopRendering`, a pause stops Rive's clock and survives a resize. */
  function pace(): void {
    const { rive } = life;
    if (!rive) return;
    const still = freeze || reducedMotion;
    const awake = controller.busy ? near || visible : visible && !still;
    // A click would start a cycle that a still icon might be frozen in the middle of.
    if (still) rive.removeRiveListeners();
    else if (!listening) rive.setupRiveListeners();
    listening = !still;
    if (awake && asleep) {
      asleep = false;
      rive.play();
    } else if (!awake && rive.isPlaying) {
      asleep = true;
      rive.pause();
    }
  }

  async function start(): Promise<void> {
    started = true;
    const riveFile = await sharedFile(src, pack, options.file);
    if (signal.aborted) return;
    const { artboard, stateMachine } = pack;
    const rive: Rive = new runtime.Rive({
      autoplay: true,
      // Otherwise Rive cancels touches: a tap clicks no button, and the page cannot scroll.
      isTouchScrollEnabled: true,
      // Browsers allow few WebGL contexts, so all icons share one.
      useOffscreenRenderer: true,
      ...options.rive,
      canvas,
      riveFile,
      artboard,
      stateMachine,
    });
    // Rive goes on using the instance after it has called a listener, which may have destroyed us.
    signal.addEventListener("abort", () => {
      rive.stopRendering();
      rive.removeRiveListeners();
      queueMicrotask(() => rive.cleanup());
    });
    const fail = (cause: unknown) => life.fail(loadError(src, cause));
    listen(rive, runtime.EventType.LoadError, signal, ({ data }) => fail(data));
    listen(rive, runtime.EventType.Load, signal, () => {
      try {
        drive(pack, controller, rive, signal);
      } catch (cause) {
        return fail(cause);
      }
      keepSharp(canvas, rive, signal);
      listen(rive, runtime.EventType.Advance, signal, pace);
      life.succeed((life.rive = rive));
    });
  }

  function onNear(isNear: boolean): void {
    near = isNear;
    if (near && !started) start().catch(life.fail);
    pace();
  }

  if (label || !canvas.matches("[aria-label],[aria-labelledby]")) labelCanvas(canvas, label);
  watchMedia("(prefers-reduced-motion:reduce)", signal, (matches) => {
    reducedMotion = matches;
    pace();
  });
  watchViewport(canvas, 0, signal, (isVisible) => {
    visible = isVisible;
    pace();
  });
  if (options.lazy === false) onNear(true);
  else watchViewport(canvas, NEAR, signal, onNear);

  const setStyle = handle.set;
  return Object.assign(handle, {
    set(settings: IconSettings<P>) {
      const { label: nextLabel, freeze: nextFreeze, ...style } = { label, freeze, ...settings };
      setStyle(style);
      if (nextLabel !== label && !signal.aborted) labelCanvas(canvas, (label = nextLabel));
      freeze = nextFreeze;
      pace();
    },
  });
}
