// The artwork in stills.ts and recording.ts. An icon is a list of layers. Icons differ in the outlines
// of those, and styles in their paints, so each is stored once and put together when it is needed.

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

/** An SVG path with its letters and numbers apart: `M9 9l5 0z` is `"Mlz"` and `[9, 9, 5, 0]`. */
export interface Outline {
  readonly commands: string;
  readonly numbers: readonly number[];
  readonly evenOdd?: boolean;
}

/** The first part is `#rrggbb`, or any CSS colour where an app has chosen one. */
export type Color = readonly [css: string, opacity: number];

export type Paint = Color | Gradient;

export interface Gradient {
  readonly radial: boolean;
  /** The ends of a linear gradient, or the centre and a point on the rim of a radial one. */
  readonly points: readonly [x1: number, y1: number, x2: number, y2: number];
  readonly matrix: readonly [a: number, b: number, c: number, d: number, e: number, f: number];
  readonly stops: readonly (readonly [offset: number, color: Color])[];
}

export interface IconArtwork {
  /** An index into `layouts`. */
  readonly layout: number;
  /** For each slot that the layers name, an index into `outlines`. */
  readonly slots: readonly number[];
}

/** From the back to the front. */
export type Layout = readonly Layer[];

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
  /** Four of them: plain, with the gradient, disabled, and disabled with the gradient. */
  readonly paints: readonly PaintChoice[];
}

/** An index into `paints`: always the same, or by the value of a style. Without one, nothing is drawn. */
export interface PaintChoice {
  readonly always?: number;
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

/** One fill or stroke. */
export interface Shape {
  readonly outline: Outline;
  readonly clips: readonly Outline[];
  readonly paint: Paint;
  readonly stroke: Stroke | undefined;
  readonly blend: string | undefined;
}

export const NO_OUTLINE: Outline = { commands: "", numbers: [] };

/** How many numbers follow a command. */
export const countOf = (command: string): number => (command === "c" ? 6 : command === "z" ? 0 : 2);

export function pathOf({ commands, numbers }: Outline): string {
  let path = "";
  let at = 0;
  for (const command of commands) {
    path += command + numbers.slice(at, (at += countOf(command))).join(" ");
  }
  return path;
}

export const colorsOf = (paint: Paint): Color[] =>
  "stops" in paint ? paint.stops.map(([, color]) => color) : [paint];

/** A paint with each of its colours changed. */
export function mapColors(paint: Paint, change: (color: Color, at: number) => Color): Paint {
  if (!("stops" in paint)) return change(paint, 0);
  return { ...paint, stops: paint.stops.map(([offset, color], at) => [offset, change(color, at)]) };
}

export const isVisible = ({ outline, paint }: Shape): boolean =>
  outline.commands !== "" && colorsOf(paint).some(([, opacity]) => opacity > 0);

export function paintOf(
  { paints }: Pick<Artwork, "paints">,
  layer: Layer,
  { color, background, gradient, disabled }: Omit<Pose, "icon">,
): Paint | undefined {
  const choice = layer.paints[Number(gradient) + 2 * Number(disabled)];
  const index = choice?.always ?? choice?.byColor?.[color] ?? choice?.byBackground?.[background];
  return index === undefined ? undefined : paints[index];
}

/** The shapes of an icon at rest, from the back to the front, or nothing if it could not be drawn. */
export function shapesOf(artwork: Artwork, pose: Pose): Shape[] | undefined {
  const icon = artwork.icons[pose.icon];
  if (!icon) return undefined;
  const outlineIn = (slot: number) => artwork.outlines[icon.slots[slot] ?? -1] ?? NO_OUTLINE;
  const shapes = (artwork.layouts[icon.layout] ?? []).flatMap((layer): Shape[] => {
    const { slot, clips = [], stroke, blend } = layer;
    const paint = paintOf(artwork, layer, pose);
    if (!paint) return [];
    return [{ outline: outlineIn(slot), clips: clips.map(outlineIn), paint, stroke, blend }];
  });
  return shapes.filter(isVisible);
}
