import type { Artboard, StateMachineInstance, ViewModelInstance } from "@rive-app/canvas-advanced";
import type { Point } from "../../headless/geometry.js";
import { Inputs } from "../../headless/inputs.js";
import { record, type Mark } from "../../headless/record.js";
import type { Animation, Input } from "../../read/riv/document.js";
import type { RiveCanvas, RiveFile } from "../../headless/runtime.js";

/** A state that plays no single animation, such as a blend. The runtime says no more of it. */
export const UNNAMED = "unnamed";

/** A state as the runtime reports it: by the animation that it plays. */
export type Entered = Animation | typeof UNNAMED;

/** One state machine of a file that `tagAnimations` has marked. */
export interface Subject {
  readonly rive: RiveCanvas;
  readonly file: RiveFile;
  /** By tag. */
  readonly animations: readonly Animation[];
  readonly artboard: string;
  readonly machine: string;
  /** The view model of which to bind an instance. */
  readonly viewModel?: string | undefined;
  /** For a twin, the property of that instance that stands for each input. */
  readonly properties?: ReadonlyMap<Input, string> | undefined;
}

export type SubjectOf = (artboard: string, machine: string) => Subject;

/** With nothing to time, long steps will do. A machine is at rest after `QUIET` of them. */
const LONG_STEP = 500;
const QUIET = 6;
/** For machines that never rest. */
const MOST_STEPS = 60;

/** A running state machine of the official runtime. */
export class Player {
  /** Every state entered so far, in order. */
  readonly trace: Entered[] = [];
  readonly inputs: Inputs;
  readonly #animations: readonly Animation[];
  readonly #artboard: Artboard;
  readonly #machine: StateMachineInstance;
  readonly #rive: RiveCanvas;
  readonly #instance: ViewModelInstance | undefined;

  constructor({ rive, file, animations, artboard, machine, viewModel, properties }: Subject) {
    this.#rive = rive;
    this.#animations = animations;
    this.#artboard = file.artboardByName(artboard);
    const definition = this.#artboard.stateMachineByName(machine);
    this.#machine = new rive.StateMachineInstance(definition, this.#artboard);
    this.inputs = new Inputs(rive, this.#machine);
    if (viewModel === undefined) return;
    const instance = file.viewModelByName(viewModel).defaultInstance();
    this.#instance = instance;
    this.#machine.bindViewModelInstance(instance);
    for (const [{ type, name }, property] of [...(properties ?? [])].reverse()) {
      const fire = () => instance.trigger(property).trigger();
      this.inputs.add(type, name, type === "trigger" ? { fire } : instance[type](property));
    }
  }

  /** The point is measured from the top left of the artboard. */
  point(event: "Move" | "Down" | "Up", [x, y]: Point): void {
    const { minX, minY } = this.#artboard.bounds;
    this.#machine[`pointer${event}`](minX + x, minY + y, 0);
  }

  /** What it draws now, at the artboard's own size. `CANVAS_GLOBALS` must be in place. */
  draw(): Mark[] {
    return record(this.#rive, this.#artboard, this.#artboard);
  }

  /** Gives the states that this step entered. */
  step(milliseconds: number): Entered[] {
    const from = this.trace.length;
    this.#machine.advanceAndApply(milliseconds / 1000);
    for (let index = 0, count = this.#machine.stateChangedCount(); index < count; index++) {
      const tag = this.#machine.stateChangedNameByIndex(index);
      const state = tag === "unknown" ? UNNAMED : this.#animations[Number(tag)];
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
  restFully(): void {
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
      this.#instance?.unref();
    }
  }
}
