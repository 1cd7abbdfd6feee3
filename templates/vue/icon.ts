import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  onMounted,
  provide,
  shallowRef,
  toRaw,
  toValue,
  type App,
  type CanvasHTMLAttributes,
  type DefineComponent,
  type InjectionKey,
  type MaybeRefOrGetter,
} from "vue";
import { aria, iconStyle } from "../components/canvas.js";
import {
  bindIcon,
  withDefaults,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import { stillStyle } from "../components/still-style.js";
import { copy } from "../components/values.js";
import { nameOf, type Pack, type Value } from "../core/pack.js";
import type { Rive } from "../web/rive.js";
import { FLAG, follow, relay, type CanvasSource } from "./canvas.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<CanvasHTMLAttributes, keyof IconProps<P> | "width" | "height">;

export type Component<P extends Pack> = DefineComponent<Props<P>, IconRef<P>>;

export type Defaults<P extends Pack> = MaybeRefOrGetter<IconDefaults<P>>;

/** Each pack has defaults of its own. */
const keyOf = <P extends Pack>(pack: P): InjectionKey<() => IconDefaults<P>> =>
  Symbol.for(`OmniIcon defaults of ${pack.name} ${pack.fingerprint}`);

const injectDefaults = <P extends Pack>(pack: P): (() => IconDefaults<P>) =>
  inject(keyOf(pack), () => ({}));

export function provideForPack<P extends Pack>(pack: P, defaults: Defaults<P>): void {
  const outer = injectDefaults(pack);
  provide(keyOf(pack), () => withDefaults(outer(), toValue(defaults)));
}

export function provideForApp<P extends Pack>(pack: P, app: App, defaults: Defaults<P>): void {
  app.provide(keyOf(pack), () => toValue(defaults));
}

export function useIcon<P extends Pack>(
  pack: P,
  canvas: CanvasSource,
  options: MaybeRefOrGetter<BoundOptions<P>>,
): IconRef<P> {
  const defaults = injectDefaults(pack);
  const current = () => copy(withDefaults(defaults(), toValue(options)), toRaw);
  const binding = bindIcon(pack, current());
  follow(binding, canvas, current);
  return binding;
}

export function iconComponent<P extends Pack>(pack: P): Component<P> {
  const component: unknown = defineComponent({
    name: "OmniIcon",
    props: {
      src: null,
      icon: null,
      color: null,
      background: null,
      hover: null,
      gradient: FLAG,
      disabled: FLAG,
      hovered: FLAG,
      hoverOn: null,
      inputs: null,
      freeze: FLAG,
      lazy: FLAG,
      load: null,
      label: null,
      size: null,
      rive: null,
      file: null,
    },
    emits: ["load", "morphEnd", "error"],
    setup(given, { attrs, expose }) {
      const props = given as IconProps<P>;
      const defaults = injectDefaults(pack);
      const canvas = shallowRef<HTMLCanvasElement>();
      const callbacks = {
        onLoad: relay<Rive>("load", (rive) => defaults().onLoad?.(rive)),
        onMorphEnd: relay<Value<P["icon"]> | undefined>("morphEnd", (icon) =>
          defaults().onMorphEnd?.(icon),
        ),
        onError: relay<Error>("error", (error) => (defaults().onError ?? console.error)(error)),
      };
      // Only a node that is being hydrated has its element before it is mounted.
      const isServed = shallowRef(
        typeof window === "undefined" || Boolean(getCurrentInstance()?.vnode.el),
      );
      onMounted(() => (isServed.value = false));
      const still = () => (isServed.value ? stillStyle(pack, withDefaults(defaults(), props)) : {});
      expose(useIcon(pack, canvas, () => ({ ...props, ...callbacks })));
      return () =>
        h("canvas", {
          ...aria(props.label, attrs),
          "data-icon": nameOf(pack.icon, props.icon),
          style: { ...iconStyle(props.size ?? defaults().size, attrs["class"]), ...still() },
          ref: canvas,
        });
    },
  });
  return component as Component<P>;
}
