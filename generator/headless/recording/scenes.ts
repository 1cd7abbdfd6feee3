// What a recording is checked on: pairs, times and styles that were not recorded.
import { endOf } from "../../../templates/svg/clip.js";
import type { Recording } from "../../../templates/svg/recording.js";
import type { Pose } from "../../../templates/web/stills/artwork.js";
import type { Member, Pack, ValueSet } from "../../model/types.js";
import type { Change, Step } from "../script.js";
import { intoClose, intoHover, intoOpen, intoStyle, wait } from "./steps.js";

export interface Scene {
  /** For a message, as in "the morph from Home to Menu". */
  readonly title: string;
  readonly start: Pose;
  readonly steps: readonly Step[];
}

/** How many other icons each icon morphs to. */
const PARTNERS = 3;

/** The scenes of the icon at this place in the pack. Each icon takes other styles and times. */
export function scenesOf(recording: Recording, pack: Pack, place: number): Scene[] {
  const pick = ({ members }: ValueSet, turn: number) =>
    members[(place + turn) % members.length] as Member;
  const { value: icon, id } = pick(pack.icon, 0);
  const close = endOf(recording.motions[icon]?.close.keys ?? []);
  const { open, style } = pack.timing;
  const nudge = 1 + ((place % 7) + 0.5) / 50;
  const [color, background] = [pick(pack.color, 1).value, pick(pack.background, 1).value];
  const plain = { icon, color, background: 0, gradient: false, disabled: false };
  const scene = (title: string, steps: Step[], start?: Partial<Pose>): Scene => ({
    title,
    start: { ...plain, ...start },
    steps,
  });

  const morphs = Array.from({ length: PARTNERS }, (_, turn) => {
    const to = pick(pack.icon, 1 + turn * (1 + turn));
    const title = `the morph from ${id} to ${to.id}`;
    const start = { gradient: turn === 1, disabled: turn === 2 };
    return [
      scene(title, intoClose(to.value, close, close * (0.2 + 0.3 * turn) * nudge), start),
      scene(title, intoOpen(to.value, close, open * (0.02 + 0.05 * turn) * nudge), start),
      scene(title, intoOpen(to.value, close, open * (0.3 + 0.25 * turn) * nudge), start),
    ];
  });

  const hovers = pack.hover.members.slice(1).map(({ value, id: name }) => {
    const title = `the hover ${name} of ${id}`;
    const under = intoHover(value, 700 * nudge);
    return [
      scene(title, intoHover(value, 60 * nudge)),
      scene(title, intoHover(value, 4300 * nudge), { disabled: place % 2 === 1 }),
      scene(title, [...under, { hovered: false }, ...wait(40 * nudge)]),
      scene(`a morph during ${title}`, [...under, ...intoClose(icon, close, close * 0.4 * nudge)]),
    ];
  });

  const changes: Change[] = [
    { color: pick(pack.color, 5).value },
    { background },
    { gradient: true },
    { disabled: true },
  ];
  const blends = changes.map((change) => {
    const title = `a change of ${Object.keys(change).join()} on ${id}`;
    return scene(title, intoStyle(pack, icon, change, style * 0.3 * nudge));
  });

  return [
    scene(`${id} at rest`, []),
    scene(`${id} at rest`, [], { background, gradient: true, disabled: place % 2 === 0 }),
    ...morphs.flat(),
    ...hovers.flat(),
    // Icons blend alike, so only the first is checked on all four.
    ...blends.filter((_, at) => place === 0 || at === place % blends.length),
    ...[0.3, 0.8].map((share) =>
      scene(`the first showing of ${id}`, [{ icon }, ...wait(open * share * nudge)], { icon: 0 }),
    ),
    scene(`the hiding of ${id}`, [{ icon: 0 }, ...wait(close * 0.3 * nudge)], { background }),
  ];
}
