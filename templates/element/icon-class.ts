// The class of an icon's custom element, whichever renderer draws it.
import type { Binding } from "../components/binding.js";
import { cssLength } from "../components/canvas.js";
import { ICON_PROPS, withDefaults, type PropName } from "../components/props.js";
import { nameOf, type Members, type Pack } from "../core/pack.js";
import { labelCanvas, setAttribute } from "../web/canvas.js";
import { asIs, attributeName, DrawingElement, flag, type Parser } from "./base.js";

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

function parserFor(pack: Pack, name: PropName): Parser {
  if (ICON_PROPS[name] === "member") return member(pack[name as "icon"]);
  return ICON_PROPS[name] === "flag" ? flag : asIs;
}

/** By pack, since each has defaults of its own. */
const packDefaults = /* @__PURE__ */ new WeakMap<Pack, object>();

/** The elements on the page, each as the function that brings it up to date. */
const connected = /* @__PURE__ */ new Set<() => void>();

export function setDefaultsFor(pack: Pack, defaults: object): void {
  packDefaults.set(pack, defaults);
  for (const refresh of connected) refresh();
}

/** The entry file has the types. Below it, one piece of code serves every pack and renderer. */
interface AnyProps {
  icon?: unknown;
  src?: unknown;
  label?: string;
  size?: number | string;
  onLoad?: (rive: unknown) => void;
  onMorphEnd?: (icon: unknown) => void;
  onError?: (error: Error) => void;
}

type AnyBinding = Binding<AnyProps, Element, { replay(): void }, unknown>;

/** @param makeChild Makes the canvas or the `<svg>`, which becomes the property of that name. */
export function iconClass(
  pack: Pack,
  makeChild: () => HTMLElement | SVGElement,
  bindIcon: () => unknown,
): new () => never {
  const names = Object.keys(ICON_PROPS) as PropName[];
  const attributes = names.filter((name) => !["object", "callback"].includes(ICON_PROPS[name]));
  const needsSrc = !("src" in pack || "recording" in pack);

  class OmniIcon extends DrawingElement<AnyProps> {
    static readonly observedAttributes = [...attributes.map(attributeName), "data-icon"];
    static {
      this.defineProperties(Object.fromEntries(names.map((name) => [name, parserFor(pack, name)])));
    }

    readonly #child: HTMLElement | SVGElement;
    readonly #binding = bindIcon() as AnyBinding;
    readonly #refresh = () => this.changed();
    #isAttached = false;

    constructor() {
      const child = makeChild();
      super(child);
      this.#child = child;
      Object.assign(this, { [child.localName]: child });
    }

    get #options(): AnyProps {
      return withDefaults(packDefaults.get(pack) ?? {}, this.props);
    }

    get handle() {
      this.flush();
      return this.#binding.handle;
    }

    // No framework owns the `icon` property here, so it can tell what these have asked for.
    show(icon: unknown): void {
      Reflect.set(this, "icon", icon);
      this.flush();
    }

    hide(): void {
      this.show(undefined);
    }

    replay(): void {
      this.handle?.replay();
    }

    override attributeChangedCallback(name: string, before: string | null, value: string | null) {
      if (name !== "data-icon") super.attributeChangedCallback(name, before, value);
      // A page that is morphed to the server's markup loses it.
      else if (value === null) this.#noteIcon();
    }

    #noteIcon(): void {
      setAttribute(this, "data-icon", nameOf(pack.icon, this.props.icon));
    }

    protected override changed(): void {
      this.#noteIcon();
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
      const isReady = options.src || options.icon != null || (this.#isAttached && !needsSrc);
      const wanted = this.isConnected && Boolean(isReady);
      labelCanvas(this.#child, options.label);
      if (!wanted) binding.attach(null);
      binding.update({
        ...options,
        onLoad: this.relay("load", options.onLoad),
        onMorphEnd: this.relay("morphend", options.onMorphEnd),
        onError: this.relayError(options.onError),
      });
      if (wanted && !this.#isAttached) binding.attach(this.#child);
      this.#isAttached = wanted;
      if (this.isConnected) connected.add(this.#refresh);
      else connected.delete(this.#refresh);
    }
  }

  return OmniIcon as unknown as new () => never;
}
