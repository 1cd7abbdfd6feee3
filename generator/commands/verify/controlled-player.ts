import { createController, type Controller } from "../../../templates/core/controller.js";
import type { Members, Pack as ControllerPack } from "../../../templates/core/pack.js";
import type { Pack, ValueSet } from "../../model/types.js";
import { runtimePack } from "../../headless/runtime-pack.js";
import { invalidValues } from "./judge.js";
import { Player, type Subject } from "./player.js";

export const FRAME = 1000 / 60;

/** A pack as generated code describes it, but its controller also lets invalid values through. */
export function controllerPack(pack: Pack): ControllerPack {
  const members = (set: ValueSet): Members => {
    const values = [...set.members.map(({ value }) => value), 0, ...invalidValues(set)];
    return Object.fromEntries(values.map((value) => [`#${value}`, value]));
  };
  return runtimePack({ name: "", fileName: "", fingerprint: 0 }, pack, members);
}

/** The controller that apps get, joined to the real state machine as an adapter joins them. */
export class ControlledPlayer extends Player {
  readonly controller: Controller<ControllerPack>;
  /** Whether the controller hears of state changes. Some SDKs report none. */
  stateChanges = true;

  constructor(subject: Subject, pack: ControllerPack) {
    super(subject);
    this.controller = createController(pack, { color: undefined });
    const { setNumber, fire } = this.inputs;
    this.controller.connect({ setNumber, fire });
  }

  frame(): void {
    const entered = this.step(FRAME);
    if (this.stateChanges && entered.length > 0) {
      this.controller.observe(
        entered.map((state) => (typeof state === "string" ? "" : state.name)),
      );
    }
    this.controller.advance(FRAME);
  }

  /** Plays until the controller has let go, and then until the machine rests. */
  finish(): void {
    do this.frame();
    while (this.controller.morphing);
    this.rest();
  }
}
