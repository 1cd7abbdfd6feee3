// Measures a pack's morph from the shape of its state machine, never from the names in it.
import { groupBy, largest } from "../base/lists.js";
import type { Condition, Layer, State, StateMachine, Transition } from "../read/riv/document.js";
import type { Branch } from "./branches.js";
import { HALF_MORPH } from "./manual.js";
import type { Pack } from "./types.js";

/** No morph is a chain of more states than this, so a longer one is a loop. */
const LONGEST_CHAIN = 16;

type Hears = (transition: Transition) => boolean;

const hearing =
  (trigger: number): Hears =>
  ({ conditions }) =>
    conditions.some(({ kind, input }) => kind === "trigger" && input === trigger);

const transitionsOf = ({ states }: Layer) => states.flatMap(({ transitions }) => transitions);

/** The inputs whose values a layer of their own tells apart, where that layer waits for the trigger. */
export function findTriggeredInputs(
  machine: StateMachine,
  branches: readonly Branch[],
  trigger: number,
): string[] {
  const iconLayers = new Set(branches.map(({ layer }) => layer));
  const waiting = machine.layers
    .filter((layer) => !iconLayers.has(layer) && transitionsOf(layer).some(hearing(trigger)))
    .map((layer) => transitionsOf(layer).flatMap(({ conditions }) => conditions));
  return machine.inputs.flatMap((input, index) => {
    // A single test, such as `DisabledState == 0`, only guards the trigger.
    const tellsApart = (conditions: readonly Condition[]) =>
      new Set(conditions.filter((each) => each.input === index).map((each) => JSON.stringify(each)))
        .size > 1;
    return input && input.name !== "IconIndex" && waiting.some(tellsApart) ? input.name : [];
  });
}

/** @param branches Where each value of `IconIndex` leads, the zero state included. */
export function measureMorph(
  machine: StateMachine,
  branches: readonly Branch[],
  trigger: number,
): Pick<Pack, "timing" | "openings"> {
  const hears = hearing(trigger);
  const iconLayers = new Set(branches.map(({ layer }) => layer));
  const otherLayers = machine.layers.filter((layer) => !iconLayers.has(layer));
  const beside = slowest(otherLayers.map((layer) => measureRound(layer, hears)));
  const cycles = branches.map((branch) => measureCycle(branch, hears, beside));
  const worst = (key: keyof Cycle) => {
    const times = cycles.flatMap((cycle) => (cycle[key] ? total(cycle[key]) : []));
    // A rounding error must not add a millisecond, nor a time of 0 become -0.
    return times.length > 0 ? Math.max(0, Math.ceil(largest(times) - 1e-6)) : HALF_MORPH;
  };
  const waits = cycles.flatMap((cycle) =>
    Object.values(cycle).map((each: Waits) => each.filter(Boolean).length),
  );
  const styleTimes = otherLayers.flatMap(({ states }) =>
    states.flatMap(({ transitions }) =>
      transitions.map(({ mix, to }) => Math.max(mix, movingTime(states[to]))),
    ),
  );

  // State changes carry only an animation's name, so a name that two states share proves nothing.
  const states = machine.layers.flatMap((layer) => layer.states);
  const bearers = groupBy(states, ({ animation }) => animation?.name);
  return {
    timing: {
      deaf: worst("triggerIgnored"),
      close: worst("close"),
      open: worst("open"),
      style: Math.ceil(largest(styleTimes)),
      overruns: Math.max(1, largest(waits) - 1),
    },
    openings: branches.flatMap(({ value, to: { animation } }) =>
      animation && bearers.get(animation.name)?.length === 1
        ? { value, state: animation.name }
        : [],
    ),
  };
}

/** Times that pass one after another, in milliseconds. */
type Waits = readonly number[];

interface Cycle {
  readonly open: Waits;
  readonly triggerIgnored?: Waits;
  readonly close?: Waits;
}

const total = (waits: Waits): number => waits.reduce((sum, wait) => sum + wait, 0);

