import { object, type RivObject } from "../../../generator/rewrite/write.js";

export type Input =
  | { readonly name: string; readonly type: "number"; readonly value?: number }
  | { readonly name: string; readonly type: "boolean"; readonly value?: boolean }
  | { readonly name: string; readonly type: "trigger" };

const OPERATORS = ["==", "!=", "<=", ">=", "<", ">"] as const;

/** An input by name or index: alone for a trigger, with a value for a boolean, or compared. */
export type Condition =
  | readonly [input: string | number]
  | readonly [input: string | number, value: boolean]
  | readonly [input: string | number, operator: (typeof OPERATORS)[number], value: number];

export const FLAG = { exitTime: 4, exitTimeIsPercentage: 8, earlyExit: 32 } as const;

export interface Transition {
  /** The `id` of a state in the same layer. */
  readonly to: string;
  readonly when?: readonly Condition[];
  readonly flags?: number;
  /** Milliseconds of mixing. */
  readonly duration?: number;
  readonly exitTime?: number;
}

/** A state plays an animation, unless its id is `entry`, `any` or `exit`. */
export interface State {
  readonly id: string;
  readonly animation?: number;
  /** Ids of the events that entering it fires. */
  readonly events?: readonly number[];
  readonly transitions?: readonly Transition[];
}

export interface Layer {
  readonly name: string;
  /** In file order. Any of `entry`, `any` and `exit` that is left out is added at the end. */
  readonly states: readonly State[];
}

const POINTER = { enter: 0, exit: 1, down: 2, up: 3, click: 6 } as const;

export interface Listener {
  readonly name: string;
  readonly target: number;
  readonly on: keyof typeof POINTER;
  readonly input: string;
  /** What a boolean input becomes. A trigger has none. */
  readonly value?: boolean;
}

export interface Machine {
  readonly name: string;
  readonly inputs?: readonly Input[];
  readonly layers?: readonly Layer[];
  readonly listeners?: readonly Listener[];
}

type InputId = (input: string | number) => number;

export function machineObjects(machine: Machine): RivObject[] {
  const { name, inputs = [], layers = [], listeners = [] } = machine;
  const names = inputs.map((input) => input.name);
  const inputId: InputId = (input) => (typeof input === "number" ? input : indexIn(names, input));
  return [
    object("StateMachine", { name }),
    ...inputs.map(inputObject),
    ...layers.flatMap((layer) => layerObjects(layer, inputId)),
    ...listeners.flatMap(({ name, target, on, input, value }) => [
      object("StateMachineListenerSingle", {
        name,
        targetId: target,
        listenerTypeValue: POINTER[on],
      }),
      value === undefined
        ? object("ListenerTriggerChange", { inputId: inputId(input) })
        : object("ListenerBoolChange", { inputId: inputId(input), value: Number(value) }),
    ]),
  ];
}

export function indexIn(names: readonly string[], name: string): number {
  const index = names.indexOf(name);
  if (index < 0) throw new Error(`Nothing here is called ${JSON.stringify(name)}.`);
  return index;
}

function inputObject(input: Input): RivObject {
  const { name } = input;
  if (input.type === "trigger") return object("StateMachineTrigger", { name });
  return input.type === "number"
    ? object("StateMachineNumber", { name, value: input.value })
    : object("StateMachineBool", { name, value: input.value });
}

const FIXED_STATES = new Map<string, "EntryState" | "AnyState" | "ExitState">([
  ["entry", "EntryState"],
  ["any", "AnyState"],
  ["exit", "ExitState"],
]);

function layerObjects(layer: Layer, inputId: InputId): RivObject[] {
  const ids = [...new Set([...layer.states.map(({ id }) => id), ...FIXED_STATES.keys()])];
  const states = ids.map((id, at): State => layer.states[at] ?? { id });
  return [
    object("StateMachineLayer", { name: layer.name }),
    ...states.flatMap(({ id, animation, events = [], transitions = [] }) => {
      const fixed = FIXED_STATES.get(id);
      return [
        fixed ? object(fixed) : object("AnimationState", { animationId: animation }),
        ...events.map((eventId) => object("StateMachineFireEvent", { eventId })),
        // Zeros are left out, as Rive's editor leaves out every default.
        ...transitions.flatMap(({ to, when = [], flags, duration, exitTime }) => [
          object("StateTransition", {
            stateToId: indexIn(ids, to),
            flags: flags || undefined,
            duration: duration || undefined,
            exitTime,
          }),
          ...when.map((condition) => conditionObject(condition, inputId(condition[0]))),
        ]),
      ];
    }),
  ];
}

function conditionObject(condition: Condition, inputId: number): RivObject {
  if (condition.length === 1) return object("TransitionTriggerCondition", { inputId });
  if (condition.length === 2) {
    return object("TransitionBoolCondition", { inputId, opValue: condition[1] ? undefined : 1 });
  }
  return object("TransitionNumberCondition", {
    inputId,
    opValue: OPERATORS.indexOf(condition[1]) || undefined,
    value: condition[2] || undefined,
  });
}
