import { cssLength } from "../components/canvas.js";
import {
  bindIcon,
  withDefaults,
  type IconDefaults,
  type IconProps,
  type IconRef,
} from "../components/icon.js";
import { nameOf, type Members, type Pack, type Value } from "../core/pack.js";
import { labelCanvas, setAttribute } from "../web/canvas.js";
import type { Rive } from "../web/rive.js";
import { asIs, attributeName, CanvasElement, flag, type ElementWith, type Parser } from "./base.js";

/** The `detail` of each event. None of them bubbles. */
export interface IconEvents<P extends Pack> {
  load: Rive;
  /** The icon that has come to rest, or `null` after it was hidden. */
  morphend: Value<P["icon"]> | null;
  /** Without an `onError`, the error is also logged, unless a listener calls `preventDefault`. */
  error: Error;
}

export type IconElement<P extends Pack> = ElementWith<IconEvents<P>> & IconProps<P> & IconRef<P>;

const plain = (name: string) => name.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();

/** Reads `2`, `Menu`, `menu` or `arrow-up`. What is none of them is left for the icon to report. */
function member(members: Members): Parser {
  const names = Object.keys(members);
  return (given) => {
    if (typeof given !== "string") return given;
    if (!given.trim()) return undefined;
    if (Object.values(members).includes(Number(given))) return Number(given);
    const pascal = given.replace(/(?:^|-)(.)/gu, (_, first: string) => first.toUpperCase());
    const exact = names.find((name) => name === pascal);
    return exact ?? names.find((name) => plain(name) === plain(given)) ?? given;
  };
}

/** By pack, since each has defaults of its own. */
const packDefaults = new WeakMap<Pack, object>();

/** The elements on the page, each as the function that brings it up to date. */
const connected = new Set<() => void>();

export function setDefaultsFor<P extends Pack>(pack: P, defaults: IconDefaults<P>): void {
  packDefaults.set(pack, defaults);
  for (const refresh of connected) refresh();
}

export function iconElement<P extends Pack>(pack: P): new () => IconElement<P> {
  const attributes = {
    src: asIs,
    icon: member(pack.icon),
    color: member(pack.color),
    background: member(pack.background),
    hover: member(pack.hover),
    gradient: flag,
    disabled: flag,
    hovered: flag,
    hoverOn: asIs,
    freeze: flag,
    lazy: flag,
    load: asIs,
    label: asIs,
    size: asIs,
  };

  class OmniIcon extends CanvasElement<IconProps<P>> {
    static readonly observedAttributes = Object.keys(attributes).map(attributeName);
    static {
      const callbacks = { onLoad: asIs, onMorphEnd: asIs, onError: asIs };
      this.defineProperties({ ...attributes, ...callbacks, inputs: asIs, rive: asIs, file: asIs });
    }

    readonly #binding = bindIcon(pack, {});
    readonly #refresh = () => this.changed();

    get #options(): IconProps<P> {
      return withDefaults(packDefaults.get(pack) ?? {}, this.props);
    }

    get handle() {
      this.flush();
      return this.#binding.handle;
    }

    // No framework owns the `icon` property here, so it can tell what these have asked for.
    show(icon: IconProps<P>["icon"]): void {
      Reflect.set(this, "icon", icon);
      this.flush();
    }

    hide(): void {
      this.show(undefined);
    }

    replay(): void {
      this.handle?.replay();
    }

    protected override changed(): void {
      setAttribute(this, "data-icon", nameOf(pack.icon, this.props.icon));
      super.changed();
    }

    protected measure(): Record<string, string> {
      const length = cssLength(this.#options.size || 48);
      return { width: length, height: length };
    }

    protected apply(): void {
      const options = this.#options;
      const binding = this.#binding;
      // An element often joins the page before it has its properties, which is no mistake yet.
      const wanted = this.isConnected && (options.src || options.icon != null);
      labelCanvas(this.canvas, options.label);
      if (!wanted) binding.attach(null);
      binding.update({
        ...options,
        onLoad: this.relay("load", options.onLoad),
        onMorphEnd: this.relay("morphend", options.onMorphEnd),
        onError: this.relayError(options.onError),
      });
      if (wanted && !binding.canvas) binding.attach(this.canvas);
      if (this.isConnected) connected.add(this.#refresh);
      else connected.delete(this.#refresh);
    }
  }

  return OmniIcon as unknown as new () => IconElement<P>;
}
