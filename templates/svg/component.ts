// The props of an icon that is drawn as SVG, and how a component applies them.
import { bind, withElementAs, type Binding, type Renderer } from "../components/binding.js";
import type { Listed } from "../components/props.js";
import type { Choice, Pack } from "../core/pack.js";
import { viewBoxOf } from "../web/stills/svg.js";
import { wholeSvgStyle, type SvgControls } from "./controls.js";
import { DEFAULT_SIZE, mountSvg, type MountedSvg, type SvgMountOptions } from "./mount.js";
import type { RecordedPack } from "./recording.js";

/** The options of `createIcon`, but for `label`, which belongs in the markup of the `<svg>`. */
export interface BoundOptions<P extends Pack> extends Omit<SvgMountOptions<P>, "icon"> {
  /** The icon to show. It morphs when this changes, and hides without one. */
  icon?: Choice<P["icon"]> | null | undefined;
}

export interface IconProps<P extends Pack> extends BoundOptions<P> {
  /** The icon's name for screen readers. Without one, it is hidden from them. */
  label?: string | undefined;
  /** Width and height: pixels, or any CSS length. 48 by default. A class can override it. */
  size?: number | string | undefined;
}

/** This does not compile if `ICON_PROPS` lacks one of the props. */
export type IconPropName = Listed<keyof IconProps<Pack>>;

/** What can be set once for many icons. */
export type IconDefaults<P extends Pack> = Omit<IconProps<P>, "icon" | "label">;

/** An icon shown through these stays until the `icon` prop next changes. */
export interface IconRef<P extends Pack> extends Pick<SvgControls<P>, "show" | "hide" | "replay"> {
  /** The `<svg>`, while it is mounted. */
  readonly svg?: SVGSVGElement | null | undefined;
  /** A handle like that of `createIcon`, for `settled` and `morphing`. */
  readonly handle?: MountedSvg<P> | undefined;
}

export type IconBinding<P extends Pack> = IconRef<P> &
  Binding<BoundOptions<P>, SVGSVGElement, MountedSvg<P>, Choice<P["icon"]>>;

export function bindIcon<P extends RecordedPack>(
  pack: P,
  options: BoundOptions<P>,
): IconBinding<P> {
  const renderer: Renderer<BoundOptions<P>, SVGSVGElement, MountedSvg<P>> = {
    mount: (svg, first, latest) =>
      mountSvg(pack, svg, {
        ...(first as SvgMountOptions<P>),
        onMorphEnd: (shown) => latest().onMorphEnd?.(shown),
      }),
    restyle: (handle, next) => handle.set(wholeSvgStyle(next)),
  };
  return withElementAs("svg", bind(renderer, options));
}

/** Attributes and not a style, so that any class wins and no content security policy objects. */
export function sizeAttributes(
  { recording }: RecordedPack,
  size: number | string = DEFAULT_SIZE,
): { viewBox: string; width: number | string; height: number | string } {
  return { viewBox: viewBoxOf(recording), width: size, height: size };
}
