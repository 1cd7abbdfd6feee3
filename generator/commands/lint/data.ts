// Works out which view models a value in the app's code can be, or be an instance of.
import { ts } from "ts-morph";
import { argumentsOf, receiverOf } from "../../analysis/syntax.js";
import type { Model, ViewModelModel } from "../../model/types.js";
import { isNative } from "./players.js";
import { NO_INSTANCE, type Board, type Subjects } from "./subjects.js";
import { asRiveCode, catchUnknown, nonEmpty, union, Unknown, Untraced } from "./unknown.js";

export interface Data {
  readonly file: Model;
  readonly viewModel: ViewModelModel;
}

const NO_DATA = "The view model cannot be traced to its file.";
const NO_SUCH_DATA = "Its view model is not in the file.";

export function dataOf(node: ts.Node | undefined, subjects: Subjects, depth = 0): Data[] {
  if (depth > 8) throw new Untraced(NO_DATA);
  return union(subjects.origins, subjects.origins.of(node), NO_DATA, (each, path) => {
    const bound = /^(?:(.*)\.)?viewModelInstance$/.exec(path);
    if (bound) {
      const boards = subjects.boardsAt(each, bound[1] ?? "");
      if (!boards) throw new Unknown(NO_INSTANCE);
      return boundTo(boards, subjects);
    }
    // React Native's `useViewModelInstance` gives `{ instance }`.
    const isResult = /^(instance)?$/.test(path) && ts.isCallExpression(each);
    return isResult ? fromCall(each, subjects, depth + 1) : undefined;
  });
}

/** The view models that can be bound to a player. */
export const boundTo = (boards: readonly Board[], subjects: Subjects): Data[] =>
  viewModelsOf(boards, subjects.bindsByHand ? "any" : "own");

function fromCall(call: ts.CallExpression, subjects: Subjects, depth: number): Data[] | undefined {
  const [first, second] = argumentsOf(call);
  const receiver = receiverOf(call);
  const boardsOf = (node: ts.Node | undefined) => asRiveCode(() => subjects.instance(node));
  const chosenBy = (key: string) =>
    subjects.origins.of(second, key).some(({ node }) => node)
      ? (subjects.strings(second, key) ?? "any")
      : undefined;
  switch (subjects.nameOf(call)) {
    case "viewModelByName":
      return viewModelsOf(boardsOf(receiver), subjects.strings(first) ?? "any");
    case "viewModelByIndex":
      return viewModelsOf(boardsOf(receiver), "any");
    case "defaultViewModel":
    case "defaultArtboardViewModel":
      return viewModelsOf(boardsOf(receiver), first ? "any" : "own");
    case "getViewModelInstance":
      return viewModelsOf(boardsOf(receiver), "any");
    case "useViewModel":
      return viewModelsOf(boardsOf(first), chosenBy("name") ?? "own");
    case "useViewModelInstance": {
      // React Native's also takes a file, or a view.
      const boards = isNative(call, subjects.flow) && catchUnknown(() => subjects.instance(first));
      if (!boards || boards instanceof Untraced) return dataOf(first, subjects, depth);
      if (boards instanceof Unknown) throw boards;
      const isOwn = !chosenBy("artboardName") && !subjects.isInstance(first);
      return viewModelsOf(boards, chosenBy("viewModelName") ?? (isOwn ? "own" : "any"));
    }
    case "viewModel":
      return nested(dataOf(receiver, subjects, depth), subjects.strings(first));
    default:
      return /^(create)?(default)?instance(ByName|ByIndex)?$/i.test(subjects.nameOf(call))
        ? dataOf(receiver, subjects, depth)
        : undefined;
  }
}

function viewModelsOf(boards: readonly Board[], which: "own" | "any" | string[]): Data[] {
  const found = boards.flatMap(({ file, artboard }) => {
    const names = which === "own" ? [artboard.viewModel?.name] : which;
    const fitting = file.viewModels.filter(({ name }) => names === "any" || names.includes(name));
    return fitting.map((viewModel) => ({ file, viewModel }));
  });
  return nonEmpty(found, which === "own" ? "Its artboard has no view model." : NO_SUCH_DATA);
}

function nested(owners: readonly Data[], paths: string[] | undefined): Data[] {
  const found = owners.flatMap(({ file, viewModel }) => {
    const held = viewModel.paths
      .filter(({ name }) => paths?.includes(name))
      .map((each) => each.viewModel?.name);
    return file.viewModels
      .filter(({ name }) => held.includes(name))
      .map((each) => ({ file, viewModel: each }));
  });
  return nonEmpty(found, paths ? NO_SUCH_DATA : NO_DATA);
}
