// An icon's inputs: those of its state machine or, with `convertInputs`, the properties of a view model.
import type { IconArtboard, Pack } from "../core/pack.js";
import { tooOld, withDeprecated, withMachineOption } from "./compatibility.js";
import type { Binder, RiveInstance } from "./file/binding.js";
import type { Rive } from "./rive.js";
import { SINCE } from "./versions.js";

/** An input, or a property in the same shape. */
export interface Control {
  value?: number | boolean;
  fire(): void;
}

/** The state machine that an icon plays. */
export const machineOf = ({ viewModel, stateMachine }: IconArtboard): string | undefined =>
  viewModel?.stateMachine ?? stateMachine;

export const boundInstance = (rive: Rive): RiveInstance | null | undefined =>
  (rive as { viewModelInstance?: unknown }).viewModelInstance as RiveInstance | null | undefined;

/** A number, boolean or trigger of the instance that is bound. */
export function findProperty(rive: Rive, name: string): Control | undefined {
  const instance = boundInstance(rive);
  const cell = instance?.number(name) ?? instance?.boolean(name);
  if (cell) return Object.assign(cell, { fire() {} });
  const trigger = instance?.trigger(name);
  return trigger ? { fire: () => trigger.trigger() } : undefined;
}

/** Inputs are freed by `cleanup`, `stop` and `reset`, so none is kept between calls. */
export function findInput(icon: IconArtboard, rive: Rive, name: string): Control | undefined {
  const { viewModel, stateMachine } = icon;
  if (viewModel) {
    const renamed = viewModel.renamed ?? {};
    return findProperty(rive, (Object.hasOwn(renamed, name) && renamed[name]) || name);
  }
  if (stateMachine === undefined) return undefined;
  const inputs = withDeprecated(["state-machine-inputs"], () =>
    rive.stateMachineInputs(stateMachine),
  );
  return inputs?.find((input) => input.name === name);
}

const NOT_CONVERTED =
  'its inputs are not converted. Load the copy that "bundle" or "copyTo" made, and not the original file';

/** Throws for the bytes of a file that lacks the twin machines, of which Rive would say little. */
export function checkConverted(origin: object, bytes: Uint8Array): void {
  const { artboards = {}, viewModel }: Partial<Pack> = origin;
  const first = viewModel ?? Object.values(artboards).find((icon) => icon.viewModel)?.viewModel;
  if (first && !new TextDecoder().decode(bytes).includes(first.stateMachine))
    throw new Error(NOT_CONVERTED);
}

/** Throws if the loaded file, or the app's Rive, lacks the view model. */
export function requireViewModel(name: string, rive: Rive) {
  if (!("viewModelByName" in (rive as object))) throw tooOld('"convertInputs"', SINCE.viewModels);
  const viewModel = (rive as unknown as Binder).viewModelByName(name);
  if (!viewModel) throw new Error(NOT_CONVERTED);
  return viewModel;
}

/** Binds a new instance, since icons that shared one would share their inputs. */
export function bindViewModel({ viewModel }: IconArtboard, rive: Rive): void {
  if (!viewModel) return;
  const model = requireViewModel(viewModel.name, rive);
  const instance = model.defaultInstance() ?? model.instance();
  if (instance) (rive as unknown as Binder).bindViewModelInstance(instance);
}

/** Gives a loaded instance of Rive a new artboard, which plays this icon's machine. */
export function restart(icon: IconArtboard, rive: Rive, autoplay: boolean): void {
  const machine = machineOf(icon);
  const options = {
    artboard: icon.artboard,
    autoplay,
    ...(machine !== undefined && { stateMachines: machine }),
  };
  withMachineOption(rive.constructor, options, (all) => rive.reset(all));
  bindViewModel(icon, rive);
  rive.setupRiveListeners();
}
