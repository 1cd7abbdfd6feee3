// Hooks for a view's properties. Until the view is ready, a value is `undefined` and a setter idle.
import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type Dispatch,
  type SetStateAction,
} from "react";
import type { Property } from "./backend.js";
import { useLatest } from "./connect.js";
import type { Handle, NamesOf, Shape, ValueAt, ValuePath } from "./handle.js";

type WithData<S extends Shape> =
  Pick<Handle<S, object, unknown>, "shape" | "property" | "trigger"> | null | undefined;

export type State<Value> = [value: Value | undefined, set: Dispatch<SetStateAction<Value>>];

/** The handle of the view that is given `onReady`, for as long as that view lasts. */
export function useHandle<Of>(): [handle: Of | undefined, onReady: (handle: Of) => () => void] {
  const [handle, setHandle] = useState<Of>();
  const onReady = useCallback((ready: Of) => {
    setHandle(ready);
    return () => setHandle((known) => (known === ready ? undefined : known));
  }, []);
  return [handle, onReady];
}

/** A property of the view model, as state: `const [score, setScore] = useProperty(main, "score")`. */
export function useProperty<S extends Shape, Path extends ValuePath<S>>(
  handle: WithData<S>,
  path: Path,
): State<ValueAt<S, Path>> {
  const { subscribe, read, set } = useMemo(() => mirror(handle?.property(path)), [handle, path]);
  return [useSyncExternalStore(subscribe, read, read), set];
}

/** Gives a function that fires a view model's trigger, and calls `listener` whoever fires it. */
export function useTrigger<S extends Shape>(
  handle: WithData<S>,
  path: NamesOf<S["properties"], "trigger">,
  listener?: () => void,
): () => void {
  const latest = useLatest(listener);
  useEffect(
    () => handle?.trigger(path).subscribe(() => latest.current?.()),
    [handle, path, latest],
  );
  return useCallback(() => handle?.trigger(path).fire(), [handle, path]);
}

/** Keeps a copy of a value that lives on another thread, since React reads state at once. */
function mirror<Value>(property: Property<Value> | undefined) {
  let value: Value | undefined;
  let onChange: (() => void) | undefined;

  function keep(next: Value): void {
    value = next;
    onChange?.();
  }

  function subscribe(changed: () => void): () => void {
    onChange = changed;
    // Not every platform gives a new listener the present value. Whatever came since is newer.
    const stop = property?.subscribe(keep);
    property?.get().then((first) => keep(value ?? first), report);
    return () => {
      onChange = undefined;
      stop?.();
    };
  }

  function set(to: SetStateAction<Value>): void {
    if (!property) return;
    if (typeof to === "function" && value === undefined) {
      property.get().then((first) => {
        value ??= first;
        set(to);
      }, report);
      return;
    }
    const next = typeof to === "function" ? (to as (latest: Value) => Value)(value as Value) : to;
    property.set(next);
    keep(next);
  }

  /** A read that outlasts its view is no error. */
  function report(error: unknown): void {
    if (onChange) console.error(error);
  }

  return { subscribe, read: () => value, set };
}
