// What the Vue components share: a canvas's life, and events that can have a default listener.
import {
  capitalize,
  getCurrentInstance,
  onScopeDispose,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from "vue";
import type { Followed } from "../components/binding.js";

export type CanvasSource = MaybeRefOrGetter<HTMLCanvasElement | null | undefined>;

/** Vue would otherwise turn an absent flag into `false`, and so hide its default. */
export const FLAG: object = { type: Boolean, default: undefined };

/** Keeps a binding up to date until the current component or scope ends. */
export function follow<Options, Target extends Element>(
  binding: Followed<Options, Target>,
  canvas: MaybeRefOrGetter<Target | null | undefined>,
  options: () => Options,
): void {
  watch(options, (next) => binding.update(next));
  // At once, so that the canvas is there when a parent is mounted.
  watch(
    () => toValue(canvas) ?? null,
    (element) => binding.attach(element),
    { flush: "sync", immediate: true },
  );
  onScopeDispose(() => binding.attach(null));
}

/** A callback that emits an event of the current component, or calls `otherwise` if none listens. */
export function relay<Value>(
  event: string,
  otherwise?: (value: Value) => void,
): (value: Value) => void {
  const instance = getCurrentInstance();
  const key = `on${capitalize(event)}`;
  return (value) => {
    const listeners = instance?.vnode.props;
    if (listeners?.[key] ?? listeners?.[`${key}Once`]) instance?.emit(event, value);
    else otherwise?.(value);
  };
}
