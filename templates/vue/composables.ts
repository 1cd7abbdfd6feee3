// Composables for the parts of a player. Until it has loaded, a value is `undefined` and a write idle.
import {
  computed,
  shallowRef,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type WritableComputedRef,
} from "vue";
import type { Maybe, WithEvents, WithInputs, WithText } from "../components/hooks.js";
import { cellsOf, type Cells } from "../components/player.js";
import { copy } from "../components/values.js";
import type { EventName, InputChoice, InputName, InputValue } from "../web/file/api.js";
import type { ChoiceAt, HeldAt, Instance, Path } from "../web/file/data-api.js";
import type { Writable } from "../web/file/schema.js";

/** A ref that `v-model` can bind. */
export type Model<Value, Choice = Value> = WritableComputedRef<
  Value | undefined,
  Value | Choice | undefined
>;

type Owner = () => Maybe<object>;

/** @param changed Called when there is another owner, or none. */
function listen<Value>(
  owner: Owner,
  name: string,
  listener: (value: Value) => void,
  changed?: (cells: Maybe<Cells>) => void,
): void {
  watch(
    owner as () => Maybe<Cells>,
    (cells, _before, onCleanup) => {
      if (cells) onCleanup(cells.on(name, listener as (value: unknown) => void));
      changed?.(cells);
    },
    { flush: "sync", immediate: true },
  );
}

function useCell<Value, Choice>(owner: Owner, name: string): Model<Value, Choice> {
  const latest = shallowRef<unknown>();
  const note = (value: unknown) => (latest.value = value);
  listen(owner, name, note, (cells) => note(cells?.get(name)));
  return computed({
    get: () => latest.value as Value | undefined,
    set(value: unknown) {
      if (value !== undefined) (owner() as Maybe<Cells>)?.set(name, copy(value, toRaw));
    },
  });
}

/** A number or boolean input, as a ref: `const level = useInput(player, "level")`. */
export function useInput<I, Name extends InputName<I>>(
  player: MaybeRefOrGetter<WithInputs<I>>,
  name: Name,
): Model<InputValue<I, Name>, InputChoice<I, Name>> {
  return useCell(() => toValue(player)?.inputs, name);
}

/** A text run, as a ref. */
export function useText<Names extends string, Name extends Names>(
  player: MaybeRefOrGetter<WithText<Names>>,
  name: Name,
): Model<string> {
  return useCell(() => toValue(player)?.text, name);
}

/** Calls `listener` for each event of this name. */
export function useEvent<E, Name extends `${EventName<E>}`>(
  player: MaybeRefOrGetter<WithEvents<E>>,
  name: Name,
  listener: (event: Extract<E, { name: Name }>) => void,
): void {
  listen(() => toValue(player)?.events, name, listener);
}

/** A property of a view model, as a ref: `useProperty(() => player.value?.data, "owner/name")`. */
export function useProperty<F, V, P extends string>(
  instance: MaybeRefOrGetter<Maybe<Instance<F, V>>>,
  path: Path<F, V, P, Writable>,
): Model<HeldAt<F, V, P>, ChoiceAt<F, V, P>> {
  return useCell(() => cellsOf(toValue(instance)), path);
}

/** Gives a function that fires a view model's trigger, and calls `listener` whoever fires it. */
export function useTrigger<F, V, P extends string>(
  instance: MaybeRefOrGetter<Maybe<Instance<F, V>>>,
  path: Path<F, V, P, "trigger">,
  listener?: () => void,
): () => void {
  if (listener) listen(() => toValue(instance), path, listener);
  return () => toValue(instance)?.fire<P>(path);
}
