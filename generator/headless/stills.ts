import { firstOf } from "../base/lists.js";
import type { Problem } from "../base/problems.js";
import type { Model, Pack } from "../model/types.js";
import type { Source } from "../read/find/source.js";
import { drawArtwork, frameFor, hasBitmaps, WHY_NOT_DRAWN } from "./artwork/index.js";
import { drawIcons } from "./pose.js";

/** The model with the artwork of stills.ts. */
export async function addStills(
  model: Model,
  pack: Pack,
  riv: Source["riv"],
): Promise<{ model: Model; warnings: Problem[] }> {
  const frame = frameFor(model, pack);
  const stills = hasBitmaps(model)
    ? { ...frame, outlines: [], paints: [], layouts: [], icons: {} }
    : await drawIcons({ model, pack, riv, frame, flag: "--stills" }, (draw) =>
        drawArtwork(pack, frame, draw),
      );

  const bare = pack.icon.members.filter(({ value }) => !(value in stills.icons));
  const names = bare.map(({ id }) => `${pack.icon.id}.${id}`);
  const why = hasBitmaps(model) ? "the pack has bitmap images" : WHY_NOT_DRAWN;
  const warning = {
    file: riv.label,
    cause: `There is no still of ${firstOf(names, 5)}: ${why}. Such an icon is blank until Rive has loaded.`,
    mend: 'Look at it with omnifx-codegen preview, or set "stills" to false.',
  };
  return {
    model: { ...model, pack: { ...pack, stills } },
    warnings: bare.length > 0 ? [warning] : [],
  };
}
