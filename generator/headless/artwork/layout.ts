// Learns how one icon follows each style, by drawing it in every colour and on every background.
import type {
  Layer,
  Layout,
  Outline,
  Paint,
  PaintChoice,
  Pose,
  Shape,
} from "../../../templates/web/stills/artwork.js";

/** Gives each distinct value an index. */
export class Table<Value> {
  readonly values: Value[] = [];
  readonly #indices = new Map<string, number>();

  indexOf(value: Value): number {
    const key = JSON.stringify(value);
    const index = this.#indices.get(key) ?? this.values.push(value) - 1;
    this.#indices.set(key, index);
    return index;
  }
}

export interface Study {
  /** Draws the icon in the first style, with these changes. */
  draw(changes: Partial<Pose>): Shape[];
  readonly colors: readonly number[];
  readonly backgrounds: readonly number[];
  /** The outlines of the icon, which layers name by their index here. */
  readonly slots: Table<Outline>;
  readonly paints: Table<Paint>;
}

/** In the order of a layer's paints. */
export const VARIANTS = [
  { gradient: false, disabled: false },
  { gradient: true, disabled: false },
  { gradient: false, disabled: true },
  { gradient: true, disabled: true },
] as const;

type Unpainted = Omit<Layer, "paints">;

/** A shape's layer without its paint. */
export function formOf({ outline, clips, stroke, blend }: Shape, slots: Table<Outline>): Unpainted {
  return {
    slot: slots.indexOf(outline),
    ...(clips.length > 0 && { clips: clips.map((clip) => slots.indexOf(clip)) }),
    ...(stroke && { stroke }),
    ...(blend && { blend }),
  };
}

/** A layer's paint under each value of a style that draws it. */
type Paints = Record<"color" | "background", Record<number, number>>;

interface Observed {
  readonly key: string;
  readonly form: Unpainted;
  readonly byVariant: readonly Paints[];
}

export function studyLayout({ draw, colors, backgrounds, slots, paints }: Study): Layout {
  const layers: Observed[] = [];

  /** Finds each shape among the layers, in order, and inserts those that are new. */
  function observe(variant: number, style: keyof Paints, value: number): void {
    let next = 0;
    for (const shape of draw({ ...VARIANTS[variant], [style]: value })) {
      const form = formOf(shape, slots);
      const key = JSON.stringify([form, "stops" in shape.paint && shape.paint.points]);
      let at = layers.findIndex((layer, index) => index >= next && layer.key === key);
      if (at < 0) {
        at = next;
        const byVariant = VARIANTS.map(() => ({ color: {}, background: {} }));
        layers.splice(at, 0, { key, form, byVariant });
      }
      const observed = layers[at]?.byVariant[variant]?.[style] ?? {};
      observed[value] = paints.indexOf(shape.paint);
      next = at + 1;
    }
  }

  function toChoice({ color, background }: Paints): PaintChoice {
    const varies = (byValue: Record<number, number>, values: readonly number[]) =>
      new Set(values.map((value) => byValue[value])).size > 1;
    if (varies(color, colors)) return { byColor: color };
    if (varies(background, backgrounds)) return { byBackground: background };
    const [always] = Object.values(color);
    return always === undefined ? {} : { always };
  }

  // The variant with the most layers comes first, and so settles their order.
  for (const variant of [...VARIANTS.keys()].reverse()) {
    for (const value of backgrounds.toReversed()) observe(variant, "background", value);
    for (const value of colors) observe(variant, "color", value);
  }
  return layers.map(({ form, byVariant }) => ({ ...form, paints: byVariant.map(toChoice) }));
}
