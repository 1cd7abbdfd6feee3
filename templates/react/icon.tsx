import {
  createContext,
  forwardRef,
  useContext,
  useEffect,
  useImperativeHandle,
  useState,
  type CanvasHTMLAttributes,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import { aria, iconStyle } from "../components/canvas.js";
import {
  bindIcon,
  withDefaults,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import type { Pack } from "../core/pack.js";

/** The adapter sizes the drawing surface itself, so `width` and `height` are not the app's to set. */
export type Props<P extends Pack> = IconProps<P> &
  Omit<CanvasHTMLAttributes<HTMLCanvasElement>, keyof IconProps<P> | "width" | "height">;

export type ProviderProps<P extends Pack> = IconDefaults<P> & { children?: ReactNode };

export type Component<P extends Pack> = ForwardRefExoticComponent<
  PropsWithoutRef<Props<P>> & RefAttributes<IconRef<P>>
>;

export interface UsedIcon<P extends Pack> extends IconRef<P> {
  /** The `ref` for the canvas to draw on. */
  readonly attach: (canvas: HTMLCanvasElement | null) => void;
}

const Defaults = /* @__PURE__ */ createContext({});

export function Provider<P extends Pack>({ children, ...props }: ProviderProps<P>): ReactElement {
  const defaults = withDefaults(useContext(Defaults), props);
  return <Defaults.Provider value={defaults}>{children}</Defaults.Provider>;
}

function useBinding<P extends Pack>(pack: P, options: BoundOptions<P>): UsedIcon<P> {
  const [binding] = useState(() => bindIcon(pack, options));
  useEffect(() => binding.update(options));
  return binding;
}

export function useIcon<P extends Pack>(pack: P, options: BoundOptions<P>): UsedIcon<P> {
  return useBinding(pack, withDefaults(useContext(Defaults), options));
}

export function iconComponent<P extends Pack>(pack: P): Component<P> {
  return forwardRef<IconRef<P>, Props<P>>(function OmniIcon(props, ref) {
    const { label, size, ...options } = withDefaults(useContext(Defaults), props as Props<P>);
    const {
      src,
      icon,
      color,
      background,
      hover,
      gradient,
      disabled,
      freeze,
      lazy,
      rive,
      file,
      onLoad,
      onMorphEnd,
      onError,
      ...attributes
    } = options;
    const binding = useBinding(pack, options);
    useImperativeHandle(ref, () => binding, [binding]);
    return (
      <canvas
        {...aria(label, attributes)}
        {...attributes}
        style={{ ...iconStyle(size, attributes.className), ...attributes.style }}
        ref={binding.attach}
      />
    );
  });
}
