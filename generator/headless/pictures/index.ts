import { firstOf } from "../../base/lists.js";
import type { Problem } from "../../base/problems.js";
import type { Model } from "../../model/types.js";
import type { Source } from "../../read/find/source.js";
import { drawIcons } from "../pose.js";
import type { Mark } from "../record.js";
import { legibleColor, themeForMarks, THEMES } from "./contrast.js";
import { SIZE } from "./cover.js";
import { simplify } from "./simplify.js";
import { toSvg } from "./svg.js";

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
  const visible = simplify(marks);
  if (visible.length === 0) return undefined;
  const theme = themeForMarks(visible);
  const svg = toSvg(visible, theme && THEMES[theme]);
  const url = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  return url.length > LONGEST ? undefined : url;
}
