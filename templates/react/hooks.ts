// Hooks for the parts of a player. Until it has loaded, a value is `undefined` and a setter idle.
import { useCallback, useEffect, useRef, useSyncExternalStore } from "react";
import type { Maybe, WithEvents, WithInputs, WithText } from "../components/hooks.js";
import { cellsOf, type Cells } from "../components/player.js";
import type { EventName, InputChoice, InputName, InputValue } from "../web/file/api.js";
import type { ChoiceAt, HeldAt, Instance, Path } from "../web/file/data-api.js";
import type { Writable } from "../web/file/schema.js";

/** As that of `useState`, the setter also takes a function of the latest value. */
export type State<Value, Choice = Value> = [
  value: Value | undefined,
  set: (to: Choice | ((latest: Value) => Choice)) => void,
];

function useCell<Value, Choice>(owner: Maybe<object>, name: string): State<Value, Choice> {
  const cells = owner as Maybe<Cells>;
  const subscribe = useCallback(
    (changed: () => void) => cells?.on(name, changed) ?? (() => {}),
    [cells, name],
  );
  const read = () => cells?.get(name) as Value | undefined;
  const set = useCallback(
    (to: unknown) => cells?.set(name, typeof to === "function" ? to(cells.get(name)) : to),
    [cells, name],
  );
  return [useSyncExternalStore(subscribe, read, read), set];
}

function useListener<Value>(
  owner: Maybe<object>,
  name: string,
  listener: ((value: Value) => void) | undefined,
): void {
  const latest = useRef(listener);
  useEffect(() => {
    latest.current = listener;
  });
  useEffect(
    () => (owner as Maybe<Cells>)?.on(name, (value) => latest.current?.(value as Value)),
    [owner, name],
  );
}

/** A number or boolean input, as state: `const [level, setLevel] = useInput(player, "level")`. */
export function useInput<I, Name extends InputName<I>>(
  player: WithInputs<I>,
  name: Name,
): State<InputValue<I, Name>, InputChoice<I, Name>> {
  return useCell(player?.inputs, name);
}

/** A text run, as state. */
export function useText<Names extends string, Name extends Names>(
  player: WithText<Names>,
  name: Name,
): State<string> {
  return useCell(player?.text, name);
}

/** Calls the latest `listener` for each event of this name. */
export function useEvent<E, Name extends `${EventName<E>}`>(
  player: WithEvents<E>,
  name: Name,
  listener: (event: Extract<E, { name: Name }>) => void,
): void {
  useListener(player?.events, name, listener);
}

/** A property of a view model, as state: `useProperty(player?.data, "owner/name")`. */
export function useProperty<F, V, P extends string>(
  instance: Maybe<Instance<F, V>>,
  path: Path<F, V, P, Writable>,
): State<HeldAt<F, V, P>, ChoiceAt<F, V, P>> {
  return useCell(cellsOf(instance), path);
}

/** Gives a function that fires a view model's trigger, and calls `listener` whoever fires it. */
export function useTrigger<F, V, P extends string>(
  instance: Maybe<Instance<F, V>>,
  path: Path<F, V, P, "trigger">,
  listener?: () => void,
): () => void {
  useListener(instance, path, listener);
  return useCallback(() => instance?.fire<P>(path), [instance, path]);
}
