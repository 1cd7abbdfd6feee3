// What the parts of a player share. Each part is a file of its own, so that the output for a Rive
// file holds only those that it has a use for.
import { internalsOf } from "../internals.js";
import type { EventType, Rive, RiveFile } from "../rive.js";
import { safely } from "../safely.js";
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
  /** What plays when there is no machine. */
  readonly animation: string | undefined;
  readonly options: LooseOptions;
  readonly file: RiveFile;
  readonly rive: Rive;
  /** Aborts when the player is destroyed. */
  readonly signal: AbortSignal;
  /** Each looks for a change, and gives what to call if it finds one. */
  readonly watchers: Set<() => (() => void) | undefined>;
  /** This scene, and those that hold one of its instances too. */
  readonly sharers: Set<Scene>;
  readonly startUp: Map<EventType, unknown[]>;
}

/** Runs before the first frame, and gives the members that it adds to the player. */
export type Part = (scene: Scene) => object;

/** Keeps what Rive reports before the app can listen, until the task that gave it the player ends. */
export function recordStartUp(scene: Scene, types: readonly EventType[]): void {
  const stops = types.map((type) => {
    const reports: unknown[] = [];
    const stop = subscribe(scene, type, (data) => reports.push(data));
    scene.startUp.set(type, reports);
    return stop;
  });
  setTimeout(() => {
    scene.startUp.clear();
    for (const stop of stops) stop();
  });
}

/** Listens to Rive until the player is destroyed. */
export function subscribe(
  { rive, signal, startUp }: Scene,
  type: EventType,
  listener: (data: unknown) => void,
): Unsubscribe {
  let isSubscribed = true;
  const callback = ({ data }: { data?: unknown }) => {
    if (isSubscribed && !signal.aborted) safely(() => listener(data));
  };
  for (const data of startUp.get(type) ?? []) queueMicrotask(() => callback({ data }));
  rive.on(type, callback);
  return () => {
    isSubscribed = false;
    rive.off(type, callback);
  };
}

/** Tells listeners what has changed. It runs after each frame, and after each change by the app. */
export function notify({ sharers }: Scene): void {
  const reports = [...sharers].flatMap(({ watchers }) =>
    Array.from(watchers, (look) => ({ watchers, look, report: look() })),
  );
  for (const { watchers, look, report } of reports)
    if (report && watchers.has(look)) safely(report);
}

/** Makes two players hear of each other's changes, since they hold one instance of a view model. */
export function joinScenes(one: Scene, other: Scene): void {
  one.sharers.add(other);
  other.sharers.add(one);
}

const stale = new Set<Scene>();

/** Rive draws no frames while it is paused, or once a timeline has ended. */
function drawChanges(scene: Scene): void {
  if (scene.rive.isPlaying || stale.has(scene)) return;
  stale.add(scene);
  queueMicrotask(() => {
    stale.delete(scene);
    if (scene.signal.aborted || scene.rive.isPlaying) return;
    internalsOf(scene.rive).artboard?.advance(0);
    scene.rive.drawFrame();
  });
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
    for (const each of scene.sharers) drawChanges(each);
    notify(scene);
  };
}
