// Works out what a value in the app's code is: a Rive instance, a machine's inputs, a view model.
// Each answer lists all that it can be, and is `undefined` if it can be something unknown.
import { ts } from "ts-morph";
import type { ArtboardModel, MachineModel, Model, ViewModelModel } from "../../model/types.js";
import type { Flow } from "../usage/flow.js";
import type { Origin, Origins } from "../usage/origins.js";
import { accessOf, isEquality, returnsOf, unwrap } from "../usage/syntax.js";

export interface Board {
  readonly file: Model;
  readonly artboard: ArtboardModel;
}

export interface Machine extends Board {
  readonly machine: MachineModel;
}

export interface Data {
  readonly file: Model;
  readonly viewModel: ViewModelModel;
}

/** Joins the answers for each origin. A value that is missing, such as `null` before load, is passed over. */
function union<Item>(
  origins: readonly Origin[],
  answer: (node: ts.Node, path: string) => readonly Item[] | undefined,
): Item[] | undefined {
  const answers = origins.flatMap(({ node, path }) => (node ? [answer(node, path.join("."))] : []));
  const all = answers.flatMap((each) => each ?? []);
  return all.length > 0 && answers.every(Boolean) ? all : undefined;
}

/** The `"level"` of `find((input) => input.name === "level")`. */
export function soughtName({ arguments: [test] }: ts.CallExpression): ts.Node | undefined {
  const [result, more] = test ? returnsOf(test).map(unwrap) : [];
  if (!result || more || !isEquality(result)) return undefined;
  const isName = (node: ts.Node) => accessOf(unwrap(node))?.name === "name";
  return isName(result.left) ? result.right : isName(result.right) ? result.left : undefined;
}

export class Subjects {
  readonly #flow: Flow;
  readonly #origins: Origins;
  readonly #findFile: (origin: Origin) => Model | undefined;
  /** The calls that made an instance which the app later gives another file or artboard. */
  readonly #reloaded = new Set<ts.Node | undefined>();
  #bindsByHand = false;

  constructor(flow: Flow, origins: Origins, findFile: (origin: Origin) => Model | undefined) {
    this.#flow = flow;
    this.#origins = origins;
    this.#findFile = findFile;
  }

