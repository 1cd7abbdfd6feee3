import { uniqueBy } from "../base/lists.js";
import type { Artboard, Input, RiveDocument, RiveEvent } from "../read/riv/document.js";
import { shortest } from "./branches.js";
import { identify, nameList, pascalCase } from "./identifiers.js";
import { isPathStep, joinPath, type PathBudget } from "./path-budget.js";
import { entryTestsOf } from "./entry-tests.js";
import type { ArtboardModel, EventModel, InputModel, Named, TextRunModel } from "./types.js";

export interface ArtboardSurroundings {
  readonly document: RiveDocument;
  readonly viewModels: readonly Named[];
  readonly budget: PathBudget;
  /** The id of the value set that names an input's values. */
  valueSetOf(input: Input): string | undefined;
}

const byName = ({ name }: { name: string }) => name;

export function buildArtboards(surroundings: ArtboardSurroundings): ArtboardModel[] {
  const { document } = surroundings;
  countReferences(surroundings);
  // Of two view models with one name only the first is typed, and the second may differ from it.
  const viewModels = new Map(
    uniqueBy(document.viewModels, byName).map((each, at) => [each, surroundings.viewModels[at]]),
  );
  const toInput = (input: Input, path: string): Omit<InputModel, "id"> => ({
    name: input.name,
    path,
    type: input.type,
    default: input.type === "trigger" ? undefined : tidy(input.default),
    valueSet: surroundings.valueSetOf(input),
  });

  // `identify` makes copies, and `collectNested` must recognise the artboard that it began with.
  const named = uniqueBy(document.artboards, byName).map((artboard) => ({
    name: artboard.name,
    artboard,
  }));
  return identify(named).map(({ id, artboard }) => {
    const stateMachines = identify(uniqueBy(artboard.stateMachines, byName)).map((machine) => ({
      name: machine.name,
      id: machine.id,
      inputs: identify(
        uniqueBy(
          machine.inputs.flatMap((input, index) =>
            input ? { ...toInput(input, ""), entry: entryTestsOf(machine, index) } : [],
          ),
          byName,
        ),
      ),
      states: nameList(
        machine.layers.flatMap(({ states }) =>
          states.flatMap((state) => state.animation?.name ?? []),
        ),
      ),
    }));
    const chosen = artboard.stateMachines[artboard.defaultStateMachine]?.name;
    const machine = stateMachines.find(({ name }) => name === chosen) ?? stateMachines[0];
    const bound = document.viewModels[artboard.viewModel];
    const viewModel = bound && viewModels.get(bound);
    const { inputs, textRuns } = collectNested(artboard, surroundings);
    return {
      name: artboard.name,
      id,
      width: shortest(artboard.width),
      height: shortest(artboard.height),
      defaultStateMachine: machine && { name: machine.name, id: machine.id },
      viewModel: viewModel && { name: viewModel.name, id: viewModel.id },
      animations: nameList(artboard.animations.map(byName)),
      stateMachines,
      nestedInputs: identifyByPath(inputs.map(({ input, path }) => toInput(input, path))),
      textRuns: identifyByPath(textRuns),
      events: buildEvents(artboard.events),
    };
  });
}

/** A reference costs the file a byte or two, and the output a whole name. */
function countReferences({ document, budget }: ArtboardSurroundings): void {
  for (const { viewModel, stateMachines } of document.artboards) {
    budget.repeat(document.viewModels[viewModel]?.name);
    for (const { states } of stateMachines.flatMap(({ layers }) => layers)) {
      for (const { animation } of states) budget.repeat(animation?.name);
    }
  }
}

function tidy<Value>(value: Value): Value | number {
  return typeof value === "number" ? shortest(value) : value;
}

function identifyByPath<Item extends { name: string; path: string }>(items: Item[]) {
  const keyOf = ({ path, name }: Item) => (path === "" ? name : `${path}\0${name}`);
  return identify(uniqueBy(items, keyOf), keyOf);
}

/** Walks the nested artboards that a path can name. */
function collectNested(root: Artboard, { document, budget }: ArtboardSurroundings) {
  const inputs: { input: Input; path: string }[] = [];
  const textRuns: Omit<TextRunModel, "id">[] = [];

  function visit(artboard: Artboard, path: string, above: readonly Artboard[]): void {
    budget.spend(artboard.textRuns.length + artboard.nested.length, above.length);
    for (const { name, text } of artboard.textRuns) {
      budget.repeat(path, name, text);
      textRuns.push({ name, path, text });
    }
    for (const nested of uniqueBy(artboard.nested, byName)) {
      const child = document.artboards[nested.artboard];
      if (!child || child === artboard || above.includes(child) || !isPathStep(nested.name))
        continue;
      const childPath = joinPath(path, nested.name);
      for (const { machine, inputs: exposed } of nested.machines) {
        budget.spend(1 + exposed.length, above.length + 1);
        for (const { index, value } of exposed) {
          const input = child.stateMachines[machine]?.inputs[index];
          if (!input || input.name === "") continue;
          budget.repeat(childPath, input.name);
          inputs.push({ input: startingAt(input, value), path: childPath });
        }
      }
      visit(child, childPath, [...above, artboard]);
    }
  }

  visit(root, "", []);
  return { inputs, textRuns };
}

function startingAt(input: Input, value: number | boolean | undefined): Input {
  return typeof value === input.type ? ({ ...input, default: value } as Input) : input;
}

function buildEvents(events: readonly RiveEvent[]): EventModel[] {
  const models = events.map(({ name, type, url, target, properties }) => ({
    name,
    type,
    url,
    target,
    // A payload is filled in order, so the last property of a name wins.
    properties: identify([...new Map(properties.map((each) => [each.name, each])).values()]).map(
      (property) => ({ ...property, default: tidy(property.default) }),
    ),
  }));
  const shapeOf = ({ name, type, properties }: (typeof models)[number]) =>
    JSON.stringify([name, type, properties.map((each) => [each.name, each.type])]);
  return identify(uniqueBy(models, shapeOf), shapeOf, ({ name }) => pascalCase(name));
}
