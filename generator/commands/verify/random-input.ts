// The input that a machine and its twin are both played with. It is random, and the same on every run.
import { range, uniqueBy } from "../../base/lists.js";
import { quote } from "../../base/problems.js";
import type { Point } from "../../headless/geometry.js";
import type { Input, StateMachine } from "../../read/riv/document.js";
import type { Player } from "./player.js";

/** One action, and the frames that follow it. */
export interface Step {
  /** The action in words: `setting "level" to 2`. */
  readonly description: string;
  act(player: Player): void;
  readonly frames: number;
}

type Action = Omit<Step, "frames">;

const ROUNDS = { least: 60, most: 400 };
const PAUSES = [1, 1, 2, 3, 6, 13, 30];
/** Blends read numbers that no condition names, most often from 0 to 100. */
const BLEND_VALUES = [0, 25, 60, 100];

/** The generator of Park and Miller. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

/** Each value that a condition names, and those on both sides of it. */
function numbersFor({ inputs, layers }: StateMachine, input: Input): number[] {
  const index = inputs.indexOf(input);
  const limits = layers
    .flatMap(({ states }) => states.flatMap(({ transitions }) => transitions))
    .flatMap(({ conditions }) => conditions)
    .flatMap((each) => (each.kind === "number" && each.input === index ? each.value : []));
  return [
    ...new Set([...limits.flatMap((limit) => [limit, limit - 1, limit + 1]), ...BLEND_VALUES]),
  ];
}

function actionsFor(machine: StateMachine, input: Input): Action[] {
  const name = quote(input.name);
  if (input.type === "trigger")
    return [{ description: `firing ${name}`, act: (player) => player.inputs.fire(input.name) }];
  const values = input.type === "number" ? numbersFor(machine, input) : [true, false];
  return values.map((value) => ({
    description: `setting ${name} to ${value}`,
    act: (player) => player.inputs.set(input.name, value),
  }));
}

const pointer = (event: "Move" | "Down" | "Up", [x, y]: Point): Action => ({
  description: `the event pointer${event} at ${Math.round(x)}, ${Math.round(y)}`,
  act: (player) => player.point(event, [x, y]),
});

/**
 * Each round gives an input its next value, may fire a trigger, and may move or click the pointer.
 *
 * @param targets The middle of each shape, from the top left of the artboard.
 */
export function writeScript(machine: StateMachine, size: Point, targets: readonly Point[]): Step[] {
  const random = seededRandom();
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const inputs = uniqueBy(
    machine.inputs.filter((input) => input !== undefined),
    ({ name }) => name,
  );
  const all = inputs.flatMap((input) => actionsFor(machine, input));
  const triggers = inputs.flatMap((each) =>
    each.type === "trigger" ? actionsFor(machine, each) : [],
  );
  const shuffled = all
    .map((action) => ({ action, order: random() }))
    .sort((a, b) => a.order - b.order);

  const rounds = Math.min(ROUNDS.most, Math.max(ROUNDS.least, all.length));
  const actions = range(0, rounds - 1).flatMap((round) => {
    // Some listeners have an area that is not drawn, so half of the points lie anywhere.
    const at =
      (random() < 0.5 && pick(targets)) || ([random() * size[0], random() * size[1]] as const);
    return [
      shuffled[round]?.action ?? pick(all),
      random() < 0.6 ? pick(triggers) : undefined,
      random() < 0.6 ? pointer("Move", at) : undefined,
      ...(random() < 0.4 ? [pointer("Down", at), pointer("Up", at)] : []),
    ];
  });
  return actions.flatMap((action) => (action ? { ...action, frames: pick(PAUSES) ?? 1 } : []));
}
