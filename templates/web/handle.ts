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
export type Life<P extends Pack> = [
  handle: Handle<P> & { rive: Rive | undefined },
  /** Aborts when the icon is destroyed or has failed. */
  signal: AbortSignal,
  succeed: (rive: Rive) => void,
  fail: (error: Error) => void,
];

export function startLife<P extends Pack>(
  controller: Controller<P>,
  options: HandleOptions<P>,
): Life<P> {
  const aborter = new AbortController();
  const { signal } = aborter;
  let resolve: () => void;
  let reject: (error: unknown) => void;
  const ready = new Promise<void>((...settle) => ([resolve, reject] = settle));

  /** @param error Absent when the app itself ends the icon. */
  function end(error?: Error): void {
    if (signal.aborted) return;
    if (!error || options.onError) ready.catch(() => {});
    aborter.abort(error);
    reject(signal.reason);
    controller.disconnect();
    handle.rive = undefined;
    if (error) options.onError?.(error);
  }

  function succeed(rive: Rive): void {
    resolve();
    handle.rive = rive;
    options.onLoad?.(rive);
  }

  const handle: Life<P>[0] = Object.assign(controller, {
    ready,
    rive: undefined,
    destroy: () => end(),
  });
  return [handle, signal, succeed, end];
}
