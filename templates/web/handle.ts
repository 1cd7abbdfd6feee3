import type { Controller, ControllerOptions, Controls } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import type { Rive } from "./rive.js";
import { safely } from "./safely.js";

export interface HandleOptions<P extends Pack> extends ControllerOptions<P> {
  /** Called when the icon has loaded. */
  onLoad?: ((rive: Rive) => void) | undefined;
  /** Called when it cannot load. Without this or a handler on `ready`, the browser logs the error. */
  onError?: ((error: Error) => void) | undefined;
}

export interface Handle<P extends Pack> extends Controls<P> {
  /**
   * Resolves when the icon has loaded. Rejects with the cause, or with an `AbortError` on `destroy`.
   * After a failed load has been made good, it is a new promise.
   */
  readonly ready: Promise<void>;
  /** The Rive instance underneath, from when there is one until `destroy`. */
  readonly rive: Rive | undefined;
  /** Stops the icon and frees what it holds. Later calls do nothing. */
  destroy(): void;
}

/** The life of an icon, from the call that makes it to `destroy`. */
export interface Lifecycle {
  ready: Promise<void>;
  /** Aborts when the icon is destroyed or has failed for good. */
  readonly signal: AbortSignal;
  /** Aborts only when it is destroyed. */
  readonly destroyed: AbortSignal;
  rive: Rive | undefined;
  /** @param rive Absent where nothing can be drawn, as in a unit test. */
  succeed(rive?: Rive): void;
  /** Tells of a failure that a later attempt may get over. */
  report(error: Error): void;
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
  let outcome!: { resolve(): void; reject(reason: unknown): void };
  let hasFailed = false;
  let hasLoaded = false;

  function reject(error: unknown, isHeard: boolean): void {
    // The browser logs a rejection that nobody handles, which is wanted only for an unheard error.
    if (isHeard) lifecycle.ready.catch(() => {});
    outcome.reject(error);
  }

  function report(error: Error): void {
    const wasSettled = hasFailed || hasLoaded;
    reject(error, options.onError !== undefined);
    hasFailed = true;
    controller.disconnect();
    lifecycle.rive = undefined;
    if (options.onError) safely(() => options.onError?.(error));
    else if (wasSettled) console.error(error);
  }

  const lifecycle: Lifecycle = {
    ready: new Promise((resolve, reject) => (outcome = { resolve, reject })),
    signal,
    rive: undefined,
    destroyed: destroyer.signal,
    succeed(rive) {
      outcome.resolve();
      hasLoaded = true;
      if (hasFailed) lifecycle.ready = Promise.resolve();
      lifecycle.rive = rive;
      if (rive) safely(() => options.onLoad?.(rive));
    },
    report,
    fail(error) {
      if (signal.aborted) return;
      aborter.abort(error);
      report(error);
    },
    destroy() {
      destroyer.abort();
      aborter.abort();
      reject(signal.reason, true);
      controller.disconnect();
      lifecycle.rive = undefined;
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
    destroy: lifecycle.destroy,
    get ready() {
      return lifecycle.ready;
    },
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
