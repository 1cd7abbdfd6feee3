// Plays scenes in Rive's runtime and in the player that apps get, and compares what they draw.
import { Player } from "../../../templates/svg/player.js";
import type { Recording } from "../../../templates/svg/recording.js";
import type { Shape } from "../../../templates/web/stills/artwork.js";
import type { Draw } from "../pose.js";
import { toShape } from "../shapes.js";
import { differenceOf, inkOf, paintPixels } from "./compare.js";
import type { Scene } from "./scenes.js";

/** The share of an icon's ink by which a frame may differ from Rive's. The manual states it. */
export const TOLERANCE = 0.1;

export interface Finding {
  readonly title: string;
  /** As a share of the ink. */
  readonly difference: number;
}

/** What the player draws at the end of a scene. */
function playScene(recording: Recording, { start, steps }: Scene): Shape[] {
  const player = new Player(recording, start.icon, start);
  let state = { ...start, hover: 0, hovered: false };
  for (const step of steps) {
    if (typeof step === "number") {
      player.advance(step);
      continue;
    }
    state = { ...state, ...step };
    player.restyle(state, state.hovered ? state.hover : 0);
    if (step.icon !== undefined) player.morphTo(step.icon);
  }
  return player.shapes();
}

/** The scene that differs most. The first must show the plain icon at rest. */
export function worstOf(recording: Recording, scenes: readonly Scene[], draw: Draw): Finding {
  const size = Math.max(recording.width, recording.height);
  let inkAtRest: number | undefined;
  const findings = scenes.map((scene) => {
    const { start, steps, title } = scene;
    const marks = draw({ ...start, icon: start.icon || undefined }, { steps });
    const theirs = paintPixels(marks.map(toShape), size);
    const ours = paintPixels(playScene(recording, scene), size);
    // A closed icon has hardly any ink, and a small error would count as a large share of that.
    const ink = Math.max((inkAtRest ??= inkOf(theirs)), inkOf(theirs), 1);
    return { title, difference: differenceOf(theirs, ours) / ink };
  });
  return findings.reduce((one, other) => (other.difference > one.difference ? other : one));
}
