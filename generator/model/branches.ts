// Recovers the values of a number input from the conditions of a state machine.
import { groupBy, uniqueBy } from "../base/lists.js";
import type { Condition, Layer, State, StateMachine, Transition } from "../read/riv/document.js";

type Comparison = Extract<Condition, { kind: "number" }>;

/** Where one value of an input leads. */
export interface Branch {
  readonly value: number;
  readonly layer: Layer;
  readonly from: State;
  readonly transition: Transition;
  readonly to: State;
}

/** A transition that tests the input. */
interface Test extends Omit<Branch, "value"> {
  readonly comparisons: Comparison[];
}

export interface InputBehavior {
  /** The values that the machine singles out, in order. */
  readonly branches: Branch[];
  /** The value before the first above 0, if an open range such as `<= 1` gives it a state of its own. */
  readonly head: Branch | undefined;
  /** The value after the last, if an open range such as `>= 5` gives it a state of its own. */
  readonly tail: Branch | undefined;
  /** Whether the machine reacts to ranges, so that values it never names can matter too. */
  readonly hasRanges: boolean;
  readonly hasConditions: boolean;
  /** Whether some transition is open to `value` and closed to `other`. */
  tells(value: number, other: number): boolean;
}

export function studyInput(machine: StateMachine, input: number): InputBehavior {
  const layers = machine.layers.map((layer) => testsOf(layer, input));
  const tests = layers.flat();
  const byLayer = layers.map(branchesOf).sort((a, b) => targets(b) - targets(a));

  // Layers for opacity or scale repeat the values of the main layer, and are no guide to them.
  // A layer that repeats none holds a share of the values.
  const found = new Map<number, Branch>();
  for (const branches of byLayer) {
    if (branches.some(({ value }) => value !== 0 && found.has(value))) continue;
    for (const branch of branches) if (!found.has(branch.value)) found.set(branch.value, branch);
  }
  const branches = [...found.values()].sort((a, b) => a.value - b.value);
  return {
    branches,
    head: beyond(
      branches.find(({ value }) => value > 0),
      -1,
      tests,
    ),
    tail: beyond(branches.at(-1), 1, tests),
    hasRanges: tests.some((test) => test.comparisons.some((each) => /[<>]/.test(each.operator))),
    hasConditions: tests.length > 0,
    tells: (value, other) => tests.some((test) => passes(test, value) && !passes(test, other)),
  };
}

const targets = (branches: Branch[]): number => new Set(branches.map(({ to }) => to)).size;

/** The tests of the input among the states that the layer can get to. */
function testsOf(layer: Layer, input: number): Test[] {
  const reached = new Set(layer.states.filter(({ kind }) => kind === "entry" || kind === "any"));
  const tests: Test[] = [];
  for (const from of reached) {
    for (const transition of from.transitions) {
      const to = layer.states[transition.to];
      if (!to) continue;
      reached.add(to);
      const comparisons = transition.conditions.filter(
        (each): each is Comparison => each.kind === "number" && each.input === input,
      );
      if (comparisons.length > 0) tests.push({ layer, from, transition, to, comparisons });
    }
  }
  return tests;
}

/** One branch for each value, taken from the state that tells the most values apart. */
function branchesOf(tests: Test[]): Branch[] {
  const hubs = Array.from(groupBy(tests, ({ from }) => from).values(), (siblings) => {
    // The first transition that passes is taken, so an earlier range hides a later value.
    const ranges: Test[] = [];
    return siblings.flatMap((test) => {
      const value = onlyValue(test);
      if (value !== undefined) {
        return ranges.some((range) => passes(range, value)) ? [] : [{ ...test, value }];
      }
      const { conditions, exitTime } = test.transition;
      const decides = conditions.length === test.comparisons.length && exitTime === 0;
      if (decides && ranges.length < 16) ranges.push(test);
      return [];
    });
  });
  const all = hubs.sort((a, b) => b.length - a.length).flat();
  return uniqueBy(all, ({ value }) => value);
}

/** The one value that passes: that of `== 3`, but also that of `> 2` with `<= 3`. */
function onlyValue(test: Test): number | undefined {
  let [low, high] = [-Infinity, Infinity];
  for (const { operator, value } of test.comparisons) {
    if (operator === "==") return passes(test, value) ? shortest(value) : undefined;
    if (operator === ">=") low = Math.max(low, Math.ceil(value));
    if (operator === ">") low = Math.max(low, Math.floor(value) + 1);
    if (operator === "<=") high = Math.min(high, Math.floor(value));
    if (operator === "<") high = Math.min(high, Math.ceil(value) - 1);
  }
  return low === high ? low + 0 : undefined;
}

/** A fallback for stray values shares its animation with another case, and is no value. */
function beyond(end: Branch | undefined, step: number, tests: Test[]): Branch | undefined {
  if (!end) return undefined;
  const value = end.value + step;
  const siblings = tests.filter(({ from }) => from === end.from);
  const open = siblings.find((test) => passes(test, value) && !passes(test, end.value));
  const shared = siblings.some((test) => test !== open && test.to.animation === open?.to.animation);
  return open && !shared ? { ...open, value } : undefined;
}

function passes({ comparisons }: Test, exact: number): boolean {
  const given = Math.fround(exact);
  return comparisons.every(({ operator, value }) => {
    if (given === value) return operator === "==" || operator === "<=" || operator === ">=";
    return operator === "!=" || operator.startsWith(given < value ? "<" : ">");
  });
}

/** The number that the designer typed: 0.1, where the file holds 0.10000000149. */
export function shortest(float32: number): number {
  for (let digits = 1; digits <= 9 && !Number.isInteger(float32); digits++) {
    const short = Number(float32.toPrecision(digits));
    if (Math.fround(short) === float32) return short;
  }
  return float32 + 0;
}
