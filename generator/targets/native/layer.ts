// Android's Compose API and Apple's async API drive a file through its view models alone.
import type { ArtboardModel, Model, Named } from "../../model/types.js";
import { dataContext } from "./data.js";
import type { Language } from "./language.js";
import { createNames, layerWishes, type Names } from "./names.js";

export const hasLayer = ({ general, uses }: Model): boolean => general && uses.viewModels;

/** What the templates of such a layer see as `layer`. It shares no type with the older one. */
export function layerContext(model: Model, language: Language) {
  const names = createNames({ ...model, pack: undefined }, language, layerWishes(model));
  return {
    ...dataContext(model, names),
    artboardNames: model.artboards.length > 0 && {
      type: "ArtboardName",
      members: names.constants(model.artboards),
    },
    artboards: model.artboards.flatMap((each) => playable(each, names) ?? []),
  };
}

/** The default machine for an API that has no inputs. In a converted file, that is the default's twin. */
export function machineWithoutInputs(artboard: ArtboardModel): Named | undefined {
  const { stateMachines, defaultStateMachine } = artboard;
  return (
    stateMachines.find(({ id }) => id === defaultStateMachine?.id)?.twin ?? defaultStateMachine
  );
}

/** These APIs play state machines only. */
function playable(artboard: ArtboardModel, names: Names) {
  const { id, name, stateMachines, viewModel } = artboard;
  const members = names.constants(stateMachines);
  const initial =
    members.find((each) => each.name === machineWithoutInputs(artboard)?.name) ?? members[0];
  return (
    initial && {
      type: names.type("artboard", id),
      name,
      machines: { type: names.type("machines", id), members },
      defaultMachine: initial.id,
      viewModel: viewModel && names.type("viewModel", viewModel.id),
    }
  );
}