const slowest = (options: readonly Waits[]): Waits =>
  options.reduce((worst, each) => (total(each) > total(worst) ? each : worst), []);

/** How long a layer that holds no icons plays after the trigger alone, as one that scales them does. */
function measureRound(layer: Layer, hears: Hears): Waits {
  const listens = (state: State) => state.transitions.some(hears);
  const starts = transitionsOf(layer).filter(
    (way) => hears(way) && follow(layer.states, way, listens).waits.length > 1,
  );
  return slowest(starts.map((start) => follow(layer.states, start, listens).waits));
}

/** The cycle of an icon that the any-state closes, or that nothing in its layer does. */
function measureOpenCycle(branch: Branch, hears: Hears, open: Waits, beside: Waits): Cycle {
  const { states } = branch.layer;
  // The any-state is left from every state, but not during a blend that cannot be interrupted.
  const blends = transitionsOf(branch.layer).map((way) => (way.interruptible ? 0 : way.mix));
  const triggerIgnored = [largest(blends)];
  if (branch.from.kind === "any")
    return { open: slowest([open, beside]), triggerIgnored, close: triggerIgnored };
  const exits = states.flatMap(({ kind, transitions }) =>
    kind === "any" ? transitions.filter(hears) : [],
  );
  if (exits.length === 0) return { open };
  const closings = exits.map(
    (exit) => follow(states, exit, (state) => state === branch.from).waits,
  );
  return { open, triggerIgnored, close: slowest(closings) };
}

/** @param beside What other layers play on the trigger. */
function measureCycle(branch: Branch, hears: Hears, beside: Waits): Cycle {
  const { states } = branch.layer;
  const listens = (state: State) => state.transitions.some(hears);
  const opened = follow(states, branch.transition, listens);
  if (!listens(opened.state) || states.some((state) => state.kind === "any" && listens(state))) {
    return measureOpenCycle(branch, hears, [...opened.waits, movingTime(opened.state)], beside);
  }

  // At rest, hover moves the layer between states. Any of them may be the one that closes.
  const resting = new Set([opened.state]);
  for (const state of resting) {
    for (const transition of state.transitions) {
      const to = states[transition.to];
      const stays = to && to !== branch.from && !hears(transition);
      if (stays && resting.size < LONGEST_CHAIN) resting.add(to);
    }
  }
  const ways = [...resting].flatMap(({ transitions }) => transitions);
  const exits = ways.filter(hears);
  const detours = ways
    .filter((way) => !hears(way))
    .map((way) => follow(states, way, (state) => listens(state) || state === branch.from).waits);
  const closings = exits.map(
    (exit) => follow(states, exit, (state) => state === branch.from).waits,
  );
  return {
    open: opened.waits,
    triggerIgnored: [
      ...opened.waits,
      ...slowest(detours),
      largest(exits.map(({ exitTime }) => exitTime)),
    ],
    close: slowest(closings),
  };
}

/** Takes `first`, then the transitions that need only time, until `done` or there are none. */
function follow(
  states: readonly State[],
  first: Transition,
  done: (state: State) => boolean,
): { state: State; waits: Waits } {
  const waits: number[] = [];
  for (let way = first; ;) {
    const state = states[way.to];
    if (!state) throw new Error("The reader let a transition to no state through.");
    const blend = way.interruptible ? 0 : way.mix;
    const next = state.transitions.find(({ conditions }) => conditions.length === 0);
    if (done(state) || !next || waits.length === LONGEST_CHAIN)
      return { state, waits: [...waits, blend] };
    waits.push(Math.max(blend, next.exitTime));
    way = next;
  }
}

/** How long a state moves before it holds still; 0 for one that never does. */
export function movingTime(state: State | undefined): number {
  if (!state?.animation || state.animation.loops) return 0;
  const { duration, lastKey, fps, speed } = state.animation;
  return Math.min(duration, (lastKey * 1000) / fps) / (Math.abs(speed * state.speed) || 1);
}
