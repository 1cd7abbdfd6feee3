import type { Artboard, SMIInput, StateMachineInstance } from "@rive-app/canvas-advanced";
import { range } from "../../base/lists.js";
import type { Animation } from "../../read/riv/document.js";
import type { RiveCanvas, RiveFile } from "../../headless/runtime.js";

/** A state that plays no single animation, such as a blend. The runtime says no more of it. */
export const OPAQUE = "opaque";

/** A state as the runtime reports it: by the animation that it plays. */
export type Entered = Animation | typeof OPAQUE;

/** One state machine of a file that `tagAnimations` has marked. */
export interface Subject {
  readonly rive: RiveCanvas;
  readonly file: RiveFile;
  /** By tag. */
  readonly animations: readonly Animation[];
  readonly artboard: string;
  readonly machine: string;
}

/** With nothing to time, long steps will do. A machine is at rest after `QUIET` of them. */
const LONG_STEP = 500;
const QUIET = 6;
/** For machines that never rest. */
const MOST_STEPS = 60;

/** A running state machine of the official runtime. */
export class Player {
  /** Every state entered so far, in order. */
  readonly trace: Entered[] = [];
  readonly #animations: readonly Animation[];
  readonly #artboard: Artboard;
  readonly #machine: StateMachineInstance;
  readonly #inputs = new Map<string, SMIInput>();

  constructor({ rive, file, animations, artboard, machine }: Subject) {
    this.#animations = animations;
    this.#artboard = file.artboardByName(artboard);
    const definition = this.#artboard.stateMachineByName(machine);
    this.#machine = new rive.StateMachineInstance(definition, this.#artboard);
    for (const index of range(0, this.#machine.inputCount() - 1).reverse()) {
      const input = this.#machine.input(index) as SMIInput | null;
      if (input?.type === rive.SMIInput.number) this.#add("number", input.asNumber());
      else if (input?.type === rive.SMIInput.bool) this.#add("boolean", input.asBool());
      else if (input) this.#add("trigger", input.asTrigger());
    }
  }

  #add(type: string, input: SMIInput): void {
    this.#inputs.set(`${type} ${input.name}`, input);
  }

  /** As in the adapters, an input that the machine lacks is passed over. */
  set(name: string, value: number | boolean): void {
    const input = this.#inputs.get(`${typeof value} ${name}`);
    if (input) input.value = value;
  }

  fire(name: string): void {
    this.#inputs.get(`trigger ${name}`)?.fire();
  }

  /** Gives the states that this step entered. */
  step(milliseconds: number): Entered[] {
    const from = this.trace.length;
    this.#machine.advanceAndApply(milliseconds / 1000);
    for (let index = 0, count = this.#machine.stateChangedCount(); index < count; index++) {
      const tag = this.#machine.stateChangedNameByIndex(index);
      const state = tag === "unknown" ? OPAQUE : this.#animations[Number(tag)];
      if (state) this.trace.push(state);
    }
    return this.trace.slice(from);
  }

  /** Steps until the machine itself has stopped changing state. */
  rest(quietSteps = QUIET): void {
    for (let steps = 0, quiet = 0; quiet < quietSteps && steps < MOST_STEPS; steps++) {
      quiet = this.step(LONG_STEP).length > 0 ? 0 : quiet + 1;
    }
  }

  /** Runs for as long as any `rest` can, to meet every state that comes by itself. */
  linger(): void {
    this.rest(MOST_STEPS);
  }

  /** The states entered during `work`. */
  during(work: () => void): Entered[] {
    const from = this.trace.length;
    work();
    return this.trace.slice(from);
  }

  /** Runs `work`, then frees the machine. */
  use<T>(work: (player: this) => T): T {
    try {
      return work(this);
    } finally {
      this.#machine.delete();
      this.#artboard.delete();
    }
  }
}
