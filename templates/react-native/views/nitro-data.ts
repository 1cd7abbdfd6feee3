// The view model of a view of @rive-app/react-native.
import type { RiveViewRef, ViewModelInstance } from "@rive-app/react-native";
import { useEffect, useState } from "react";
import type { Property, Trigger, Values } from "../backend.js";

/** In milliseconds: how often to look for the bound instance, and for how long. */
const [INTERVAL, PATIENCE] = [25, 5000];

/**
 * Gives the view once it has bound its instance. That is some time after it is ready, and nothing
 * reports it. A view that binds none is given in the end too, since it may have inputs.
 */
export function useBound(
  view: RiveViewRef | null | undefined,
  binds: boolean,
): RiveViewRef | undefined {
  const [bound, setBound] = useState<RiveViewRef>();
  useEffect(() => {
    if (!view || !binds) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const look = (waited: number): void => {
      if (waited >= PATIENCE || view.getViewModelInstance()) setBound(view);
      else timer = setTimeout(() => look(waited + INTERVAL), INTERVAL);
    };
    look(0);
    return () => clearTimeout(timer);
  }, [view, binds]);
  return view && (!binds || bound === view) ? view : undefined;
}

function find<Found>(
  view: RiveViewRef,
  path: string,
  get: (instance: ViewModelInstance) => Found | undefined,
): Found {
  const instance = view.getViewModelInstance();
  if (!instance) {
    throw new Error(
      `The view has bound no view model instance, so "${path}" cannot be reached. In the Rive editor, check that the instance is exported.`,
    );
  }
  const found = get(instance);
  if (!found)
    throw new Error(`The view has no property "${path}". Run omnifx-codegen on this file again.`);
  return found;
}

interface Observable<Listener> {
  addListener(listener: Listener): () => void;
}

/** A property cancels its listeners when it is garbage collected, so its view keeps it. */
const listenedTo = new WeakMap<RiveViewRef, Set<object>>();

function listen<Listener>(view: RiveViewRef, to: Observable<Listener>, listener: Listener) {
  const kept = listenedTo.get(view) ?? new Set();
  const subscription = { to, stop: to.addListener(listener) };
  listenedTo.set(view, kept.add(subscription));
  return () => {
    if (kept.delete(subscription)) subscription.stop();
  };
}

interface NativeProperty<Value> extends Observable<(value: Value) => void> {
  getValueAsync(): Promise<Value>;
  set(value: Value): void;
}

export function property<Kind extends keyof Values>(
  view: RiveViewRef,
  kind: Kind,
  path: string,
): Property<Values[Kind]> {
  const found: unknown = find(view, path, (instance) =>
    instance[`${kind as keyof Values}Property`](path),
  );
  const native = found as NativeProperty<Values[Kind]>;
  return {
    get: () => native.getValueAsync(),
    set: (value) => native.set(value),
    subscribe: (listener) => listen(view, native, listener),
  };
}

export function trigger(view: RiveViewRef, path: string): Trigger {
  const native = find(view, path, (instance) => instance.triggerProperty(path));
  return {
    fire: () => native.trigger(),
    subscribe: (listener) => listen(view, native, listener),
  };
}

const CHANGES = /^(set|addInstance|removeInstance|swap)/;

/** The package's own object, except that a change wakes the view and a listener lasts. */
function lasting<Native extends object>(
  view: RiveViewRef,
  native: Native,
  wake: () => void,
): Native {
  function call(name: string, method: (...values: unknown[]) => unknown, values: unknown[]) {
    if (name === "addListener") {
      return listen(view, native as Observable<unknown>, values[0]);
    }
    const result = method.apply(native, values);
    if (!CHANGES.test(name)) return result;
    if (result instanceof Promise) return result.finally(wake);
    wake();
    return result;
  }
  return new Proxy(native, {
    get(_, name) {
      const member: unknown = Reflect.get(native, name);
      if (typeof member !== "function") return member;
      return (...values: unknown[]) => call(String(name), member as () => unknown, values);
    },
  });
}

export function extras(view: RiveViewRef, wake: () => void): object {
  const of = (kind: "list" | "image" | "artboard") => (path: string) =>
    lasting(
      view,
      find<object>(view, path, (instance) => instance[`${kind}Property`](path)),
      wake,
    );
  return { list: of("list"), image: of("image"), artboard: of("artboard") };
}
