import { CutShort, Malformed, type Cursor } from "./cursor.js";
import type { Artboard, Condition, Operator, State, StateMachine, Transition } from "./document.js";
import { Key, Type } from "./keys.js";

const OPERATORS: readonly Operator[] = ["==", "!=", "<=", ">=", "<", ">"];

const STATES = new Map<number, State["kind"]>([
  [Type.EntryState, "entry"],
  [Type.ExitState, "exit"],
  [Type.AnyState, "any"],
  [Type.AnimationState, "animation"],
  [Type.BlendStateDirect, "other"],
  [Type.BlendState1DInput, "other"],
  [Type.BlendState1DViewModel, "other"],
]);

const Flag = {
  Disabled: 1,
  MixIsPercentage: 2,
  HasExitTime: 4,
  ExitIsPercentage: 8,
  Interruptible: 32,
} as const;

/** Reads one state machine. Each object belongs to the last layer, state or transition. */
export class MachineReader {
  readonly machine: StateMachine;
  readonly #artboard: Artboard;
  #transition: Transition | undefined;

  constructor(object: Cursor, artboard: Artboard) {
    this.machine = { name: object.string(Key.animationName), inputs: [], layers: [] };
    this.#artboard = artboard;
  }

  /** Takes the next object, and says whether anything of it was kept. */
  read(object: Cursor): boolean {
    const { inputs, layers } = this.machine;
    const name = object.string(Key.machineComponentName);
    switch (object.type) {
      case Type.NumberInput:
        inputs.push({ name, type: "number", default: object.float(Key.numberDefault) });
        return true;
      case Type.BoolInput:
        inputs.push({ name, type: "boolean", default: object.uint(Key.boolDefault) === 1 });
        return true;
      case Type.TriggerInput:
        inputs.push({ name, type: "trigger" });
        return true;
      case Type.Layer:
        layers.push({ name, states: [] });
        return true;
      case Type.Transition:
      case Type.BlendTransition:
        this.#addTransition(object);
        return true;
    }
    const kind = STATES.get(object.type);
    if (kind) this.#addState(kind, object);
    const condition = readCondition(object);
    if (condition) this.#transition?.conditions.push(condition);
    return Boolean(kind ?? condition);
  }

  /** As in the runtime, an object of an unknown type stands in for a state or an input. */
  readUnknown(object: Cursor): void {
    if (this.machine.layers.length > 0) this.#addState("other", object);
    else this.machine.inputs.push(undefined);
  }

  /** Refuses the layers that the runtime would refuse. */
  finish(atEndOfFile: boolean): void {
    for (const layer of this.machine.layers) {
      const { states } = layer;
      const whole =
        ["entry", "exit", "any"].every((kind) => states.some((state) => state.kind === kind)) &&
        states.every((state) => state.transitions.every(({ to }) => states[to]));
      if (whole) continue;
      if (atEndOfFile && layer === this.machine.layers.at(-1)) throw new CutShort();
      throw new Malformed("a state machine lacks some of its states");
    }
  }

  #addState(kind: State["kind"], object: Cursor): void {
    this.machine.layers.at(-1)?.states.push({
      kind,
      animation: this.#artboard.animations[object.index(Key.stateAnimationId)],
      speed: object.float(Key.stateSpeed, 1),
      transitions: [],
    });
  }

  #addTransition(object: Cursor): void {
    const state = this.machine.layers.at(-1)?.states.at(-1);
    const flags = object.uint(Key.transitionFlags);
    const onePercent = (state?.animation?.duration ?? 0) / 100;
    const exitTime = object.uint(Key.exitTime) * (flags & Flag.ExitIsPercentage ? onePercent : 1);
    const speed = Math.abs((state?.speed ?? 1) * (state?.animation?.speed ?? 1)) || 1;
    this.#transition = {
      to: object.index(Key.stateToId),
      mix: object.uint(Key.transitionDuration) * (flags & Flag.MixIsPercentage ? onePercent : 1),
      interruptible: (flags & Flag.Interruptible) !== 0,
      exitTime: flags & Flag.HasExitTime && state?.animation ? exitTime / speed : 0,
      conditions: [],
    };
    if (!(flags & Flag.Disabled)) state?.transitions.push(this.#transition);
  }
}

function readCondition(object: Cursor): Condition | undefined {
  const input = object.index(Key.conditionInputId);
  switch (object.type) {
    case Type.NumberCondition: {
      const operator = OPERATORS[object.uint(Key.conditionOperator)];
      if (!operator) return { kind: "other", input };
      return { kind: "number", input, operator, value: object.float(Key.conditionValue) };
    }
    case Type.BoolCondition:
      return {
        kind: "boolean",
        input,
        value: OPERATORS[object.uint(Key.conditionOperator)] === "==",
      };
    case Type.TriggerCondition:
      return { kind: "trigger", input };
    case Type.ViewModelCondition:
    case Type.ArtboardCondition:
    case Type.FocusCondition:
    case Type.ScriptedCondition:
      return { kind: "other", input };
    default:
      return undefined;
  }
}
