// An icon's inputs: those of its state machine or, with `convertInputs`, the properties of a view model.
import type { IconArtboard, Pack } from "../core/pack.js";
import { tooOld, withDeprecated, withMachineOption } from "./compatibility.js";
import { internalsOf } from "./internals.js";
import { installedRelease, runtime, type Rive } from "./rive.js";
import { isBefore, SINCE } from "./versions.js";

/** An input, or a property in the same shape. */
export interface Control {
  value?: number | boolean;
  fire(): void;
}

interface Instance {
  number(name: string): { value: number } | null;
  boolean(name: string): { value: boolean } | null;
  trigger(name: string): { trigger(): void } | null;
}

/** What icons use of Rive's data binding. The app's version of Rive may lack these types. */
interface WithViewModels {
  readonly viewModelInstance?: Instance | null;
  viewModelByName?(name: string): { defaultInstance(): Instance | null } | null;
  bindViewModelInstance(instance: Instance | null): void;
}

const binderOf = (rive: Rive) => rive as unknown as WithViewModels;

interface Running {
  readonly name?: string;
  /** The states that its last step entered. */
  readonly statesChanged?: readonly string[];
  readonly inputs?: readonly { readonly name: string; readonly value?: number | boolean }[];
}

/** Rive's object for a machine that is playing or paused. `load`, `reset` and `stop` replace it. */
export function runningMachine(rive: Rive, name: string): Running | undefined {
  const machines = internalsOf(rive).animator?.stateMachines as Running[] | undefined;
  return machines?.find((machine) => machine.name === name);
}

/** The state machine that an icon plays. */
export const machineOf = ({ viewModel, stateMachine }: IconArtboard): string | undefined =>
  viewModel?.stateMachine ?? stateMachine;

export const boundInstance = (rive: Rive): Instance | null | undefined =>
  binderOf(rive).viewModelInstance;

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

export function checkTwinSupport(rive: Rive): void {
  const version = runtime && installedRelease()?.version;
  const isOld = version ? isBefore(version, SINCE.twins) : !binderOf(rive).viewModelByName;
  if (isOld) throw tooOld('"convertInputs"', SINCE.twins);
}

/** Throws if the loaded file, or the app's Rive, lacks the view model. */
export function requireViewModel(name: string, rive: Rive) {
  checkTwinSupport(rive);
  const viewModel = binderOf(rive).viewModelByName?.(name);
  if (!viewModel) throw new Error(NOT_CONVERTED);
  return viewModel;
}

/** Binds a new instance, since icons that shared one would share their inputs. */
export function bindViewModel({ viewModel }: IconArtboard, rive: Rive): void {
  if (!viewModel) return;
  binderOf(rive).bindViewModelInstance(requireViewModel(viewModel.name, rive).defaultInstance());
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
