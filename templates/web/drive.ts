import type { Controller, Machine } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { watchMedia } from "./canvas.js";
import { withDeprecated } from "./compatibility.js";
import { bindViewModel, findInput, runningMachine } from "./inputs.js";
import type { EventCallback, EventType, Rive } from "./rive.js";
import { safely } from "./safely.js";

// Users' templates may import it from here.
export { findInput };

/** Listens to a Rive instance until the signal aborts. */
export function listen(
  rive: Rive,
  type: `${EventType}`,
  signal: AbortSignal,
  callback: EventCallback,
): void {
  const safe: EventCallback = (event) => safely(() => callback(event));
  rive.on(type as EventType, safe);
  signal.addEventListener("abort", () => rive.off(type as EventType, safe));
}

/**
 * Tells a controller of each step of a loaded Rive instance, and gives the machine to connect it
 * to. Throws if that is no instance of the pack.
 */
export function drive<P extends Pack>(
  pack: P,
  controller: Controller<P>,
  rive: Rive,
  signal: AbortSignal,
  isPlaying: () => boolean,
): Machine {
  // The app may have bound an instance already.
  if (!findInput(pack, rive, "IconIndex")) bindViewModel(pack, rive);
  const missing = pack.inputs.filter((name) => !findInput(pack, rive, name));
  if (missing.length > 0) throw new Error(`it lacks the inputs ${missing}`);

  watchMedia("(hover:none),(pointer:coarse),(prefers-reduced-motion:reduce)", signal, (off) =>
    controller.allowHover(!off),
  );
  const { viewModel } = pack;
  if (!viewModel) {
    withDeprecated(["state-change-events"], () =>
      listen(rive, "statechange", signal, (event) => controller.observe(event.data as string[])),
    );
  }
  listen(rive, "advance", signal, (event) => {
    // A paused instance reports the frames that it draws, though its machine stands still.
    if (!isPlaying()) return;
    // State change events are deprecated too. Should Rive drop this list, the pack's timing will do.
    if (viewModel)
      controller.observe(runningMachine(rive, viewModel.stateMachine)?.statesChanged ?? []);
    controller.advance((event.data as number) * 1000);
  });
  function setInput(name: string, value: number | boolean): void {
    const input = findInput(pack, rive, name);
    if (input) input.value = value;
  }
  return {
    setNumber: setInput,
    setBoolean: setInput,
    fire: (name) => findInput(pack, rive, name)?.fire(),
  };
}
