import type { Controller, ControllerOptions, Controls } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import type { Rive } from "./rive.js";

export interface HandleOptions<P extends Pack> extends ControllerOptions<P> {
  /** Called when the icon has loaded. */
  onLoad?: ((rive: Rive) => void) | undefined;
  /** Called when it cannot load. Without this or a handler on `ready`, the browser logs the error. */
  onError?: ((error: Error) => void) | undefined;
}

export interface Handle<P extends Pack> extends Controls<P> {
  /** Resolves when the icon has loaded. Rejects with the cause, or with an `AbortError` on `destroy`. */
  readonly ready: Promise<void>;
  /** The Rive instance underneath, from when there is one until `destroy`. */
  readonly rive: Rive | undefined;
  /** Stops the icon and frees what it holds. Later calls do nothing. */
  destroy(): void;
}

/** The life of an icon, from the call that makes it to `destroy`. */
export interface Lifecycle {
  readonly ready: Promise<void>;
  /** Aborts when the icon is destroyed or has failed. */
  readonly signal: AbortSignal;
  /** Aborts only when it is destroyed. */
  readonly destroyed: AbortSignal;
  rive: Rive | undefined;
  /** @param rive Absent where nothing can be drawn, as in a unit test. */
  succeed(rive?: Rive): void;
  fail(error: Error): void;
  destroy(): void;
}

export function createLifecycle<P extends Pack>(
  controller: Controller<P>,
  options: HandleOptions<P>,
): Lifecycle {
  const aborter = new AbortController();
  const destroyer = new AbortController();
  const { signal } = aborter;
  let resolveReady: () => void;
  const ready = new Promise<void>((resolve, reject) => {
    resolveReady = resolve;
    signal.addEventListener("abort", () => reject(signal.reason));
  });

  /** @param error Absent when the app itself ends the icon. */
  function end(error?: Error): void {
    if (signal.aborted) return;
    // The browser logs a rejection that nobody handles, which is wanted only for an unheard error.
    if (!error || options.onError) ready.catch(() => {});
    aborter.abort(error);
    controller.disconnect();
    lifecycle.rive = undefined;
    if (error) options.onError?.(error);
  }

  const lifecycle: Lifecycle = {
    ready,
    signal,
    rive: undefined,
    destroyed: destroyer.signal,
    succeed(rive) {
      resolveReady();
      lifecycle.rive = rive;
      if (rive) options.onLoad?.(rive);
    },
    fail: end,
    destroy() {
      destroyer.abort();
      end();
    },
  };
  return lifecycle;
}

/** What the app gets of a controller and its lifecycle. */
export function createHandle<P extends Pack>(
  controller: Controller<P>,
  lifecycle: Lifecycle,
): Handle<P> {
  const { show, hide, replay, set, fire, settled } = controller;
  return {
    show,
    hide,
    replay,
    set,
    fire,
    settled,
    ready: lifecycle.ready,
    destroy: lifecycle.destroy,
    get icon() {
      return controller.icon;
    },
    get morphing() {
      return controller.morphing;
    },
    get rive() {
      return lifecycle.rive;
    },
  };
}
