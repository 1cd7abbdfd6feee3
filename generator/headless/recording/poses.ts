// An icon's frames are much alike: each is close to a weighted sum of a few poses. This finds those
// poses, so that a frame is stored as a few weights and not as all of its points.
import type { Form, Key } from "../../../templates/svg/recording.js";
import { groupBy, largest } from "../../base/lists.js";
import { rounded, toSteps } from "../shapes.js";
import { commandsOf, LEADING, numbersOf, type Part } from "./parts.js";
import { PRECISION, type Sample } from "./samples.js";

const dot = (one: readonly number[], other: readonly number[]) =>
  one.reduce((sum, each, at) => sum + each * (other[at] ?? 0), 0);
const sizeOf = (numbers: readonly number[]) => largest(numbers.map(Math.abs));
const whole = (numbers: readonly number[]) => numbers.map((each) => rounded(each));

/** Each further pose is what is still missing from the frame that fits worst. */
function findPoses(frames: readonly number[][]): { poses: number[][]; weights: number[][] } {
  const first = whole(frames[0] ?? []);
  const poses = [first];
  const rows = frames.map((frame) => ({
    missing: frame.map((each, at) => each - (first[at] ?? 0)),
    weights: [] as number[],
  }));
  for (;;) {
    const worst = rows.reduce((one, other) =>
      sizeOf(other.missing) > sizeOf(one.missing) ? other : one,
    );
    if (sizeOf(worst.missing) <= PRECISION) break;
    const pose = whole(worst.missing);
    poses.push(pose);
    // A weight needs as many decimals as its pose has digits.
    const decimals = String(sizeOf(pose)).length;
    for (const row of rows) {
      const weight = rounded(dot(row.missing, pose) / dot(pose, pose), decimals);
      row.weights.push(weight);
      row.missing = row.missing.map((each, at) => each - weight * (pose[at] ?? 0));
    }
  }
  return { poses, weights: rows.map(({ weights }) => weights) };
}

/** A pose with steps in the place of its places, as an outline has them. */
function withSteps(pose: readonly number[], parts: readonly Part[]): number[] {
  let at = 0;
  return parts.flatMap(({ commands, numbers }) => {
    const own = pose.slice(at, (at += numbers.length));
    return commands ? [...own.slice(0, LEADING), ...toSteps(commands, own.slice(LEADING))] : own;
  });
}

/** The forms that give all of these samples, and the key for each. The first must be the one at rest. */
export function fitPoses(samples: readonly Sample[]): { forms: Form[]; keys: Map<Sample, Key> } {
  const keys = new Map<Sample, Key>();
  const groups = groupBy(samples, ({ parts }) => commandsOf(parts).join());
  const forms = Array.from(groups.values(), (group, form) => {
    const { poses, weights } = findPoses(group.map(({ parts }) => numbersOf(parts)));
    group.forEach((sample, at) => {
      const own = weights[at] ?? [];
      keys.set(sample, [sample.time, form, ...own.slice(0, own.findLastIndex(Boolean) + 1)]);
    });
    const [{ parts }] = group;
    return { commands: commandsOf(parts), poses: poses.map((pose) => withSteps(pose, parts)) };
  });
  return { forms, keys };
}
