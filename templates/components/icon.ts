// What the icon components of all frameworks share: props in, calls on a handle out.
import type { Controls } from "../core/controller.js";
import { nameOf, type Choice, type Pack } from "../core/pack.js";
import { STYLE_KEYS, wholeStyle } from "../core/style.js";
import { canDraw } from "../web/canvas.js";
import { mountIcon, type MountedIcon, type MountOptions } from "../web/mount.js";
import { preventStretching } from "./canvas.js";
import { same } from "./values.js";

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

/** What can be set once for many icons. */
export type IconDefaults<P extends Pack> = Omit<IconProps<P>, "icon" | "label">;

/** An icon shown through these stays until the `icon` prop next changes. */
export interface IconRef<P extends Pack> extends Pick<Controls<P>, "show" | "hide" | "replay"> {
  /** The canvas, while it is mounted. */
  readonly canvas?: HTMLCanvasElement | null | undefined;
  /** A handle like that of `createIcon`, for `ready`, `settled` and `rive`. A new `src` replaces it. */
  readonly handle?: MountedIcon<P> | undefined;
}

export interface IconBinding<P extends Pack> extends IconRef<P> {
  canvas?: HTMLCanvasElement | null | undefined;
  handle?: MountedIcon<P> | undefined;
  /** Draws on this canvas from now on, or on none. */
  attach(canvas: HTMLCanvasElement | null): void;
  /** Applies what differs from the options given last. */
  update(options: BoundOptions<P>): void;
}

const OPTIONS: readonly string[] = [
  ...STYLE_KEYS,
  ...[
    "src",
    "icon",
    "freeze",
    "lazy",
    "load",
    "hoverOn",
    "rive",
    "file",
    "onLoad",
    "onMorphEnd",
    "onError",
  ],
];

/** The attributes of an icon's canvas: the props that are not options, and the icon's name. */
export function iconAttributes<P extends Pack, Props extends BoundOptions<P>>(
  pack: P,
  props: Props,
): Omit<Props, keyof BoundOptions<P>> {
  const others = Object.entries(props).filter(([key]) => !OPTIONS.includes(key));
  return Object.fromEntries([["data-icon", nameOf(pack.icon, props.icon)], ...others]) as Omit<
    Props,
    keyof BoundOptions<P>
  >;
}

/** Lays props over defaults. A prop that is `undefined` counts as absent. */
export function withDefaults<Props extends object>(defaults: object, props: Props): Props {
  const merged = { ...defaults } as Props;
  for (const key in props) if (props[key] !== undefined) merged[key] = props[key];
  return merged;
}

/** Holds an icon's state across canvases and files. It does nothing until it has a canvas. */
export function bindIcon<P extends Pack>(pack: P, options: BoundOptions<P>): IconBinding<P> {
  let wanted = options.icon;
  let lastError: string | undefined;

  const onError = (error: Error) => (options.onError ?? console.error)(error);

  function show(icon?: typeof wanted): void {
    if (icon == null) binding.handle?.hide();
    else binding.handle?.show(icon);
    wanted = icon;
  }

  function refit(): void {
    if (binding.canvas && canDraw()) preventStretching(binding.canvas);
  }

  function release(): void {
    if (binding.handle) removeEventListener("resize", refit);
    binding.handle?.destroy();
    binding.handle = undefined;
  }

  function mount(canvas: HTMLCanvasElement): MountedIcon<P> {
    const handle = mountIcon(pack, canvas, {
      ...options,
      icon: wanted ?? undefined,
      onLoad: (rive) => options.onLoad?.(rive),
      onMorphEnd: (shown) => options.onMorphEnd?.(shown),
      onError,
    });
    // A media query may change how the parent lays the icon out.
    addEventListener("resize", refit);
    return handle;
  }

  function apply(before: BoundOptions<P>): void {
    const { src, icon, freeze } = options;
    if (!same(src, before.src)) release();
    // A wrong icon must not keep the style from changing.
    try {
      if (icon !== before.icon) show(icon);
    } finally {
      binding.handle?.set({ ...wholeStyle(options), freeze });
    }
    if (!binding.canvas) return;
    binding.handle ??= mount(binding.canvas);
    refit();
  }

  function update(next: BoundOptions<P>): void {
    const before = options;
    options = next;
    try {
      apply(before);
      lastError = undefined;
    } catch (error) {
      // A bad prop must not take the page down, nor loop with an `onError` that renders again.
      const isNew = String(error) !== lastError;
      lastError = String(error);
      if (isNew) onError(error as Error);
    }
  }

  const binding: IconBinding<P> = {
    show,
    hide: () => show(),
    replay: () => binding.handle?.replay(),
    update,
    attach(canvas) {
      release();
      binding.canvas = canvas;
      if (canvas) update(options);
    },
  };
  return binding;
}