  /** Takes note of a call that changes what an instance plays. Call it for each before asking anything. */
  notice(call: ts.CallExpression): void {
    const name = this.#flow.calleeName(call.expression);
    if (name === "bindViewModelInstance" || name === "useViewModelInstance")
      this.#bindsByHand = true;
    if (!/^(load|reset)$/.test(name) || call.arguments.length === 0) return;
    for (const { node } of this.#origins.of(accessOf(call.expression)?.object))
      this.#reloaded.add(node);
  }

  nameOf(call: ts.Node): string {
    return ts.isCallExpression(call) || ts.isNewExpression(call)
      ? this.#flow.calleeName(call.expression)
      : "";
  }

  /** The strings that a value can be, if it can be nothing else. */
  strings(node: ts.Node | undefined, ...path: string[]): string[] | undefined {
    return union(this.#origins.of(node, ...path), (each, rest) =>
      ts.isStringLiteralLike(each) && rest === "" ? [each.text] : undefined,
    );
  }

  /** The files that Rive's options name. */
  files(options: ts.Node | undefined): Model[] | undefined {
    const named = [...this.#origins.of(options, "src"), ...this.#origins.of(options, "riveFile")];
    return union(named, (node, path) => {
      if (/^(use)?RiveFile$/.test(this.nameOf(node))) return this.files(firstArgument(node));
      const file = this.#findFile({ node, path: path ? path.split(".") : [] });
      return file && [file];
    });
  }

  /** The artboards that Rive's options choose. */
  boards(options: ts.Node | undefined): Board[] | undefined {
    const origins = this.#origins.of(options, "artboard");
    const isAny = origins.some(
      ({ node, path }) => node && !(ts.isStringLiteralLike(node) && path.length === 0),
    );
    const names = origins.map(({ node }) =>
      node && ts.isStringLiteralLike(node) ? node.text : "",
    );
    const boards = this.files(options)?.flatMap((file) =>
      file.artboards
        .filter(({ name }, at) => isAny || names.includes(name) || (at === 0 && names.includes("")))
        .map((artboard) => ({ file, artboard })),
    );
    return boards?.length ? boards : undefined;
  }

  isInstance(node: ts.Node | undefined): boolean {
    return this.#origins
      .of(node)
      .some(({ node, path }) => node && this.#makesInstance(node, path.join(".")));
  }

  #makesInstance(node: ts.Node, path: string): boolean {
    const name = this.nameOf(node);
    return (name === "Rive" && path === "") || (name === "useRive" && path === "rive");
  }

  #boardsOf(node: ts.Node, path: string): Board[] | undefined {
    const isPlain = this.#makesInstance(node, path) && !this.#reloaded.has(node);
    return isPlain ? this.boards(firstArgument(node)) : undefined;
  }

  /** What a Rive instance plays. */
  instance(node: ts.Node | undefined): Board[] | undefined {
    return union(this.#origins.of(node), (each, path) => this.#boardsOf(each, path));
  }

  machines(instance: ts.Node | undefined, name: ts.Node | undefined): Machine[] | undefined {
    const names = this.strings(name);
    const machines = this.instance(instance)?.flatMap((board) =>
      board.artboard.stateMachines
        .filter((machine) => names?.includes(machine.name) ?? true)
        .map((machine) => ({ ...board, machine })),
    );
    return machines?.length ? machines : undefined;
  }

  /** The machines of which a value is the list of inputs. */
  inputList(node: ts.Node | undefined): Machine[] | undefined {
    return union(this.#origins.of(node), (each, path) => {
      if (ts.isArrayLiteralExpression(each) && each.elements.length === 0) return [];
      if (this.nameOf(each) !== "stateMachineInputs" || path !== "") return undefined;
      return this.machines(receiverOf(each), firstArgument(each));
    });
  }

  /** The machines in which a value is an input, with what names it. */
  input(node: ts.Node): { machines: Machine[]; name: ts.Node } | undefined {
    const [{ node: call, path } = { node: undefined, path: [] }, other] = this.#origins
      .of(node)
      .filter((each) => each.node);
    if (!call || other || path.length > 0 || !ts.isCallExpression(call)) return undefined;
    const [instance, machine, input] = call.arguments;
    const [machines, name] =
      this.nameOf(call) === "useStateMachineInput"
        ? [this.machines(instance, machine), input]
        : [this.nameOf(call) === "find" && this.inputList(receiverOf(call)), soughtName(call)];
    return machines && name ? { machines, name } : undefined;
  }

  /** The view models that a value is, or is an instance of. */
  data(node: ts.Node | undefined, depth = 0): Data[] | undefined {
    if (depth > 8) return undefined;
    return union(this.#origins.of(node), (each, path) => {
      const [, owner] = /^(?:(.*)\.)?viewModelInstance$/.exec(path) ?? [];
      if (path.endsWith("viewModelInstance")) {
        return viewModelsOf(this.#boardsOf(each, owner ?? ""), this.#bindsByHand ? "any" : "own");
      }
      return path === "" && ts.isCallExpression(each) ? this.#dataFrom(each, depth + 1) : undefined;
    });
  }

  #dataFrom(call: ts.CallExpression, depth: number): Data[] | undefined {
    const [first, second] = call.arguments;
    switch (this.nameOf(call)) {
      case "viewModelByName":
        return viewModelsOf(this.instance(receiverOf(call)), this.strings(first) ?? "any");
      case "defaultViewModel":
        return viewModelsOf(this.instance(receiverOf(call)), "own");
      case "useViewModel": {
        const isNamed = this.#origins.of(second, "name").some(({ node }) => node);
        return viewModelsOf(
          this.instance(first),
          isNamed ? (this.strings(second, "name") ?? "any") : "own",
        );
      }
      case "useViewModelInstance":
        return this.data(first, depth);
      case "instance":
      case "defaultInstance":
      case "instanceByName":
      case "instanceByIndex":
        return this.data(receiverOf(call), depth);
      case "viewModel":
        return nested(this.data(receiverOf(call), depth), this.strings(first));
      default:
        return undefined;
    }
  }
}

export const receiverOf = (call: ts.Node): ts.Node | undefined =>
  ts.isCallExpression(call) ? accessOf(unwrap(call.expression))?.object : undefined;

const firstArgument = (call: ts.Node): ts.Node | undefined =>
  ts.isCallExpression(call) || ts.isNewExpression(call) ? call.arguments?.[0] : undefined;

function viewModelsOf(
  boards: Board[] | undefined,
  which: "own" | "any" | string[],
): Data[] | undefined {
  const found = boards?.flatMap(({ file, artboard }) => {
    const names = which === "own" ? [artboard.viewModel?.name] : which;
    const fitting = file.viewModels.filter(({ name }) => names === "any" || names.includes(name));
    return fitting.map((viewModel) => ({ file, viewModel }));
  });
  return found?.length ? found : undefined;
}

function nested(owners: Data[] | undefined, paths: string[] | undefined): Data[] | undefined {
  const found = owners?.flatMap(({ file, viewModel }) => {
    const held = viewModel.paths
      .filter(({ name }) => paths?.includes(name))
      .map((each) => each.viewModel?.name);
    return file.viewModels
      .filter(({ name }) => held.includes(name))
      .map((each) => ({ file, viewModel: each }));
  });
  return found?.length ? found : undefined;
}
