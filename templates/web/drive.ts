import type { Controller } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { watchMedia } from "./canvas.js";
import {
  acceptDeprecated,
  runtime,
  type EventCallback,
  type EventType,
  type Rive,
  type StateMachineInput,
} from "./rive.js";

/** Listens to a Rive instance until the signal aborts. */
export function listen(
  rive: Rive,
  type: EventType,
  signal: AbortSignal,
  callback: EventCallback,
): void {
  rive.on(type, callback);
  signal.addEventListener("abort", () => rive.off(type, callback));
}

/** Lets a controller drive a loaded Rive instance. Throws if that is no instance of the pack. */
export function drive<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  rive: Rive,
  signal: AbortSignal,
): void {
  acceptDeprecated("state-machine-inputs", "state-change-events");
  // Inputs are freed by `cleanup`, `stop` and `reset`, so none is kept between calls.
  const allInputs = () => rive.stateMachineInputs(pack.stateMachine);
  const input = (name: string) => allInputs()?.find((each) => each.name === name);
  const missing = pack.inputs.filter((name) => !input(name));
  if (missing.length > 0)
    throw new Error(`${pack.stateMachine} lacks the inputs ${missing.join(", ")}`);

  function setNumber(name: string, value: number): void {
    const found = input(name);
    if (found) found.value = value;
  }

  let connected: StateMachineInput[] | undefined;
  function connect(): void {
    connected = allInputs();
    // Colour 0 belongs to the zero state.
    if (!input("ColorStyle")?.value) setNumber("ColorStyle", Object.values(pack.color)[0] ?? 1);
    const fire = (name: string) => input(name)?.fire();
    controller.connect({ setNumber, fire }, Number(input("IconIndex")?.value ?? 0));
  }

  watchMedia("(hover:none),(pointer:coarse),(prefers-reduced-motion:reduce)", signal, (off) =>
    controller.allowHover(!off),
  );
  connect();
  listen(rive, runtime.EventType.StateChange, signal, ({ data }) =>
    controller.observe(data as string[]),
  );
  listen(rive, runtime.EventType.Advance, signal, ({ data }) => {
    if (connected !== allInputs()) connect();
    // A paused instance reports the frames that it draws, though its machine stands still.
    else if (rive.playingStateMachineNames.includes(pack.stateMachine)) {
      controller.advance((data as number) * 1000);
    }
  });
}
