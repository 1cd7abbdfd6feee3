// Hooks for the parts of a player. Until it has loaded, a value is `undefined` and a setter idle.
import { useCallback, useEffect, useRef, useSyncExternalStore } from "react";
import type { Maybe, WithEvents, WithInputs, WithText } from "../components/hooks.js";
import type { Cells } from "../components/player.js";
import type { EventName, InputChoice, InputName, InputValue } from "../web/file/api.js";
import type { ChoiceAt, Instance, Path, ValueAt } from "../web/file/data-api.js";
import type { Readable } from "../web/file/schema.js";

export type State<Value, Choice = Value> = [value: Value | undefined, set: (to: Choice) => void];

function useCell<Value, Choice>(owner: Maybe<object>, name: string): State<Value, Choice> {
  const cells = owner as Maybe<Cells>;
  const subscribe = useCallback(
    (changed: () => void) => cells?.on(name, changed) ?? (() => {}),
    [cells, name],
  );
  const read = () => cells?.get(name) as Value | undefined;
  const set = useCallback((value: Choice) => cells?.set(name, value), [cells, name]);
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
  path: Path<F, V, P, Readable>,
): State<ValueAt<F, V, P>, ChoiceAt<F, V, P>> {
  return useCell(instance, path);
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
