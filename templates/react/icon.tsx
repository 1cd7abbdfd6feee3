import {
  createContext,
  forwardRef,
  useContext,
  useEffect,
  useImperativeHandle,
  useState,
  useSyncExternalStore,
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
  iconAttributes,
  withDefaults,
  type BoundOptions,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import { stillStyle } from "../components/still-style.js";
import type { Pack } from "../core/pack.js";
import { stillsOf } from "../web/stills/api.js";
import { useCanvasRef } from "./canvas-ref.js";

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

/** Each pack has defaults of its own. */
const Defaults = /* @__PURE__ */ createContext<ReadonlyMap<Pack, object>>(new Map());

function useDefaults<Props extends object>(pack: Pack, props: Props): Props {
  return withDefaults(useContext(Defaults).get(pack) ?? {}, props);
}

export function useProvider<P extends Pack>(
  pack: P,
  { children, ...props }: ProviderProps<P>,
): ReactElement {
  const all = new Map(useContext(Defaults)).set(pack, useDefaults(pack, props));
  return <Defaults.Provider value={all}>{children}</Defaults.Provider>;
}

function useBinding<P extends Pack>(pack: P, options: BoundOptions<P>): UsedIcon<P> {
  const [binding] = useState(() => bindIcon(pack, options));
  const attach = useCanvasRef(binding.attach);
  useEffect(() => binding.update(options));
  const [used] = useState(() => ({
    attach,
    show: binding.show,
    hide: binding.hide,
    replay: binding.replay,
    get canvas() {
      return binding.canvas;
    },
    get handle() {
      return binding.handle;
    },
  }));
  return used;
}

export function useIcon<P extends Pack>(pack: P, options: BoundOptions<P>): UsedIcon<P> {
  return useBinding(pack, useDefaults(pack, options));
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
    const binding = useBinding(pack, options);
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
