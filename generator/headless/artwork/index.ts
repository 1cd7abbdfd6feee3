// Draws the icons at rest. Drawing every icon in every style would take minutes. Icons that
// are built alike share one layout, so each needs only two drawings: one to take its outlines from,
// and one in another style that proves the layout right for it.
import { isDeepStrictEqual } from "node:util";
import {
  isVisible,
  pathOf,
  shapesOf,
  type Artwork,
  type IconArtwork,
  type Layout,
  type Outline,
  type Paint,
  type Pose,
  type Shape,
} from "../../../templates/web/stills/artwork.js";
import type { Model, Pack } from "../../model/types.js";
import type { Draw, Frame } from "../pose.js";
import { toShape } from "../shapes.js";
import { formOf, studyLayout, Table } from "./layout.js";

/** The longer side of the artwork. Outlines are rounded to whole units of it. */
const UNITS = 1024;

/** In characters. With more, an icon would weigh on the entry chunk and on a server's markup. */
const LONGEST_OUTLINES = 20_000;

export const WHY_NOT_DRAWN =
  "at rest, the artwork has no shapes, has too many, or mixes its colour with its background";

/** Images are not decoded here, so nothing tells which icons would be drawn without theirs. */
export const hasBitmaps = ({ assets }: Model): boolean =>
  assets.some(({ kind }) => kind === "image");

export function frameFor({ artboards }: Model, pack: Pack): Frame {
  const { width = 1, height = 1 } = artboards.find(({ name }) => name === pack.artboard) ?? {};
  const scale = UNITS / Math.max(width, height, 1);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

export const drawArtwork = (pack: Pack, frame: Frame, draw: Draw): Artwork =>
  new Artist(pack, frame, draw).drawAll();

/** A layout, and the outlines that it needs beyond those of an icon's first drawing. */
interface Family {
  readonly layout: Layout;
  readonly extraOutlines: readonly Outline[];
}

class Artist {
  readonly #pack: Pack;
  readonly #frame: Frame;
  readonly #draw: Draw;
  readonly #paints = new Table<Paint>();
  readonly #outlines = new Table<Outline>();
  readonly #layouts = new Table<Layout>();
  /** By what the first drawing of their icons has in common. */
  readonly #families = new Map<string, Family>();

  constructor(pack: Pack, frame: Frame, draw: Draw) {
    this.#pack = pack;
    this.#frame = frame;
    this.#draw = draw;
  }

  drawAll(): Artwork {
    const icons: Record<number, IconArtwork> = {};
    for (const icon of [0, ...this.#pack.icon.members.map(({ value }) => value)]) {
      const drawn = this.#drawIcon(icon);
      if (drawn) icons[icon] = drawn;
    }
    const [outlines, paints, layouts] = [
      this.#outlines.values,
      this.#paints.values,
      this.#layouts.values,
    ];
    return { ...this.#frame, outlines, paints, layouts, icons };
  }

  #shapes({ icon, ...style }: Pose): Shape[] {
    const shapes = this.#draw({ ...style, icon: icon || undefined }).map(toShape);
    // A colour that is wholly transparent stays, since a change of style blends from it.
    return shapes.filter((shape) => isVisible(shape) || !("stops" in shape.paint));
  }

  #drawIcon(icon: number): IconArtwork | undefined {
    const { color, background } = this.#pack;
    const first: Pose = {
      icon,
      color: color.min,
      background: background.min,
      gradient: false,
      disabled: false,
    };
    const last: Pose = {
      icon,
      color: color.max,
      background: background.max,
      gradient: true,
      disabled: true,
    };
    const shapes = this.#shapes(first);
    const slots = new Table<Outline>();
    const key = JSON.stringify(shapes.map((shape) => [formOf(shape, slots), shape.paint]));
    const own = [...slots.values];
    const size = own.reduce((sum, outline) => sum + pathOf(outline).length, 0);
    if (size > LONGEST_OUTLINES || (icon !== 0 && !shapes.some(isVisible))) return undefined;

    const proof = this.#shapes(last).filter(isVisible);
    const fits = (family: Family) => isDeepStrictEqual(this.#compose(family, own, last), proof);
    let family = this.#families.get(key);
    if (!family || !fits(family)) {
      const layout = studyLayout({
        draw: (changes) => this.#shapes({ ...first, ...changes }),
        colors: color.members.map(({ value }) => value),
        backgrounds: background.members.map(({ value }) => value),
        slots,
        paints: this.#paints,
      });
      family = { layout, extraOutlines: slots.values.slice(own.length) };
      if (!fits(family)) return undefined;
      this.#families.set(key, family);
    }
    return {
      layout: this.#layouts.indexOf(family.layout),
      slots: [...own, ...family.extraOutlines].map((outline) => this.#outlines.indexOf(outline)),
    };
  }

  /** What an app would draw for an icon of this family with these outlines. */
  #compose(
    { layout, extraOutlines }: Family,
    own: readonly Outline[],
    pose: Pose,
  ): Shape[] | undefined {
    const outlines = [...own, ...extraOutlines];
    const icons = { [pose.icon]: { layout: 0, slots: [...outlines.keys()] } };
    return shapesOf(
      { ...this.#frame, outlines, paints: this.#paints.values, layouts: [layout], icons },
      pose,
    );
  }
}
