import {
  forwardRef,
  useImperativeHandle,
  useSyncExternalStore,
  type CanvasHTMLAttributes,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type ReactNode,
  type RefAttributes,
} from "react";
import { aria, iconStyle } from "../components/canvas.js";
import {
  bindIcon,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import { iconAttributes, type PropName } from "../components/props.js";
import { stillStyle } from "../components/still-style.js";
import type { Pack } from "../core/pack.js";
import { stillsOf } from "../web/stills/api.js";
import { useBinding, useDefaults } from "./binding.js";

export { useProvider } from "./binding.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export interface Props<P extends Pack>
  extends
    IconProps<P>,
    Omit<CanvasHTMLAttributes<HTMLCanvasElement>, PropName | "width" | "height"> {}

export type ProviderProps<P extends Pack> = IconDefaults<P> & { children?: ReactNode };

export type Component<P extends Pack> = ForwardRefExoticComponent<
  PropsWithoutRef<Props<P>> & RefAttributes<IconRef<P>>
>;

export interface UsedIcon<P extends Pack> extends IconRef<P> {
  /** The `ref` for the canvas to draw on. */
  readonly attach: (canvas: HTMLCanvasElement | null) => void;
}

export function useIcon<P extends Pack>(pack: P, options: BoundOptions<P>): UsedIcon<P> {
  return useBinding((first) => bindIcon(pack, first), useDefaults(pack, options));
}

const subscribeToNothing = () => () => {};

/** The still's CSS on the server, and while React hydrates the server's markup. */
function useServerStill<P extends Pack>(pack: P, options: BoundOptions<P>): object {
  const isServed = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => stillsOf(pack) !== undefined,
  );
  return isServed ? stillStyle(pack, options) : {};
}

export function iconComponent<P extends Pack>(pack: P): Component<P> {
  return forwardRef<IconRef<P>, Props<P>>(function OmniIcon(props, ref) {
    const { label, size, ...options } = useDefaults(pack, props as Props<P>);
    const attributes = iconAttributes(pack, options);
    const binding = useIcon(pack, options);
    const { attach } = binding;
    const still = useServerStill(pack, options);
    useImperativeHandle(ref, () => binding, [binding]);
    return (
      <canvas
        {...aria(label, attributes)}
        {...attributes}
        style={{ ...iconStyle(size, options.className), ...still, ...options.style }}
        ref={attach}
      />
    );
  });
}
