// The paints of an icon's layers, in one style or on the way between several.
import {
  colorsOf,
  mapColors,
  paintOf,
  type Color,
  type Layer,
  type Paint,
} from "../web/stills/artwork.js";
import { endOf, mix, progressAt } from "./clip.js";
import { CSS_COLOR, type Curve, type Recording, type StyleName } from "./recording.js";

export interface Styles {
  /** The value of one of the pack's colours, or a CSS colour. */
  readonly color: number | string;
  readonly background: number;
  readonly gradient: boolean;
  readonly disabled: boolean;
}

/** A change of one style that is still blending in. */
interface Blend {
  readonly name: StyleName;
  readonly from: Styles[StyleName];
  readonly curve: Curve;
  time: number;
}

const NAMES: readonly StyleName[] = ["color", "background", "gradient", "disabled"];

const HEX = /^#[\da-f]{6}$/i;

function mixCss(from: string, to: string, share: number): string {
  if (from === to) return to;
  if (!HEX.test(from) || !HEX.test(to)) {
    return `color-mix(in srgb, ${from}, ${to} ${Math.round(share * 100)}%)`;
  }
  const channel = (hex: string, at: number) => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(mix(channel(from, at), channel(to, at), share)));
  return `#${mixed.map((each) => each.toString(16).padStart(2, "0")).join("")}`;
}

export const fade = (paint: Paint, factor: number): Paint =>
  mapColors(paint, ([css, opacity]) => [css, opacity * factor]);

function mixPaints(from: Paint | undefined, to: Paint | undefined, share: number) {
  if (!from || !to) return from ? fade(from, 1 - share) : to && fade(to, share);
  const starts = colorsOf(from);
  return mapColors(to, (end, at): Color => {
    const [css, opacity] = starts[at] ?? end;
    return [mixCss(css, end[0], share), mix(opacity, end[1], share)];
  });
}

export class BlendedStyles {
  readonly #recording: Recording;
  /** The newest comes first. */
  #blends: Blend[] = [];
  wanted: Styles;

  constructor(recording: Recording, styles: Styles) {
    this.#recording = recording;
    this.wanted = styles;
  }

  get isBlending(): boolean {
    return this.#blends.length > 0;
  }

  change(next: Styles): void {
    for (const name of NAMES.filter((each) => next[each] !== this.wanted[each])) {
      const curve = this.#recording.blends[name][next[name] ? 1 : 0];
      this.#blends.unshift({ name, from: this.wanted[name], curve, time: 0 });
    }
    this.wanted = next;
    this.advance(0);
  }

  advance(milliseconds: number): void {
    const ended = new Set<StyleName>();
    this.#blends = this.#blends.filter((blend) => {
      blend.time += milliseconds;
      // A blend that is over hides the older ones of its style.
      if (blend.time >= endOf(blend.curve)) ended.add(blend.name);
      return !ended.has(blend.name);
    });
  }

  paintOf(layer: Layer, styles = this.wanted, blends = this.#blends): Paint | undefined {
    const [newest, ...older] = blends;
    if (newest) {
      const { name, from, curve, time } = newest;
      const others = older.filter((blend) => blend.name !== name);
      return mixPaints(
        this.paintOf(layer, { ...styles, [name]: from }, older),
        this.paintOf(layer, styles, others),
        progressAt(curve, time),
      );
    }
    const { color } = styles;
    if (typeof color === "number") return paintOf(this.#recording, layer, { ...styles, color });
    const paint = paintOf(this.#recording, layer, { ...styles, color: CSS_COLOR });
    return (
      paint && mapColors(paint, ([css, opacity]) => [css === "currentColor" ? color : css, opacity])
    );
  }
}
