import {
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  shallowRef,
  type CanvasHTMLAttributes,
  type DefineComponent,
  type MaybeRefOrGetter,
} from "vue";
import { aria, iconStyle } from "../components/canvas.js";
import {
  bindIcon,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import { withDefaults, type PropName } from "../components/props.js";
import { stillStyle } from "../components/still-style.js";
import { nameOf, type Pack } from "../core/pack.js";
import { iconInterface, injectDefaults, relayEvents, useBinding } from "./binding.js";
import type { CanvasSource } from "./canvas.js";

export { provideForApp, provideForPack } from "./binding.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<CanvasHTMLAttributes, PropName | "width" | "height">;

export type Component<P extends Pack> = DefineComponent<Props<P>, IconRef<P>>;

export type Defaults<P extends Pack> = MaybeRefOrGetter<IconDefaults<P>>;

export function useIcon<P extends Pack>(
  pack: P,
  canvas: CanvasSource,
  options: MaybeRefOrGetter<BoundOptions<P>>,
): IconRef<P> {
  return useBinding(pack, (first: BoundOptions<P>) => bindIcon(pack, first), canvas, options);
}

export function iconComponent<P extends Pack>(pack: P): Component<P> {
  const component: unknown = defineComponent({
    ...iconInterface(),
    setup(given, { attrs, expose }) {
      const props = given as IconProps<P>;
      const defaults = injectDefaults(pack);
      const canvas = shallowRef<HTMLCanvasElement>();
      const callbacks = relayEvents(defaults);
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
