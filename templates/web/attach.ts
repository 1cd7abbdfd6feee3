import { createController, type Machine } from "../core/controller.js";
import type { Pack, PackViewModel } from "../core/pack.js";
import { RiveVersionError } from "./compatibility.js";
import { drive, listen } from "./drive.js";
import { switchToTwin } from "./twin.js";
import { createHandle, createLifecycle, type Handle, type HandleOptions } from "./handle.js";
import { bindViewModel, boundInstance, findInput, runningMachine } from "./inputs.js";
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
  const { viewModel } = pack;
  const { stateMachine } = viewModel ?? pack;
  /** Something that stays the same for as long as the machine does. */
  const identity = () =>
    viewModel ? runningMachine(rive, stateMachine) : rive.stateMachineInputs(stateMachine);
  // The app may play other machines and animations while this one is paused.
  const isPlaying = () => rive.playingStateMachineNames.includes(stateMachine);
  let machine: Machine | undefined;
  let connected: { machine: unknown; instance: unknown } | undefined;

  /** Takes the machine as the app left it, apart from the colour of the zero state. */
  function connect(to: Machine): void {
    // A new machine has no view model, though Rive still names the instance of the one before.
    if (connected && connected.instance === boundInstance(rive)) bindViewModel(pack, rive);
    connected = { machine: identity(), instance: boundInstance(rive) };
    const valueOf = (name: string) => Number(findInput(pack, rive, name)?.value ?? 0);
    if (!valueOf("ColorStyle")) to.setNumber("ColorStyle", Object.values(pack.color)[0] ?? 1);
    controller.connect(to, valueOf("IconIndex"));
  }

  /** `load`, `reset` and `stop` give the instance a new machine, and not all of them say so. */
  function reconnect(): void {
    const current = identity();
    if (machine && current !== connected?.machine && (current || !viewModel)) connect(machine);
  }

  /** Runs `work`, and ends the icon if that finds the instance to be of another file. */
  function orFail(work: () => void): void {
    try {
      work();
    } catch (cause) {
      const fix = `Give the instance ${pack.fileName} and the state machine "${stateMachine}".`;
      fail(
        cause instanceof RiveVersionError
          ? cause
          : new Error(`${loadError(source(), cause).message}. ${fix}`, { cause }),
      );
    }
  }

  /** The app may start the original machine again. Rive must finish that call before we answer. */
  function keepToTwin(twin: PackViewModel): void {
    const answer = () => {
      if (signal.aborted || !runningMachine(rive, pack.stateMachine)) return;
      orFail(() => {
        switchToTwin(pack, twin, rive);
        reconnect();
      });
    };
    for (const type of ["play", "pause"] as const)
      listen(rive, type, signal, () => queueMicrotask(answer));
  }

  function attach(): void {
    if (machine) return;
    orFail(() => {
      if (viewModel) switchToTwin(pack, viewModel, rive);
      if (viewModel && !identity()) throw new Error("it plays another state machine");
      machine = drive(pack, controller, rive, signal, isPlaying);
    });
    if (!machine) return;
    connect(machine);
    listen(rive, "advance", signal, reconnect);
    if (viewModel) keepToTwin(viewModel);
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
