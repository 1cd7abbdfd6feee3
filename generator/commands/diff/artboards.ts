import { fullName } from "../../model/path-budget.js";
import type * as model from "../../model/types.js";
import type { Place } from "./change.js";
import { compareLists, type ListRules } from "./match.js";

export interface ArtboardContext {
  /** Whether generated code names animations and states. That of a plain pack does not. */
  readonly general: boolean;
  /** The new `id` of each old view model. */
  readonly viewModels: ReadonlyMap<string, string>;
}

export const names = (list: readonly model.Named[]): string[] =>
  list.map(({ name }) => name).sort();

const inputRules = (subject: string): ListRules<model.InputModel> => ({
  subject,
  nameOf: fullName,
  shapeOf: ({ type }) => type,
  compare(old, next, place) {
    place.retype(old.type, next.type);
    if (old.type !== next.type) return;
    place.compare("default", old.default, next.default);
    // Code that passed any number must now pass a named one.
    if (!old.valueSet && next.valueSet) place.retype("number", next.valueSet);
  },
});

const EVENTS: ListRules<model.EventModel> = {
  subject: "event",
  shapeOf: ({ type, properties }) => [type, properties.map(({ name, type }) => [name, type])],
  compare(old, next, place) {
    place.retype(old.type, next.type);
    if (old.type === next.type) {
      place.compare("url", old.url, next.url);
      place.compare("target", old.target, next.target);
    }
    compareLists(old.properties, next.properties, place, {
      subject: "event property",
      shapeOf: ({ type }) => type,
      compare(from, to, property) {
        property.retype(from.type, to.type);
        if (from.type === to.type) property.compare("default", from.default, to.default);
      },
    });
  },
};

export function compareArtboards(
  before: readonly model.ArtboardModel[],
  after: readonly model.ArtboardModel[],
  file: Place,
  context: ArtboardContext,
): void {
  const renamed = compareLists(before, after, file, {
    subject: "artboard",
    shapeOf: (each) => [each.width, each.height, names(each.animations), names(each.stateMachines)],
    distinctive: true,
    compare: (old, next, place) => compareArtboard(old, next, place, context),
  });
  // The first is what an app gets when it names none.
  compareDefault(file, "default artboard", before[0], after[0], renamed);
}

function compareArtboard(
  old: model.ArtboardModel,
  next: model.ArtboardModel,
  place: Place,
  { general, viewModels }: ArtboardContext,
): void {
  const internal = !general;
  place.compare("size", `${old.width}×${old.height}`, `${next.width}×${next.height}`);
  const machines = compareLists(old.stateMachines, next.stateMachines, place, {
    subject: "state machine",
    shapeOf: ({ inputs, states }) => [names(inputs), names(states)],
    distinctive: true,
    compare(from, to, machine) {
      compareLists(from.inputs, to.inputs, machine, inputRules("input"));
      compareLists(from.states, to.states, machine, { subject: "state", internal });
    },
  });
  compareDefault(
    place,
    "default state machine",
    old.defaultStateMachine,
    next.defaultStateMachine,
    machines,
  );
  compareDefault(place, "view model", old.viewModel, next.viewModel, viewModels);
  compareLists(old.animations, next.animations, place, { subject: "animation", internal });
  compareLists(old.nestedInputs, next.nestedInputs, place, {
    ...inputRules("nested input"),
    sameAs: ({ name, type }) => `${type} ${name}`,
  });
  compareLists<model.TextRunModel>(old.textRuns, next.textRuns, place, {
    subject: "text run",
    nameOf: fullName,
    shapeOf: ({ text }) => text,
    distinctive: true,
    compare: (from, to, run) => run.compare("text", from.text, to.text),
  });
  compareLists(old.events, next.events, place, EVENTS);
}

/** A default that was only renamed has been reported as such, and a first one breaks nothing. */
function compareDefault(
  place: Place,
  aspect: string,
  old: model.Named | undefined,
  next: model.Named | undefined,
  renamed: ReadonlyMap<string, string>,
): void {
  if (old && next && renamed.get(old.id) === next.id) return;
  place.compare(aspect, old?.name, next?.name, old !== undefined);
}
