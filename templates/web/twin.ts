// An app's own instance of Rive may play the machine that has inputs. With `convertInputs`, the
// icon plays that machine's twin in its place.
import type { Pack, PackViewModel } from "../core/pack.js";
import { findInput, requireViewModel, restart, runningMachine } from "./inputs.js";
import type { Rive } from "./rive.js";

/** Makes the twin do what the app has asked of the original. Throws if the file has no twin. */
export function switchToTwin(pack: Pack, viewModel: PackViewModel, rive: Rive): void {
  requireViewModel(viewModel.name, rive);
  const [original, twin] = [pack.stateMachine, viewModel.stateMachine];
  const playing = rive.playingStateMachineNames;
  const running = [...playing, ...rive.pausedStateMachineNames];
  if (!running.includes(original)) return;
  const isPlaying = playing.includes(original);

  if (running.includes(twin)) {
    rive.stop(original);
    return isPlaying ? rive.play(twin) : rive.pause(twin);
  }
  const others = [...playing, ...rive.playingAnimationNames].filter((name) => name !== original);
  const inputs = runningMachine(rive, original)?.inputs ?? [];
  const values = inputs.map(({ name, value }) => ({ name, value }));
  // The original has left its marks on the artboard, so the twin gets a new one.
  restart(pack, rive, isPlaying);
  for (const name of others) rive.play(name);
  for (const { name, value } of values) {
    const property = findInput(pack, rive, name);
    if (property?.value !== undefined && value !== undefined) property.value = value;
  }
}
