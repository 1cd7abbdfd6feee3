import { computed, effect, type Signal } from "@angular/core";
import { bindIcon, sizeAttributes, type IconProps } from "../svg/component.js";
import { patch } from "../svg/dom.js";
import { firstNodes } from "../svg/look.js";
import type { MountedSvg } from "../svg/mount.js";
import type { RecordedPack } from "../svg/recording.js";
import { IconComponent } from "./icon-class.js";

/** How many icons a server has put in each page. Their ids must differ. */
const counts = /* @__PURE__ */ new WeakMap<Document, number>();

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
    effect(() => patch(host.firstElementChild as Element, firstNodes(pack, this.props(), id)));
  }
}
