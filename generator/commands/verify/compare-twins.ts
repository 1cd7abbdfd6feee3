// Plays the user's file and its converted copy with the same input, and compares what they do.
import { hash } from "../../base/hash.js";
import type { Point } from "../../headless/geometry.js";
import { CANVAS_GLOBALS, type Mark } from "../../headless/record.js";
import { withProperties } from "../../headless/runtime.js";
import type { Twins } from "../../rewrite/twins.js";
import { UNNAMED, Player, type Subject } from "./player.js";
import { FRAME } from "./controlled-player.js";
import { writeScript, type Step } from "./random-input.js";
import type { Comparison } from "./types.js";

/** One machine, three times: in the user's file, in the copy, and as the copy's twin. */
interface Subjects {
  readonly original: Subject;
  readonly kept: Subject;
  readonly twin: Subject;
}

/** What can be seen of one frame. Drawing is slow, so only some frames have it. */
interface Frame {
  readonly after: string;
  readonly states: string;
  readonly values: string;
  readonly drawing: string | undefined;
}

const ASPECTS = [
  ["states", "enters other states"],
  ["values", "has other values in its inputs"],
  ["drawing", "draws something else"],
] as const;

const START: Step = { description: "the start", act() {}, frames: 30 };

/** A picture with more segments than this is drawn in every second step, and so on. */
const SEGMENTS_PER_STEP = 400;
/** The largest pictures are still drawn this often. */
const LONGEST_STRIDE = 12;

/** @param stride Every so many steps, the first and the last frame are drawn. */
function play(subject: Subject, { original }: Twins, script: readonly Step[], stride: number) {
  return new Player(subject).use((player) => {
    const frames: Frame[] = [];
    for (const [index, { description: after, act, frames: count }] of script.entries()) {
      act(player);
      for (let frame = 1; frame <= count; frame++) {
        const entered = player.step(FRAME);
        const states = entered
          .map((state) => (state === UNNAMED ? state : subject.animations.indexOf(state)))
          .join();
        const values = original.inputs
          .map((input) => input && player.inputs.get(input.type, input.name))
          .join();
        const isDrawn = index % stride === 0 && (frame === 1 || frame === count);
        const marks = isDrawn ? player.draw() : [];
        const drawing = marks.length > 0 ? hash(JSON.stringify(marks)) : undefined;
        frames.push({ after, states, values, drawing });
      }
    }
    return { frames, states: new Set(player.trace).size };
  });
}

function firstDifference(expected: readonly Frame[], actual: readonly Frame[]): string | undefined {
  for (const [index, frame] of expected.entries()) {
    const [, words] = ASPECTS.find(([key]) => frame[key] !== actual[index]?.[key]) ?? [];
    if (words) return `${words} on frame ${index + 1}, after ${frame.after}`;
  }
  return undefined;
}

function middleOf({ contours }: Mark): Point[] {
  const points = contours.flatMap(({ segments }) => segments.map(({ to }) => to));
  const mean = (axis: 0 | 1) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return points.length > 0 ? [[mean(0), mean(1)]] : [];
}

const namesOf = ({ artboard, original, twin }: Twins) => ({
  artboard: artboard.name,
  stateMachine: original.name,
  twin: twin.name,
});

export function notCompared(twins: Twins, cause: string): Comparison {
  return { ...namesOf(twins), frames: 0, states: 0, drawings: 0, status: "unproven", cause };
}

function compare(twins: Twins, subjects: Subjects): Comparison {
  const { artboard, original } = twins;
  const picture = new Player(subjects.original).use((player) => {
    player.rest();
    return player.draw();
  });
  const targets = picture.flatMap(middleOf);
  const segments = picture.flatMap(({ contours }) => contours.flatMap((each) => each.segments));
  const stride = Math.min(LONGEST_STRIDE, Math.ceil((segments.length + 1) / SEGMENTS_PER_STEP));
  const script = [START, ...writeScript(original, [artboard.width, artboard.height], targets)];
  const { frames, states } = play(subjects.original, twins, script, stride);
  const differenceOf = (subject: Subject) =>
    firstDifference(frames, play(subject, twins, script, stride).frames);
  const drawings = frames.filter(({ drawing }) => drawing !== undefined).length;
  const facts = { ...namesOf(twins), frames: frames.length, states, drawings };

  const ofTwin = differenceOf(subjects.twin);
  const difference = ofTwin ?? differenceOf(subjects.kept);
  if (difference === undefined) {
    if (states > 0 || drawings > 0) return { ...facts, status: "passed" };
    const cause = "entered no state and drew nothing, so there was nothing to compare";
    return { ...facts, status: "unproven", cause };
  }
  if (differenceOf(subjects.original) !== undefined) {
    const cause = "plays differently each time, so it cannot be compared with its twin";
    return { ...facts, status: "unproven", cause };
  }
  const cause = `has ${ofTwin ? "a twin" : "a copy"} that ${difference}`;
  return { ...facts, status: "failed", cause };
}

export function compareTwins(twins: Twins, subjects: Subjects): Comparison {
  // The runtime seeds its random transitions from the clock, so the clock stands still.
  const stopped = { now: () => 0 };
  return withProperties(globalThis, CANVAS_GLOBALS, () =>
    withProperties(performance, stopped, () =>
      withProperties(Date, stopped, () => compare(twins, subjects)),
    ),
  );
}
