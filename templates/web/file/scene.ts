// What the parts of a player share. Each part is a file of its own, so that the output for a Rive
// file holds only those that it has a use for.
import type { EventType, Rive, RiveFile } from "../rive.js";
import type { CommonOptions } from "./api.js";
import type { Unsubscribe } from "./data-api.js";
import type { ArtboardSchema, FileSchema } from "./schema.js";

/** The options as plain JavaScript may pass them. */
export interface LooseOptions extends CommonOptions {
  artboard?: string | undefined;
  stateMachine?: string | null | undefined;
  animation?: string | undefined;
  assets?: object | false | undefined;
  inputs?: object | undefined;
  text?: object | undefined;
  instance?: unknown;
  globals?: object | undefined;
  data?: object | undefined;
}

export interface Scene {
  readonly schema: FileSchema;
  readonly artboardName: string;
  readonly artboard: ArtboardSchema;
  readonly stateMachine: string | null;
  readonly options: LooseOptions;
  readonly file: RiveFile;
  readonly rive: Rive;
  /** Aborts when the player is destroyed. */
  readonly signal: AbortSignal;
  /** Each looks for a change, and gives what to call if it finds one. */
  readonly watchers: Set<() => (() => void) | undefined>;
}

/** Runs before the first frame, and gives the members that it adds to the player. */
export type Part = (scene: Scene) => object;

/** An error in a listener would otherwise end the frame loop that all Rive instances share. */
function safely(call: () => void): void {
  try {
    call();
  } catch (error) {
    reportError(error);
  }
}

/** Listens to Rive until the player is destroyed. */
export function subscribe(
  { rive, signal }: Scene,
  type: EventType,
  listener: (data: unknown) => void,
): Unsubscribe {
  const callback = ({ data }: { data?: unknown }) => {
    if (!signal.aborted) safely(() => listener(data));
  };
  rive.on(type, callback);
  return () => rive.off(type, callback);
}

/** Tells listeners what has changed. It runs after each frame, and after each change by the app. */
export function notify({ watchers }: Scene): void {
  const reports = Array.from(watchers, (look) => ({ look, report: look() }));
  for (const { look, report } of reports) if (report && watchers.has(look)) safely(report);
}

/** Reports when `read` gives a new value. Rive's own callbacks are silent while it is paused. */
export function watch<Value>(
  { watchers, signal }: Scene,
  read: () => Value,
  listener: (value: Value) => void,
): Unsubscribe {
  let last = read();
  const differs = () => !Object.is(last, read());
  // An earlier listener may have changed the value again, so it is read anew.
  function report(): void {
    if (!differs()) return;
    last = read();
    listener(last);
  }
  const look = () => (differs() ? report : undefined);
  if (!signal.aborted) watchers.add(look);
  return () => void watchers.delete(look);
}

/** Makes a getter that repeats its last answers once Rive's objects have been freed. */
export function remembering<Value>(
  { signal }: Scene,
  read: (name: string) => Value,
): (name: string) => Value | undefined {
  const last = new Map<string, Value>();
  return (name) => {
    if (!signal.aborted) last.set(name, read(name));
    return last.get(name);
  };
}

/** Makes a method that does nothing after `destroy`, and else tells listeners of its effect. */
export function changing<Args extends unknown[]>(
  scene: Scene,
  change: (...args: Args) => void,
): (...args: Args) => void {
  return (...args) => {
    if (scene.signal.aborted) return;
    change(...args);
    notify(scene);
  };
}
