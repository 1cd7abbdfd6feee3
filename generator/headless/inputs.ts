// The inputs of a state machine that runs in Rive's runtime, by name.
import type { SMIInput, StateMachineInstance } from "@rive-app/canvas-advanced";
import type { Machine } from "../../templates/core/controller.js";
import type { Input } from "../read/riv/document.js";
import type { RiveCanvas } from "./runtime.js";

/** An input, or a property in the same shape. */
interface Control {
  value?: number | boolean | undefined;
  fire?(): void;
}

/** As in the adapters, an input that the machine lacks is passed over. */
export class Inputs implements Machine {
  readonly #controls = new Map<string, Control>();

  constructor({ SMIInput }: RiveCanvas, machine: StateMachineInstance) {
    // Backwards, so that the first input of a name wins.
    for (let index = machine.inputCount() - 1; index >= 0; index--) {
      const input = machine.input(index) as SMIInput | null;
      if (!input) continue;
      if (input.type === SMIInput.number) this.add("number", input.name, input.asNumber());
      else if (input.type === SMIInput.bool) this.add("boolean", input.name, input.asBool());
      else this.add("trigger", input.name, input.asTrigger());
    }
  }

  /** Replaces any control of the same type and name. */
  add(type: Input["type"], name: string, control: Control): void {
    this.#controls.set(`${type} ${name}`, control);
  }

  get(type: Input["type"], name: string): number | boolean | undefined {
    return type === "trigger" ? undefined : this.#controls.get(`${type} ${name}`)?.value;
  }

  readonly set = (name: string, value: number | boolean): void => {
    const control = this.#controls.get(`${typeof value} ${name}`);
    if (control) control.value = value;
  };
  readonly setNumber = this.set;
  readonly setBoolean = this.set;

  readonly fire = (name: string): void => this.#controls.get(`trigger ${name}`)?.fire?.();
}
