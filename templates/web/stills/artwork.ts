// The artwork in stills.ts. A still is a list of layers. Icons differ in the outlines of those, and
// styles in their paints, so each is stored once and a still is put together when it is needed.

export interface Artwork {
  /** The size of the artboard, in the units of the outlines. */
  readonly width: number;
  readonly height: number;
  readonly outlines: readonly Outline[];
  readonly paints: readonly Paint[];
  readonly layouts: readonly Layout[];
  /** By value, with 0 for the hidden state. An icon that could not be drawn is absent. */
  readonly icons: Readonly<Record<number, IconArtwork>>;
}

export interface Outline {
  /** As in SVG. */
  readonly path: string;
  readonly evenOdd?: boolean;
}

/** A colour is `#rrggbbaa`. */
export type Paint = string | Gradient;

export interface Gradient {
  readonly radial: boolean;
  /** The ends of a linear gradient, or the centre and a point on the rim of a radial one. */
  readonly points: readonly [x1: number, y1: number, x2: number, y2: number];
  readonly matrix: readonly [a: number, b: number, c: number, d: number, e: number, f: number];
  readonly stops: readonly (readonly [offset: number, color: string])[];
}

export interface IconArtwork {
  /** An index into `layouts`. */
  readonly layout: number;
  /** For each slot that the layers name, an index into `outlines`. */
  readonly slots: readonly number[];
}

export type Variant = "plain" | "gradient" | "disabled" | "disabledGradient";

export type Layout = Readonly<Record<Variant, readonly Layer[]>>;

export interface Stroke {
  readonly width: number;
  readonly cap: string;
  readonly join: string;
}

export interface Layer {
  readonly slot: number;
  readonly clips?: readonly number[];
  readonly stroke?: Stroke;
  readonly blend?: string;
  /** An index into `paints`: always the same, or by the value of a style. Without one, it is not drawn. */
  readonly paint?: number;
  readonly byColor?: Readonly<Record<number, number>>;
  readonly byBackground?: Readonly<Record<number, number>>;
}

/** An icon and its style, as the numbers of the pack's inputs. */
export interface Pose {
  readonly icon: number;
  readonly color: number;
  readonly background: number;
  readonly gradient: boolean;
  readonly disabled: boolean;
}

/** One fill or stroke of a still. */
export interface Shape {
  readonly outline: Outline;
  readonly clips: readonly Outline[];
  readonly paint: Paint;
  readonly stroke: Stroke | undefined;
  readonly blend: string | undefined;
}

export function variantOf({ gradient, disabled }: Pick<Pose, "gradient" | "disabled">): Variant {
  if (disabled) return gradient ? "disabledGradient" : "disabled";
  return gradient ? "gradient" : "plain";
}

/** The shapes of a still, from the back to the front, or nothing if the icon has no still. */
export function shapesOf(artwork: Artwork, pose: Pose): Shape[] | undefined {
  const icon = artwork.icons[pose.icon];
  if (!icon) return undefined;
  const outlineIn = (slot: number) => artwork.outlines[icon.slots[slot] ?? -1] ?? { path: "" };
  const layers = artwork.layouts[icon.layout]?.[variantOf(pose)] ?? [];
  return layers.flatMap((layer): Shape[] => {
    const { slot, clips = [], stroke, blend } = layer;
    const index =
      layer.paint ?? layer.byColor?.[pose.color] ?? layer.byBackground?.[pose.background];
    const paint = artwork.paints[index ?? -1];
    if (paint === undefined) return [];
    return [{ outline: outlineIn(slot), clips: clips.map(outlineIn), paint, stroke, blend }];
  });
}
