// The props of an icon that Rive draws, and how a component applies them.
import type { Controls } from "../core/controller.js";
import type { Choice, Pack } from "../core/pack.js";
import { wholeStyle } from "../core/style.js";
import { canDraw } from "../web/canvas.js";
import { mountIcon, type MountedIcon, type MountOptions } from "../web/mount.js";
import { bind, withElementAs, type Binding, type Renderer } from "./binding.js";
import { preventStretching } from "./canvas.js";
import type { Listed } from "./props.js";
import { same } from "./values.js";

export { iconAttributes, withDefaults } from "./props.js";

/** The options of `createIcon`, but for `label`, which belongs in the markup of the canvas. */
export interface BoundOptions<P extends Pack> extends Omit<MountOptions<P>, "icon"> {
  /** The icon to show. It morphs when this changes, and hides without one. */
  icon?: Choice<P["icon"]> | null | undefined;
}

export interface IconProps<P extends Pack> extends BoundOptions<P> {
  /** The icon's name for screen readers. Without one, it is hidden from them. */
  label?: string | undefined;
  /** Width and height: pixels, or any CSS length. 48 by default, unless a class sizes the icon. */
  size?: number | string | undefined;
}

/** This does not compile if `ICON_PROPS` lacks one of the props. */
export type IconPropName = Listed<keyof IconProps<Pack>>;

/** What can be set once for many icons. */
export type IconDefaults<P extends Pack> = Omit<IconProps<P>, "icon" | "label">;

/** An icon shown through these stays until the `icon` prop next changes. */
export interface IconRef<P extends Pack> extends Pick<Controls<P>, "show" | "hide" | "replay"> {
  /** The canvas, while it is mounted. */
  readonly canvas?: HTMLCanvasElement | null | undefined;
  /** A handle like that of `createIcon`, for `ready`, `settled` and `rive`. A new `src` replaces it. */
  readonly handle?: MountedIcon<P> | undefined;
}

export type IconBinding<P extends Pack> = IconRef<P> &
  Binding<BoundOptions<P>, HTMLCanvasElement, MountedIcon<P>, Choice<P["icon"]>>;

function refit(canvas: HTMLCanvasElement): void {
  if (canDraw()) preventStretching(canvas);
}

export function bindIcon<P extends Pack>(pack: P, options: BoundOptions<P>): IconBinding<P> {
  const renderer: Renderer<BoundOptions<P>, HTMLCanvasElement, MountedIcon<P>> = {
    mount(canvas, first, latest) {
      const handle = mountIcon(pack, canvas, {
        ...(first as MountOptions<P>),
        onLoad: (rive) => latest().onLoad?.(rive),
        onMorphEnd: (shown) => latest().onMorphEnd?.(shown),
      });
      // A media query may change how the parent lays the icon out.
      const onResize = () => refit(canvas);
      const { destroy } = handle;
      addEventListener("resize", onResize);
      handle.destroy = () => {
        removeEventListener("resize", onResize);
        destroy();
      };
      return handle;
    },
    restyle: (handle, next) => handle.set({ ...wholeStyle(next), freeze: next.freeze }),
    replaces: (before, next) => !same(before.src, next.src),
    afterUpdate: refit,
  };
  return withElementAs("canvas", bind(renderer, options));
}
