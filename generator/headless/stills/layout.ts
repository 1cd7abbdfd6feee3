// Learns how one icon follows each style, by drawing it in every colour and on every background.
import type {
  Layer,
  Layout,
  Outline,
  Paint,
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

/** A shape's layer without its paint. */
export function formOf({ outline, clips, stroke, blend }: Shape, slots: Table<Outline>): Layer {
  return {
    slot: slots.indexOf(outline),
    ...(clips.length > 0 && { clips: clips.map((clip) => slots.indexOf(clip)) }),
    ...(stroke && { stroke }),
    ...(blend && { blend }),
  };
}

export function studyLayout(study: Study): Layout {
  return {
    plain: studyVariant(study, { gradient: false, disabled: false }),
    gradient: studyVariant(study, { gradient: true, disabled: false }),
    disabled: studyVariant(study, { gradient: false, disabled: true }),
    disabledGradient: studyVariant(study, { gradient: true, disabled: true }),
  };
}

/** A layer, with its paint under each value of a style that draws it. */
interface Observed {
  readonly key: string;
  readonly form: Layer;
  readonly color: Record<number, number>;
  readonly background: Record<number, number>;
}

function studyVariant(study: Study, variant: Partial<Pose>): Layer[] {
  const { draw, colors, backgrounds, slots, paints } = study;
  const layers: Observed[] = [];

  /** Finds each shape among the layers, in order, and inserts those that are new. */
  function observe(style: "color" | "background", value: number): void {
    let next = 0;
    for (const shape of draw({ ...variant, [style]: value })) {
      const form = formOf(shape, slots);
      const key = JSON.stringify([form, typeof shape.paint === "string" || shape.paint.points]);
      let at = layers.findIndex((layer, index) => index >= next && layer.key === key);
      if (at < 0) {
        at = next;
        layers.splice(at, 0, { key, form, color: {}, background: {} });
      }
      Object.assign(layers[at]?.[style] ?? {}, { [value]: paints.indexOf(shape.paint) });
      next = at + 1;
    }
  }

  for (const value of colors) observe("color", value);
  for (const value of backgrounds) observe("background", value);
  const varies = (byValue: Record<number, number>, values: readonly number[]) =>
    new Set(values.map((value) => byValue[value])).size > 1;
  return layers.map(({ form, color, background }): Layer => {
    if (varies(color, colors)) return { ...form, byColor: color };
    if (varies(background, backgrounds)) return { ...form, byBackground: background };
    return { ...form, paint: Object.values(color)[0] ?? 0 };
  });
}
