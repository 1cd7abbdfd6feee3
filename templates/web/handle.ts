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
export interface Life<P extends Pack> {
  readonly handle: Handle<P>;
  /** Aborts when the icon is destroyed or has failed. */
  readonly signal: AbortSignal;
  rive?: Rive | undefined;
  succeed(rive: Rive): void;
  fail(error: Error): void;
}

/** @param changed Called after each call that may have given the controller work. */
export function startLife<P extends Pack>(
  controller: Controller<P>,
  options: HandleOptions<P>,
  changed?: () => void,
): Life<P> {
  const aborter = new AbortController();
  const { signal } = aborter;
  let resolve: () => void;
  let reject: (error: unknown) => void;
  const ready = new Promise<void>((...settle) => ([resolve, reject] = settle));

  function end(error: unknown, reported: boolean): void {
    if (reported) ready.catch(() => {});
    aborter.abort();
    reject(error ?? signal.reason);
    controller.disconnect();
    life.rive = undefined;
  }

  const thenChanged =
    <Args extends unknown[]>(call: (...args: Args) => void) =>
    (...args: Args) => {
      call(...args);
      changed?.();
    };

  const life: Life<P> = {
    signal,
    succeed(rive) {
      resolve();
      options.onLoad?.(rive);
    },
    fail(error) {
      if (signal.aborted) return;
      end(error, !!options.onError);
      options.onError?.(error);
    },
    handle: {
      ready,
      show: thenChanged(controller.show),
      hide: thenChanged(controller.hide),
      replay: thenChanged(controller.replay),
      set: thenChanged(controller.set),
      settled: async () => (signal.aborted ? undefined : controller.settled()),
      destroy: () => end(undefined, true),
      get icon() {
        return controller.icon;
      },
      get morphing() {
        return !signal.aborted && controller.morphing;
      },
      get rive() {
        return life.rive;
      },
    },
  };
  return life;
}
