// What can be chosen once an artboard is: what it plays, and with which instances.
import type { ArtboardModel, ViewModelModel } from "../../../../model/types.js";
import type { LooseOptions } from "../../../../../templates/web/file/scene.js";
import { field, select } from "../controls.js";
import { shown, type Child } from "../dom.js";

export type Chosen = Pick<LooseOptions, "stateMachine" | "animation" | "instance" | "globals">;

/** @param play Called with the artboard's defaults, and again after each change. */
export function sceneChoices(
  artboard: ArtboardModel,
  viewModels: readonly ViewModelModel[],
  play: (chosen: Chosen) => void,
): Child {
  let chosen: Chosen = { stateMachine: artboard.defaultStateMachine?.name ?? null };
  const change = (changes: Chosen) => play((chosen = { ...chosen, ...changes }));

  const timelines = [
    ...artboard.stateMachines.map(({ name }) => ({ stateMachine: name, animation: undefined })),
    ...artboard.animations.map(({ name }) => ({ stateMachine: null, animation: name })),
  ];
  const timeline = select(
    timelines,
    (each) => each.stateMachine ?? `${shown(each.animation)} (animation)`,
    change,
    timelines.find(({ stateMachine }) => stateMachine === chosen.stateMachine),
  );

  function instanceField({ name, global, instances }: ViewModelModel): Child {
    const isBound = global || name === artboard.viewModel?.name;
    if (!isBound || instances.length < 2) return undefined;
    const control = select<{ name?: string }>(
      [{}, ...instances],
      (each) => each.name ?? "(default)",
      ({ name: instance }) =>
        change(global ? { globals: { ...chosen.globals, [name]: instance } } : { instance }),
    );
    return field(`Instance of ${shown(name)}`, control);
  }

  play(chosen);
  return [
    timelines.length > 0 && field("State machine or animation", timeline),
    viewModels.map(instanceField),
  ];
}
