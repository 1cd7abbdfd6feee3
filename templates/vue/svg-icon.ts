import {
  defineComponent,
  h,
  shallowRef,
  useId,
  type DefineComponent,
  type MaybeRefOrGetter,
  type SVGAttributes,
  type VNode,
} from "vue";
import { aria } from "../components/canvas.js";
import { withDefaults, type PropName } from "../components/props.js";
import { nameOf, type Pack } from "../core/pack.js";
import {
  bindIcon,
  sizeAttributes,
  type BoundOptions,
  type IconProps,
  type IconRef,
} from "../svg/component.js";
import { firstNodes } from "../svg/look.js";
import type { RecordedPack } from "../svg/recording.js";
import type { SvgNode } from "../web/stills/svg.js";
import { iconInterface, injectDefaults, relayEvents, useBinding } from "./binding.js";

export { provideForApp, provideForPack } from "./binding.js";

/** `size` stands for `width` and `height`, as it does with Rive. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<SVGAttributes, PropName | "width" | "height">;

export type Component<P extends Pack> = DefineComponent<Props<P>, IconRef<P>>;

export type SvgSource = MaybeRefOrGetter<SVGSVGElement | null | undefined>;

export function useIcon<P extends RecordedPack>(
  pack: P,
  svg: SvgSource,
  options: MaybeRefOrGetter<BoundOptions<P>>,
): IconRef<P> {
  return useBinding(pack, (first: BoundOptions<P>) => bindIcon(pack, first), svg, options);
}

const toVNode = ({ tag, attributes, children }: SvgNode): VNode =>
  h(tag, attributes, children.map(toVNode));

export function iconComponent<P extends RecordedPack>(pack: P): Component<P> {
  const component: unknown = defineComponent({
    ...iconInterface(),
    setup(given, { attrs, expose }) {
      const props = given as IconProps<P>;
      const defaults = injectDefaults(pack);
      const svg = shallowRef<SVGSVGElement>();
      const callbacks = relayEvents(defaults);
      // To Vue these never change. The icon changes them itself, with no render per frame.
      const nodes = firstNodes(pack, withDefaults(defaults(), props), useId());
      expose(useIcon(pack, svg, () => ({ ...props, ...callbacks })));
      return () => {
        const attributes = {
          ...sizeAttributes(pack, props.size ?? defaults().size),
          ...aria(props.label, attrs),
          "data-icon": nameOf(pack.icon, props.icon),
        };
        return h("svg", { ...attributes, ref: svg }, nodes.map(toVNode));
      };
    },
  });
  return component as Component<P>;
}
