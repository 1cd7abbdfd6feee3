// Plays a pack's state machine in Rive's runtime: to rest, and then through some changes.
import type { StateMachineInstance } from "@rive-app/canvas-advanced";
import { createController, type ControllerOptions } from "../../templates/core/controller.js";
import type { Pack } from "../../templates/core/pack.js";
import { skipToRest } from "../../templates/core/rest.js";
import { inputsFor } from "../../templates/core/style.js";
import { Inputs } from "./inputs.js";
import type { RiveCanvas } from "./runtime.js";

export type Choice = ControllerOptions<Pack>;

/** What an app changes at one moment. An icon, or 0 for none, starts a morph. */
export interface Change {
  readonly icon?: number;
  readonly color?: number;
  readonly background?: number;
  readonly gradient?: boolean;
  readonly disabled?: boolean;
  readonly hover?: number;
  readonly hovered?: boolean;
}

/** A change, or one frame of so many milliseconds. */
export type Step = Change | number;

export interface Script {
  readonly steps: readonly Step[];
  /** Told of each state that the machine enters during the steps, and when. */
  readonly onState?: (name: string, time: number) => void;
}

/**
 * In milliseconds. Every script ends this long after its machine began, so that an animation that
 * loops for ever is always at the same point, and drops out. Most loops start again on the minute.
 */
const SCRIPT_END = 60_000;

function apply(pack: Pack, inputs: Inputs, { icon, ...style }: Change): void {
  for (const [name, value] of inputsFor(pack, style)) inputs.set(name, value);
  if (icon === undefined) return;
  inputs.set("IconIndex", icon);
  inputs.fire("ClickTrigger");
}

/** Plays a new machine until its icon rests, then plays the script, and frees the machine. */
export function playScript(
  rive: RiveCanvas,
  machine: StateMachineInstance,
  pack: Pack,
  choice: Choice,
  script?: Script,
): void {
  try {
    const inputs = new Inputs(rive, machine);
    const controller = createController(pack, choice);
    controller.connect(inputs);
    // In some packs a style needs the trigger, which a hidden icon would not get.
    if (script && choice.icon === undefined) inputs.fire("ClickTrigger");
    let idle = SCRIPT_END;
    skipToRest(pack, controller, (seconds) => {
      machine.advanceAndApply(seconds);
      idle -= seconds * 1000;
    });
    if (!script) return;

    for (const step of script.steps) if (typeof step === "number") idle -= step;
    machine.advanceAndApply(Math.max(0, idle) / 1000);
    let time = 0;
    for (const step of script.steps) {
      if (typeof step === "number") time += step;
      else apply(pack, inputs, step);
      machine.advanceAndApply(typeof step === "number" ? step / 1000 : 0);
      for (let at = 0; script.onState && at < machine.stateChangedCount(); at++) {
        script.onState(machine.stateChangedNameByIndex(at), time);
      }
    }
  } finally {
    machine.delete();
  }
}
