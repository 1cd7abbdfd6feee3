// Records a pack for the SVG renderer, and refuses a recording that does not match Rive.
import type { Motion, Recording } from "../../../templates/svg/recording.js";
import { NO_OUTLINE, type Artwork, type Outline } from "../../../templates/web/stills/artwork.js";
import { firstOf } from "../../base/lists.js";
import { InputError } from "../../base/problems.js";
import { startProgress } from "../../base/progress.js";
import type { Member, Model, Pack } from "../../model/types.js";
import type { Source } from "../../read/find/source.js";
import type { RiveDocument } from "../../read/riv/document.js";
import { drawArtwork, frameFor, hasBitmaps, WHY_NOT_DRAWN } from "../artwork/index.js";
import { Table } from "../artwork/layout.js";
import { drawIcons, type Draw, type Frame } from "../pose.js";
import { BLEND_MODES } from "./blend-modes.js";
import { cameraFor } from "./camera.js";
import { TOLERANCE, worstOf } from "./check.js";
import { measureBlends } from "./curves.js";
import { flatten } from "./flatten.js";
import { movesWhenDisabled, type Timing } from "./hovers.js";
import { recordEffects, recordMotion } from "./motion.js";
import { scenesOf } from "./scenes.js";

/** Why some icons cannot be recorded. */
interface Refusal {
  readonly icons: readonly Member[];
  readonly why: string;
}

const USE_RIVE = 'set "renderer" to "rive" for this pack';

function periodsOf({ artboards }: RiveDocument, pack: Pack): number[] {
  const { stateMachines = [] } = artboards.find(({ name }) => name === pack.artboard) ?? {};
  const { layers = [] } = stateMachines.find(({ name }) => name === pack.stateMachine) ?? {};
  const periods = layers.flatMap(({ states }) =>
    states.flatMap(({ animation, speed }) => {
      const pass = animation?.loops ? animation.duration / Math.abs(animation.speed * speed) : 0;
      // An animation that goes back and forth repeats after two passes.
      return pass ? [Math.round(pass), Math.round(2 * pass)] : [];
    }),
  );
  return [...new Set(periods)].sort((one, other) => one - other);
}

/** Without the outlines that the frames hold as well. */
function withoutMoving(artwork: Artwork, motions: Recording["motions"]): Artwork {
  const outlines = new Table<Outline>();
  const icons = Object.entries(artwork.icons).map(([value, { layout, slots }]) => {
    const kept = slots.map((index, slot) => {
      const moves = motions[Number(value)]?.slots.includes(slot);
      return outlines.indexOf({
        ...(artwork.outlines[index] ?? NO_OUTLINE),
        ...(moves && NO_OUTLINE),
      });
    });
    return [value, { layout, slots: kept }] as const;
  });
  return { ...artwork, outlines: outlines.values, icons: Object.fromEntries(icons) };
}

function refuseArtwork({ icons, layouts }: Artwork, { icon }: Pack): Refusal | undefined {
  const bare = icon.members.filter(({ value }) => !(value in icons));
  if (bare.length > 0) return { icons: bare, why: WHY_NOT_DRAWN };
  const unknownIn = ({ value }: Member) =>
    layouts[icons[value]?.layout ?? -1]?.find(({ blend }) => blend && !BLEND_MODES[blend])?.blend;
  const [first, ...others] = icon.members.filter(unknownIn);
  const why = first && `the artwork uses the blend mode ${unknownIn(first)}`;
  return first && why ? { icons: [first, ...others], why } : undefined;
}

function recordAll(
  draw: Draw,
  frame: Frame,
  timing: Timing,
  step: () => void,
): Recording | Refusal {
  const { pack } = timing;
  const { members } = pack.icon;
  const drawn = drawArtwork(pack, frame, (choice) => draw(choice, { steps: [] }));
  const refusal = refuseArtwork(drawn, pack);
  if (refusal) return refusal;

  const artwork = flatten(drawn, pack);
  const first = cameraFor(draw, pack, artwork, pack.icon.min);
  const styles = pack.hover.members.map(({ value }) => value).filter(Boolean);
  const effects = recordEffects(first, styles, timing);
  const kinds = {
    effects: styles.filter((hover) => hover in effects.hovers),
    own: styles.filter((hover) => !(hover in effects.hovers)),
  };
  const motions: Record<number, Motion> = {};
  for (const { value } of members) {
    motions[value] = recordMotion(cameraFor(draw, pack, artwork, value), kinds, timing);
    step();
  }
  const recording: Recording = {
    ...withoutMoving(artwork, motions),
    blends: measureBlends(draw, pack),
    enabledHovers: styles.filter((hover) => !movesWhenDisabled(first, hover)),
    effects,
    motions,
  };

  const findings = members.map((icon, place) => {
    const finding = worstOf(recording, scenesOf(recording, pack, place), draw);
    step();
    return { icon, ...finding };
  });
  const wrong = findings.filter(({ difference }) => !(difference <= TOLERANCE));
  const [example] = wrong;
  if (!example) return recording;
  const percent = (share: number) => `${Math.ceil(share * 100)}%`;
  return {
    icons: wrong.map(({ icon }) => icon),
    why: `${example.title} differs from Rive's by ${percent(example.difference)} of the icon's ink, and ${percent(TOLERANCE)} is allowed`,
  };
}

export async function record(
  { model, pack, document }: { model: Model; pack: Pack; document: RiveDocument },
  riv: Source["riv"],
): Promise<Recording> {
  if (pack.artboards || hasBitmaps(model)) {
    const why = pack.artboards ? "is an icon set, whose icons do not morph" : "has bitmap images";
    const cause = `The SVG renderer cannot draw this file, since it ${why}.`;
    throw new InputError({ file: riv.label, cause, mend: `In the config, ${USE_RIVE}.` });
  }
  const frame = frameFor(model, pack);
  const timing = { pack, periods: periodsOf(document, pack) };
  const result = await drawIcons({ model, pack, riv, frame, flag: "--renderer svg" }, (draw) => {
    // Each icon is recorded, and then checked.
    const progress = startProgress(`Recording ${model.name}`, 2 * pack.icon.members.length);
    try {
      return recordAll(draw, frame, timing, progress.step);
    } finally {
      progress.end();
    }
  });
  if (!("why" in result)) return result;

  const names = result.icons.map(({ id }) => id);
  const others = pack.icon.members.map(({ id }) => id).filter((id) => !names.includes(id));
  const example = others.length > 0 ? `, such as ${JSON.stringify(others.slice(0, 3))}` : "";
  throw new InputError({
    file: riv.label,
    cause: `The SVG renderer cannot draw ${firstOf(names, 8)} as Rive does: ${result.why}.`,
    mend: `List only other icons under "icons" in the config${example}, or ${USE_RIVE}.`,
  });
}
