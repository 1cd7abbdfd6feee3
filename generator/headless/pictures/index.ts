import type { Outline, Shape } from "../../../templates/web/stills/artwork.js";
import { toSvg } from "../../../templates/web/stills/svg.js";
import { firstOf } from "../../base/lists.js";
import type { Problem } from "../../base/problems.js";
import type { Model } from "../../model/types.js";
import type { Source } from "../../read/find/source.js";
import { drawIcons } from "../pose.js";
import type { Mark } from "../record.js";
import { toShape } from "../shapes.js";
import { simplify } from "../simplify.js";
import { legibleColor, themeForShapes, THEMES } from "./contrast.js";

/** The side of the square that is drawn on. Coordinates are rounded to whole units of it. */
const SIZE = 256;

/** The picture's width and height in a hover. */
const PIXELS = 64;

/** A square with round corners, to put behind an icon. */
const PLATE: Outline = {
  commands: "Mlclclclcz",
  // prettier-ignore
  numbers: [
    32, 0,
    192, 0, 18, 0, 32, 14, 32, 32,
    0, 192, 0, 18, -14, 32, -32, 32,
    -192, 0, -18, 0, -32, -14, -32, -32,
    0, -192, 0, -18, 14, -32, 32, -32,
  ],
};

/** In characters. Editors cut long hovers short, and half a picture shows as a wall of text. */
const LONGEST = 20_000;

/** The model with a picture on each icon. A file that is no pack is left as it is. */
export async function addPictures(
  model: Model,
  riv: Source["riv"],
): Promise<{ model: Model; warnings: Problem[] }> {
  const { pack } = model;
  if (!pack) return { model, warnings: [] };
  const color = legibleColor(pack)?.value;
  const frame = { width: SIZE, height: SIZE };
  const members = await drawIcons({ model, pack, riv, frame, flag: "--pictures" }, (draw) =>
    pack.icon.members.map((member) => ({
      ...member,
      picture: toPicture(draw({ icon: member.value, color })),
    })),
  );
  const icon = { ...pack.icon, members };
  const valueSets = model.valueSets.map((set) => (set.id === icon.id ? icon : set));
  const bare = members.filter(({ picture }) => !picture).map(({ id }) => `${icon.id}.${id}`);
  const warning = {
    file: riv.label,
    cause: `There is no picture of ${firstOf(bare, 5)}: at rest, the artwork has no shapes, or too many for a doc comment.`,
    mend: "Look at it with omnifx-codegen preview, or leave out --pictures.",
  };
  return {
    model: { ...model, pack: { ...pack, icon }, valueSets },
    warnings: bare.length > 0 ? [warning] : [],
  };
}

/** A `data:` URL in base 64, whose alphabet can end neither a comment nor a Markdown link. */
export function toPicture(marks: readonly Mark[]): string | undefined {
  const visible = simplify(marks.map(toShape), SIZE);
  if (visible.length === 0) return undefined;
  const theme = themeForShapes(visible);
  const plain = { clips: [], stroke: undefined, blend: undefined };
  const plate: Shape[] = theme ? [{ ...plain, outline: PLATE, paint: [THEMES[theme], 1] }] : [];
  const shapes = [...plate, ...visible];
  const svg = toSvg({ width: SIZE, height: SIZE }, shapes, { width: PIXELS, height: PIXELS });
  const url = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  return url.length > LONGEST ? undefined : url;
}
