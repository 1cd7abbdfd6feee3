import { createController, type Machine } from "../core/controller.js";
import type { Pack } from "../core/pack.js";
import { drive, findInput, listen } from "./drive.js";
import { createHandle, createLifecycle, type Handle, type HandleOptions } from "./handle.js";
import { loadError } from "./load.js";
import { findPastFailure } from "./past-failure.js";
import type { Rive } from "./rive.js";

export function attachIcon<P extends Pack>(
  pack: P,
  rive: Rive,
  options: HandleOptions<P> = {},
): Handle<P> {
  const controller = createController(pack, options);
  const lifecycle = createLifecycle(controller, options);
  const { signal, succeed, fail } = lifecycle;
  const source = () => rive.source ?? "the Rive instance";
  const allInputs = () => rive.stateMachineInputs(pack.stateMachine);
  // The app may play other machines and animations while this one is paused.
  const isPlaying = () => rive.playingStateMachineNames.includes(pack.stateMachine);
  let machine: Machine | undefined;
  let connected: unknown;

  /** Takes the machine as the app left it, apart from the colour of the zero state. */
  function connect(to: Machine): void {
    connected = allInputs();
    const valueOf = (name: string) => Number(findInput(pack, rive, name)?.value ?? 0);
    if (!valueOf("ColorStyle")) to.setNumber("ColorStyle", Object.values(pack.color)[0] ?? 1);
    controller.connect(to, valueOf("IconIndex"));
  }

  function attach(): void {
    if (machine) return;
    try {
      machine = drive(pack, controller, rive, signal, isPlaying);
    } catch (cause) {
      const fix = `Give the instance ${pack.fileName} and the state machine "${pack.stateMachine}".`;
      return fail(new Error(`${loadError(source(), cause).message}. ${fix}`, { cause }));
    }
    connect(machine);
    // `load`, `reset` and `stop` give the instance a new machine, and not all of them say so.
    listen(rive, "advance", signal, () => {
      if (machine && connected !== allInputs()) connect(machine);
    });
    // The bytes are out of reach here, so the animations stand in for the fingerprint.
    const animations = new Set(rive.animationNames);
    if (!Object.values(pack.openings).every((name) => animations.has(name))) {
      console.warn(`${source()} differs from the ${pack.fileName} that omnifx-codegen read.`);
    }
    succeed(rive);
  }

  lifecycle.rive = rive;
  listen(rive, "loaderror", signal, ({ data }) => fail(loadError(source(), data)));
  listen(rive, "load", signal, attach);
  if (rive.activeArtboard) attach();
  else findPastFailure(rive, signal).catch((cause: unknown) => fail(loadError(source(), cause)));
  return createHandle(controller, lifecycle);
}
