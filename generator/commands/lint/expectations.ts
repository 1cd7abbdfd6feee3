// For each place where Rive takes a name, the names that would be right.
import { quote } from "../../base/problems.js";
import type { InputModel, Model, Named, PropertyModel } from "../../model/types.js";
import type { Data } from "./data.js";
import type { Playable } from "./players.js";
import type { Board, Machine } from "./subjects.js";
import { nonEmpty, Unknown } from "./unknown.js";

export interface Expectation {
  /** Such as `input`. */
  readonly kind: string;
  /** What should have the name, as the subject of a sentence. */
  readonly owner: string;
  readonly valid: readonly string[];
  /** Names that work too, and are not suggested. */
  readonly tolerated?: readonly string[];
  /** Why a name that is not listed may be right all the same, as a sentence. */
  whyUnchecked?(name: string): string | undefined;
  /** What a wrong name is instead, as a sentence. */
  explain?(name: string): string | undefined;
}

const namesOf = (items: readonly Named[]) => [...new Set(items.map(({ name }) => name))];
const either = (names: readonly string[]) => [...new Set(names)].slice(0, 3).join(" or ");
const filesOf = (subjects: readonly { file: Model }[]) =>
  either(subjects.map(({ file }) => file.fileName));
const article = (noun: string) => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;

const ofBoards = (boards: readonly Board[]) =>
  `The artboard ${either(boards.map(({ artboard }) => quote(artboard.name)))} of ${filesOf(boards)}`;

export const artboards = (files: readonly Model[]): Expectation => ({
  kind: "artboard",
  owner: either(files.map(({ fileName }) => fileName)),
  valid: namesOf(files.flatMap((file) => file.artboards)),
});

const PLAYABLE = { "state machine": "stateMachines", animation: "animations" } as const;

export function playable(boards: readonly Board[], ...kinds: Playable[]): Expectation {
  const has = ({ artboard }: Pick<Board, "artboard">, kind: Playable, name: string) =>
    namesOf(artboard[PLAYABLE[kind]]).includes(name);
  return {
    kind: kinds.join(" or "),
    owner: ofBoards(boards),
    valid: namesOf(
      kinds.flatMap((kind) => boards.flatMap(({ artboard }) => artboard[PLAYABLE[kind]])),
    ),
    explain(name) {
      const other = (["state machine", "animation"] as const).find((kind) =>
        boards.some((each) => has(each, kind, name)),
      );
      if (other) return `That is ${article(other)}.`;
      const elsewhere = boards
        .flatMap(({ file }) => file.artboards)
        .filter((artboard) => kinds.some((kind) => has({ artboard }, kind, name)));
      return elsewhere.length > 0
        ? `It belongs to the artboard ${either(namesOf(elsewhere).map(quote))}.`
        : undefined;
    },
  };
}

/** Names of several types, of which the code wants some. */
function typed(
  noun: string,
  owner: string,
  all: readonly (Named & { readonly type: string })[],
  types: readonly string[] | undefined,
): Expectation {
  return {
    kind: types ? `${types.join(" or ")} ${noun}` : noun,
    owner,
    valid: namesOf(all.filter(({ type }) => types?.includes(type) ?? true)),
    explain(name) {
      const other = all.find((each) => each.name === name);
      return other && `That is ${article(`${other.type} ${noun}`)}.`;
    },
  };
}

/** The names for an option that is meant for its first kind, and falls back to the others. */
export function playableOption(boards: readonly Board[], kinds: readonly Playable[]): Expectation {
  const tolerated = playable(boards, ...kinds).valid;
  return { ...playable(boards, ...kinds.slice(0, 1)), tolerated };
}

export function inputs(
  machines: readonly Machine[],
  types?: readonly InputModel["type"][],
): Expectation {
  const owner = `The state machine ${either(machines.map(({ machine }) => quote(machine.name)))} of ${filesOf(machines)}`;
  return typed(
    "input",
    owner,
    machines.flatMap(({ machine }) => machine.inputs),
    types,
  );
}

export function nestedInputs(
  boards: readonly Board[],
  paths: readonly string[],
  type: InputModel["type"] | undefined,
): Expectation {
  const all = boards
    .flatMap(({ artboard }) => artboard.nestedInputs)
    .filter(({ path }) => paths.includes(path));
  const anywhere = boards
    .flatMap(({ file }) => file.artboards)
    .flatMap(({ stateMachines }) => stateMachines)
    .flatMap((machine) => namesOf(machine.inputs));
  return {
    ...typed("input", ofBoards(boards), all, type && [type]),
    whyUnchecked: (name) =>
      namesOf(all).includes(name) || !anywhere.includes(name)
        ? undefined
        : "Rive also reaches inputs that a nested artboard does not expose.",
  };
}

export const textRuns = (boards: readonly Board[], paths: readonly string[]): Expectation => ({
  kind: "text run",
  owner: ofBoards(boards),
  valid: namesOf(
    boards.flatMap(({ artboard }) => artboard.textRuns).filter(({ path }) => paths.includes(path)),
  ),
});

export const viewModels = (boards: readonly Board[]): Expectation => ({
  kind: "view model",
  owner: filesOf(boards),
  valid: namesOf(boards.flatMap(({ file }) => file.viewModels)),
});

const ofData = (data: readonly Data[]) =>
  `The view model ${either(data.map(({ viewModel }) => quote(viewModel.name)))} of ${filesOf(data)}`;

export const instances = (data: readonly Data[]): Expectation => ({
  kind: "instance",
  owner: ofData(data),
  valid: namesOf(data.flatMap(({ viewModel }) => viewModel.instances)),
});

export function properties(data: readonly Data[], type: PropertyModel["type"]): Expectation {
  return {
    ...typed(
      "property",
      ofData(data),
      data.flatMap(({ viewModel }) => viewModel.paths),
      [type],
    ),
    whyUnchecked: (name) =>
      name.includes("/") && data.some(({ viewModel }) => viewModel.recursive)
        ? "The paths through a view model that holds itself have no end."
        : undefined,
  };
}

/** The values of the enum properties at these paths. */
export function enumValues(
  data: readonly Data[],
  paths: readonly string[] | undefined,
): Expectation {
  if (!paths) throw new Unknown("Its property is chosen at run time.");
  const held = data.flatMap(({ file, viewModel }) =>
    viewModel.paths
      .filter(({ name, type }) => type === "enum" && paths.includes(name))
      .map((property) => {
        const found = file.enums.find(({ id }) => id === property.enum?.id);
        if (!found) throw new Unknown("The file does not list the values of Rive's own enums.");
        return found;
      }),
  );
  const enums = nonEmpty(held, "Its property is not in the view model.");
  return {
    kind: "value",
    owner: `The enum ${either(namesOf(enums).map(quote))} of ${filesOf(data)}`,
    valid: namesOf(enums.flatMap(({ values }) => values)),
  };
}
