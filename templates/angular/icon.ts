import { afterNextRender, computed, signal, type Signal } from "@angular/core";
import { cssLength, iconStyle } from "../components/canvas.js";
import { bindIcon, type IconProps } from "../components/icon.js";
import { stillStyle } from "../components/still-style.js";
import type { Pack } from "../core/pack.js";
import type { MountedIcon } from "../web/mount.js";
import { dashed } from "./binding.js";
import { IconComponent } from "./icon-class.js";

export abstract class CanvasIconComponent<P extends Pack> extends IconComponent<
  P,
  IconProps<P>,
  HTMLCanvasElement,
  MountedIcon<P>
> {
  protected readonly style: Signal<Record<string, string>>;

  constructor(pack: P) {
    super(pack, bindIcon(pack, {}));
    // Only a component that is being hydrated has its child before it is rendered.
    const isServed = signal(this.isServer || this.host.firstElementChild !== null);
    afterNextRender(() => isServed.set(false));
    this.style = computed(() => {
      const props = this.props();
      return dashed({
        // As for an icon with a class, the canvas has a natural size and no other.
        ...iconStyle(undefined, true),
        ...(props.size ? { containIntrinsicSize: cssLength(props.size) } : {}),
        ...(isServed() ? stillStyle(pack, props) : {}),
      });
    });
  }

  /** The canvas, while it is mounted. */
  get canvas(): HTMLCanvasElement | null | undefined {
    return this.binding.element;
  }
}
