// rive-react-native has no getters. It sends a property's value to its first listener, and after
// that each change, so the latest value is kept for as long as anything listens.
import type { PropertyType, RiveRef } from "rive-react-native";

/** How long a read waits, in milliseconds. */
const PATIENCE = 5000;

const watches = new WeakMap<RiveRef, Map<string, { listeners: number; value?: unknown }>>();

/** Notes the latest value of a property, if anything listens to it. */
export function note(view: RiveRef, path: string, value: unknown): void {
  const watch = watches.get(view)?.get(path);
  if (watch) watch.value = value;
}

/** As the package's own hooks do it. */
export function subscribe<Value>(
  view: RiveRef,
  path: string,
  type: PropertyType,
  listener: (value: Value) => void,
): () => void {
  const byPath = watches.get(view) ?? new Map<string, { listeners: number }>();
  const watch = byPath.get(path) ?? { listeners: 0 };
  watches.set(view, byPath.set(path, watch));
  watch.listeners++;

  const emitter = view.internalNativeEmitter();
  const tag = view.viewTag();
  let isOpen = true;
  function relay(value: Value): void {
    note(view, path, value);
    listener(value);
  }
  emitter.addListener(path, type, tag, relay);
  return () => {
    if (!isOpen) return;
    isOpen = false;
    if (--watch.listeners === 0) byPath.delete(path);
    emitter.removeListener(path, type, tag, relay);
  };
}

export function read<Value>(view: RiveRef, path: string, type: PropertyType): Promise<Value> {
  const known = watches.get(view)?.get(path)?.value;
  if (known !== undefined) return Promise.resolve(known as Value);
  return new Promise((resolve, reject) => {
    const stop = subscribe(view, path, type, (value: Value) => {
      clearTimeout(timer);
      stop();
      resolve(value);
    });
    const timer = setTimeout(() => {
      stop();
      reject(new Error(`The view sent no value for "${path}". Check that it is still mounted.`));
    }, PATIENCE);
  });
}
