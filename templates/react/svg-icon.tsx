import {
  createElement,
  forwardRef,
  useId,
  useImperativeHandle,
  useState,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  type SVGAttributes,
} from "react";
import { aria } from "../components/canvas.js";
import { iconAttributes, type PropName } from "../components/props.js";
import type { Pack } from "../core/pack.js";
import {
  bindIcon,
  sizeAttributes,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../svg/component.js";
import { firstNodes } from "../svg/look.js";
import type { RecordedPack } from "../svg/recording.js";
import { camelCased, type SvgNode } from "../web/stills/svg.js";
import { useBinding, useDefaults } from "./binding.js";

export { useProvider } from "./binding.js";

/** `size` stands for `width` and `height`, as it does with Rive. */
export interface Props<P extends Pack>
  extends
    IconProps<P>,
    Omit<SVGAttributes<SVGSVGElement>, PropName | "width" | "height" | "children"> {}

export type ProviderProps<P extends Pack> = IconDefaults<P> & { children?: ReactNode };

export type Component<P extends Pack> = ForwardRefExoticComponent<
  PropsWithoutRef<Props<P>> & RefAttributes<IconRef<P>>
>;

export interface UsedIcon<P extends Pack> extends IconRef<P> {
  /** The `ref` for the `<svg>` to draw in. */
  readonly attach: (svg: SVGSVGElement | null) => void;
}

export function useIcon<P extends RecordedPack>(pack: P, options: BoundOptions<P>): UsedIcon<P> {
  return useBinding((first) => bindIcon(pack, first), useDefaults(pack, options));
}

const toElement = ({ tag, attributes, children }: SvgNode, key: number): ReactElement =>
  createElement(tag, { ...camelCased(attributes), key }, children.map(toElement));

export function iconComponent<P extends RecordedPack>(pack: P): Component<P> {
  return forwardRef<IconRef<P>, Props<P>>(function OmniIcon(props, ref) {
    const { label, size, ...options } = useDefaults(pack, props as Props<P>);
    const attributes = iconAttributes(pack, options);
    const binding = useIcon(pack, options);
    const { attach } = binding;
    const id = useId();
    // React renders these once. From then on the icon changes them itself, with no render per frame.
    const [children] = useState(() => firstNodes(pack, options, id).map(toElement));
    useImperativeHandle(ref, () => binding, [binding]);
    return (
      <svg
        {...sizeAttributes(pack, size)}
        {...aria(label, attributes)}
        {...attributes}
        ref={attach}
      >
        {children}
      </svg>
    );
  });
}
