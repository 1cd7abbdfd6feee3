// What Vue's icon components share, whichever renderer draws them.
import {
  inject,
  provide,
  toRaw,
  toValue,
  type App,
  type InjectionKey,
  type MaybeRefOrGetter,
} from "vue";
import type { Followed } from "../components/binding.js";
import { ICON_PROPS, withDefaults } from "../components/props.js";
import { copy } from "../components/values.js";
import type { Pack } from "../core/pack.js";
import { FLAG, follow, relay } from "./canvas.js";

/** What these helpers need to know of the defaults. */
interface Defaults {
  size?: number | string | undefined;
  onLoad?(rive: unknown): void;
  onMorphEnd?(icon: unknown): void;
  onError?(error: unknown): void;
}

/** Each pack has defaults of its own. */
const keyOf = (pack: Pack): InjectionKey<() => object> =>
  Symbol.for(`OmniIcon defaults of ${pack.name} ${pack.fingerprint}`);

export const injectDefaults = (pack: Pack): (() => Defaults) => inject(keyOf(pack), () => ({}));

export function provideForPack(pack: Pack, defaults: MaybeRefOrGetter<object>): void {
  const outer = injectDefaults(pack);
  provide(keyOf(pack), () => withDefaults(outer(), toValue(defaults)));
}

export function provideForApp(pack: Pack, app: App, defaults: MaybeRefOrGetter<object>): void {
  app.provide(keyOf(pack), () => toValue(defaults));
}

/** The props and events of an icon's component. */
export function iconInterface(): { name: string; props: Record<string, null>; emits: string[] } {
  const props = Object.entries(ICON_PROPS).flatMap(([name, kind]) =>
    kind === "callback" ? [] : [[name, kind === "flag" ? FLAG : null]],
  );
  return {
    name: "OmniIcon",
    props: Object.fromEntries(props) as Record<string, null>,
    emits: ["load", "morphEnd", "error"],
  };
}

/** Callbacks that emit the current component's events, or else call the default ones. */
export function relayEvents(defaults: () => Defaults): object {
  return {
    onLoad: relay("load", (rive) => defaults().onLoad?.(rive)),
    onMorphEnd: relay("morphEnd", (icon) => defaults().onMorphEnd?.(icon)),
    onError: relay("error", (error) => (defaults().onError ?? console.error)(error)),
  };
}

export function useBinding<Options extends object, Target extends Element, Bound>(
  pack: Pack,
  bind: (options: Options) => Bound & Followed<Options, Target>,
  element: MaybeRefOrGetter<Target | null | undefined>,
  options: MaybeRefOrGetter<Options>,
): Bound {
  const defaults = injectDefaults(pack);
  const current = () => copy(withDefaults(defaults(), toValue(options)), toRaw);
  const binding = bind(current());
  follow(binding, element, current);
  return binding;
}
