// The setting `convertInputs`: tells templates which twin and property stand for which input.
import { groupBy } from "../base/lists.js";
import { quote, type Problem } from "../base/problems.js";
import type { RiveDocument } from "../read/riv/document.js";
import type { Twins } from "../rewrite/twins.js";
import { nestedWarning } from "../rewrite/warnings.js";
import { HOVER } from "./manual.js";
import { fullName } from "./path-budget.js";
import type { ArtboardModel, InputModel, Model, Pack, PackViewModel } from "./types.js";

/** Whether the file has view models beyond those that only stand in for inputs. */
export function hasOwnViewModels({ viewModels }: RiveDocument, twins: readonly Twins[]): boolean {
  const byViewModel = groupBy(twins, ({ artboard }) => artboard.viewModel);
  return viewModels.some(({ properties }, index) => {
    const made = new Set(byViewModel.get(index)?.flatMap((each) => [...each.properties.values()]));
    return made.size === 0 || properties.some(({ name }) => !made.has(name));
  });
}

/** The default machine stays the one that has inputs, so that code which sets them keeps working. */
function pairMachines(artboard: ArtboardModel, twins: readonly Twins[]): ArtboardModel {
  const named = (name: string) => {
    const machine = artboard.stateMachines.find((each) => each.name === name);
    return machine && { name, id: machine.id };
  };
  const stateMachines = artboard.stateMachines.map((machine) => {
    const pair = twins.find(({ original }) => original.name === machine.name);
    if (!pair) return machine;
    // An app can only reach the first input of a name.
    const byName = new Map([...pair.properties].reverse().map(([{ name }, to]) => [name, to]));
    const inputs = machine.inputs.map((input) => ({ ...input, property: byName.get(input.name) }));
    return { ...machine, inputs, twin: named(pair.twin.name) };
  });
  const usual = twins.find(({ twin }) => twin.name === artboard.defaultStateMachine?.name);
  const defaultStateMachine = usual ? named(usual.original.name) : artboard.defaultStateMachine;
  return { ...artboard, stateMachines, defaultStateMachine };
}

export function withTwins(artboards: ArtboardModel[], twins: readonly Twins[]): ArtboardModel[] {
  const byArtboard = groupBy(twins, ({ artboard }) => artboard.name);
  return artboards.map((each) => pairMachines(each, byArtboard.get(each.name) ?? []));
}

/** Gives each property that stands for an input that input's name and named values. */
function withInputValues({ artboards, viewModels }: Model): Model["viewModels"] {
  const inputs = new Map<string, InputModel>();
  for (const { viewModel, stateMachines } of artboards) {
    for (const input of stateMachines.flatMap((machine) => machine.inputs))
      if (input.property !== undefined) inputs.set(`${viewModel?.id} ${input.property}`, input);
  }
  return viewModels.map((viewModel) => ({
    ...viewModel,
    properties: viewModel.properties.map((property) => {
      const input = inputs.get(`${viewModel.id} ${property.name}`);
      return input ? { ...property, input: input.name, valueSet: input.valueSet } : property;
    }),
  }));
}

function viewModelOf(
  { artboards }: Model,
  scene: { artboard: string; stateMachine: string | undefined },
): PackViewModel | undefined {
  const { viewModel, stateMachines } = artboards.find(({ name }) => name === scene.artboard) ?? {};
  const { twin, inputs = [] } =
    stateMachines?.find(({ name }) => name === scene.stateMachine) ?? {};
  const pairs = inputs.flatMap(({ name, property = name }) =>
    property === name ? [] : [[name, property]],
  );
  const renamed = pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  return viewModel && twin && { name: viewModel.name, stateMachine: twin.name, renamed };
}

function convertPack(model: Model, pack: Pack, warn: (cause: string) => void): Pack {
  if (pack.artboards) {
    const icons = pack.artboards.map((icon) => ({ ...icon, viewModel: viewModelOf(model, icon) }));
    return { ...pack, artboards: icons };
  }
  const viewModel = viewModelOf(model, pack);
  // Every controller sets these by the names that the manual gives them.
  const clash = [...pack.inputs, HOVER].find((input) => viewModel?.renamed?.[input]);
  if (!clash) return { ...pack, viewModel };
  warn(`Icons still use inputs, since the pack has a property ${quote(clash)} of its own.`);
  return pack;
}

/** @param model A model whose artboards `withTwins` has seen. */
export function withConversion(model: Model, file: string, warnings: Problem[]): Model {
  for (const { name, nestedInputs } of model.artboards)
    if (nestedInputs.length > 0)
      warnings.push(nestedWarning(file, name, nestedInputs.map(fullName)));
  const warn = (cause: string) =>
    warnings.push({ file, cause, mend: 'Turn "convertInputs" off for this pack.' });
  const pack = model.pack && convertPack(model, model.pack, warn);
  return { ...model, pack, viewModels: withInputValues(model) };
}
