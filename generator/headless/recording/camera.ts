import { NO_OUTLINE, type Artwork } from "../../../templates/web/stills/artwork.js";
import type { Pack } from "../../model/types.js";
import type { Draw } from "../pose.js";
import type { Change, Step } from "../script.js";
import { partReader, type Part } from "./parts.js";
import { measureClose } from "./steps.js";

/** Shows how the outlines of one icon move. */
export interface Camera {
  readonly icon: number;
  /** How long it closes, in milliseconds. */
  readonly close: number;
  readonly atRest: readonly Part[];
  /** The part in each of its slots after some steps. They start at rest, or in another state. */
  after(steps: readonly Step[], start?: Change): Part[];
}

export function cameraFor(draw: Draw, pack: Pack, artwork: Artwork, icon: number): Camera {
  // This style draws the most layers. A disabled icon may draw more, but may not hover.
  const style = { color: pack.color.min, background: pack.background.max, gradient: true };
  const outlines = (artwork.icons[icon]?.slots ?? []).map(
    (index) => artwork.outlines[index] ?? NO_OUTLINE,
  );
  const marks = draw({ ...style, icon }, { steps: [] });
  const read = partReader(marks, outlines);
  return {
    icon,
    close: measureClose(draw, pack, icon),
    atRest: read(marks),
    after(steps, start) {
      const choice = { ...style, icon, ...start };
      return read(draw({ ...choice, icon: choice.icon || undefined }, { steps }));
    },
  };
}
