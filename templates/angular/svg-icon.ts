import { computed, effect, type Signal } from "@angular/core";
import { bindIcon, sizeAttributes, type IconProps } from "../svg/component.js";
import { firstNodes } from "../svg/look.js";
import type { MountedSvg } from "../svg/mount.js";
import type { RecordedPack } from "../svg/recording.js";
import { SVG_NAMESPACE, type SvgNode } from "../web/stills/svg.js";
import { IconComponent } from "./icon-class.js";

/** How many icons a server has put in each page. Their ids must differ. */
const counts = /* @__PURE__ */ new WeakMap<Document, number>();

/** A server's DOM lacks most of what the icon itself draws with. */
function fill(parent: Element, nodes: readonly SvgNode[]): void {
  parent.textContent = "";
  for (const { tag, attributes, children } of nodes) {
    const element = parent.appendChild(parent.ownerDocument.createElementNS(SVG_NAMESPACE, tag));
    for (const name in attributes) element.setAttribute(name, String(attributes[name]));
    fill(element, children);
  }
}

export abstract class SvgIconComponent<P extends RecordedPack> extends IconComponent<
  P,
  IconProps<P>,
  SVGSVGElement,
  MountedSvg<P>
> {
  protected readonly box: Signal<ReturnType<typeof sizeAttributes>>;

  constructor(pack: P) {
    super(pack, bindIcon(pack, {}));
    this.box = computed(() => sizeAttributes(pack, this.props().size));
    if (this.isServer) this.#drawOnServer(pack);
  }

  /** The `<svg>`, while it is mounted. */
  get svg(): SVGSVGElement | null | undefined {
    return this.binding.element;
  }

  /** To Angular the `<svg>` is empty, so hydration leaves these shapes for the icon to take over. */
  #drawOnServer(pack: P): void {
    const { host } = this;
    const count = counts.get(host.ownerDocument) ?? 0;
    counts.set(host.ownerDocument, count + 1);
    const id = `${pack.fingerprint}_${count}`;
    effect(() => fill(host.firstElementChild as Element, firstNodes(pack, this.props(), id)));
  }
}
