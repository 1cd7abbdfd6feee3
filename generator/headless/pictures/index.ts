import { InputError, type Problem } from "../../base/problems.js";
import type { Source } from "../../read/find/source.js";
import type { Member, Model, Pack } from "../../model/types.js";
import { loadFile, loadRuntime } from "../runtime.js";
import { legibleColor, themeForMarks, THEMES } from "./contrast.js";
import { runtimePack } from "./pack.js";
import { drawAtRest } from "./pose.js";
import type { Mark } from "./record.js";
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
  const members = await drawIcons(model, pack, riv);
  const icon = { ...pack.icon, members };
  const valueSets = model.valueSets.map((set) => (set.id === icon.id ? icon : set));
  const bare = members.filter(({ picture }) => !picture).map(({ id }) => `${icon.id}.${id}`);
  const more = bare.length > 5 ? ` and ${bare.length - 5} more` : "";
  const warning = {
    file: riv.label,
    cause: `There is no picture of ${bare.slice(0, 5).join(", ")}${more}: at rest, the artwork has no shapes, or too many for a doc comment.`,
    mend: "Look at it with omnifx-codegen preview, or leave out --pictures.",
  };
  return {
    model: { ...model, pack: { ...pack, icon }, valueSets },
    warnings: bare.length > 0 ? [warning] : [],
  };
}

async function drawIcons(model: Model, pack: Pack, riv: Source["riv"]): Promise<Member[]> {
  const refused = new InputError({
    file: riv.label,
    cause: "The Rive runtime cannot play this file, so its icons cannot be drawn.",
    mend: "Download the pack again, update @rive-app/canvas-advanced, or leave out --pictures.",
  });
  const rive = await loadRuntime();
  const driven = runtimePack(model, pack);
  const color = legibleColor(pack)?.value;
  try {
    const file = await loadFile(riv.bytes);
    if (!file) throw refused;
    const members = pack.icon.members.map((member) => {
      const marks = drawAtRest(rive, file, driven, { icon: member.value, color });
      if (!marks) throw refused;
      return { ...member, picture: toPicture(marks) };
    });
    file.unref();
    return members;
  } catch (error) {
    // Some damage gets past the runtime's reader, and stops its WebAssembly later.
    throw error instanceof WebAssembly.RuntimeError ? refused : error;
  }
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
