// Reactive parts of a player. Until it has loaded, a value is `undefined` and a write idle.
import { untrack } from "svelte";
import type { Maybe, WithEvents, WithInputs, WithText } from "../components/hooks.js";
import { cellsOf, type Cells } from "../components/player.js";
import type { EventName, InputChoice, InputName, InputValue } from "../web/file/api.js";
import type { ChoiceAt, HeldAt, Instance, Path } from "../web/file/data-api.js";
import type { Writable } from "../web/file/schema.js";

/** A value to read, assign or `bind:` as `current`. */
export interface Cell<Value, Choice = Value> {
  get current(): Value | undefined;
  set current(value: Value | Choice | undefined);
}

type Owner = () => Maybe<object>;

function listen<Value>(owner: Owner, name: string, listener: (value: Value) => void): void {
  $effect(() =>
    (owner() as Maybe<Cells>)?.on(name, (value) => untrack(() => listener(value as Value))),
  );
}

function useCell<Value, Choice>(owner: Owner, name: string): Cell<Value, Choice> {
  const cells = owner as () => Maybe<Cells>;
  let changes = $state(0);
  listen(owner, name, () => changes++);
  return {
    get current(): Value | undefined {
      // Reading the count is what makes the reader run again.
      void changes;
      return cells()?.get(name) as Value | undefined;
    },
    set current(value: unknown) {
      if (value !== undefined) cells()?.set(name, value);
    },
  };
}

/** A number or boolean input: `const level = useInput(() => player, "level")`. */
export function useInput<I, Name extends InputName<I>>(
  player: () => WithInputs<I>,
  name: Name,
): Cell<InputValue<I, Name>, InputChoice<I, Name>> {
  return useCell(() => player()?.inputs, name);
}

/** A text run. */
export function useText<Names extends string, Name extends Names>(
  player: () => WithText<Names>,
  name: Name,
): Cell<string> {
  return useCell(() => player()?.text, name);
}

/** Calls `listener` for each event of this name. */
export function useEvent<E, Name extends `${EventName<E>}`>(
  player: () => WithEvents<E>,
  name: Name,
  listener: (event: Extract<E, { name: Name }>) => void,
): void {
  listen(() => player()?.events, name, listener);
}

/** A property of a view model: `useProperty(() => player?.data, "owner/name")`. */
export function useProperty<F, V, P extends string>(
  instance: () => Maybe<Instance<F, V>>,
  path: Path<F, V, P, Writable>,
): Cell<HeldAt<F, V, P>, ChoiceAt<F, V, P>> {
  return useCell(() => cellsOf(instance()), path);
}

/** Gives a function that fires a view model's trigger, and calls `listener` whoever fires it. */
export function useTrigger<F, V, P extends string>(
  instance: () => Maybe<Instance<F, V>>,
  path: Path<F, V, P, "trigger">,
  listener?: () => void,
): () => void {
  if (listener) listen(instance, path, listener);
  return () => instance()?.fire<P>(path);
}
