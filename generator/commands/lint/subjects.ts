// Works out what a value in the app's code is: a Rive instance, or a machine's inputs.
// Each answer lists all that it can be. If it can be something unknown, `Unknown` is thrown.
import { ts } from "ts-morph";
import type { Flow } from "../../analysis/flow.js";
import type { Origins } from "../../analysis/origins.js";
import type { App } from "../../analysis/program.js";
import { argumentsOf, receiverOf } from "../../analysis/syntax.js";
import { ITEM } from "../../analysis/trail.js";
import type { ArtboardModel, MachineModel, Model } from "../../model/types.js";
import { calleeOf, playerAt, type Player } from "./players.js";
import type { RivFiles } from "./riv-files.js";
import { LOADS_FILE, Sources, type Reference } from "./sources.js";
import { asRiveCode, nonEmpty, union, Unknown } from "./unknown.js";

export interface Board {
  readonly file: Model;
  readonly artboard: ArtboardModel;
}

export interface Machine extends Board {
  readonly machine: MachineModel;
}

const NO_FILE = "The file is chosen at run time.";
export const NO_INSTANCE = "The Rive instance cannot be traced to its file.";

export class Subjects {
  readonly flow: Flow;
  readonly origins: Origins;
  readonly sources: Sources;
  /** Whether the app chooses a view model for an artboard anywhere. */
  bindsByHand = false;
  readonly #app: App;
  readonly #rivFiles: RivFiles;
  /** The calls that made an instance which the app later gives another file or artboard. */
  readonly #reloaded = new Set<ts.Node | undefined>();

  constructor(app: App, flow: Flow, origins: Origins, rivFiles: RivFiles) {
    this.flow = flow;
    this.origins = origins;
    this.sources = new Sources(flow, origins);
    this.#app = app;
    this.#rivFiles = rivFiles;
  }

  /** Takes note of a call that changes what an instance plays. Call it for each before asking anything. */
  notice(call: ts.CallExpression): void {
    const name = this.nameOf(call);
    if (name === "bindViewModelInstance" || name === "useViewModelInstance")
      this.bindsByHand = true;
    if (!/^(load|reset)$/.test(name) || call.arguments.length === 0) return;
    for (const { node } of this.origins.of(receiverOf(call))) this.#reloaded.add(node);
  }

  nameOf(call: ts.Node): string {
    return calleeOf(call, this.flow);
  }

  /** The strings that a value can be, if it can be nothing else. */
  strings(node: ts.Node | undefined, ...path: string[]): string[] | undefined {
    const origins = this.origins.of(node, ...path).filter((each) => each.node);
    const texts = origins.flatMap(({ text }) => text ?? []);
    return texts.length > 0 && texts.length === origins.length ? texts : undefined;
  }

  filesAt(reference: Reference | undefined): Model[] {
    const from = reference && this.#app.unitOf(reference.from)?.file.path;
    if (!reference || !from) throw new Unknown(NO_FILE);
    return this.#rivFiles.find(reference, from);
  }

  #filesOf(references: readonly (Reference | undefined)[]): Model[] {
    return nonEmpty([...new Set(references.flatMap((each) => this.filesAt(each)))], NO_FILE);
  }

  /** The files that a player's options name. */
  files(player: Player): Model[] {
    return this.#filesOf(this.sources.ofPlayer(player));
  }

  /** The artboards that a player's options choose. */
  boards(player: Player): Board[] {
    const origins = this.origins.of(player.options, player.sdk.artboard);
    const isAny = origins.some(
      ({ node, text, isTentative }) => node && (text === undefined || isTentative),
    );
    const names = origins.map(({ text = "" }) => text);
    const boards = this.files(player).flatMap((file) =>
      file.artboards
        .filter(({ name }, at) => isAny || names.includes(name) || (at === 0 && names.includes("")))
        .map((artboard) => ({ file, artboard })),
    );
    return nonEmpty(boards, "Its artboard is not in the file.");
  }

  /** What the instance at `path` of a node plays, if that is an instance. A loaded file counts as one. */
  boardsAt(node: ts.Node, path: string): Board[] | undefined {
    const name = this.nameOf(node);
    if (LOADS_FILE.test(name) && /^(riveFile)?$/.test(path)) {
      const files = this.#filesOf(this.sources.ofLoader(node));
      return files.flatMap((file) =>
        file.artboards.slice(0, 1).map((artboard) => ({ file, artboard })),
      );
    }
    const player = playerAt(node, this.flow);
    if (!player || path !== (name === "useRive" ? "rive" : "")) return undefined;
    if (this.#reloaded.has(node))
      throw new Unknown("The instance is later given another file or artboard, by load or reset.");
    return this.boards(player);
  }

  isInstance(node: ts.Node | undefined): boolean {
    return this.origins
      .of(node)
      .some(
        ({ node, path }) => node && /^(rive)?$/.test(path.join(".")) && playerAt(node, this.flow),
      );
  }

  /** What a Rive instance plays. */
  instance(node: ts.Node | undefined): Board[] {
    return union(this.origins, this.origins.of(node), NO_INSTANCE, (each, path) =>
      this.boardsAt(each, path),
    );
  }

  /** The machines of that name, or all if it is not known. */
  machines(boards: readonly Board[], name: ts.Node | undefined): Machine[] {
    const names = this.strings(name);
    const machines = boards.flatMap((board) =>
      board.artboard.stateMachines
        .filter((machine) => names?.includes(machine.name) ?? true)
        .map((machine) => ({ ...board, machine })),
    );
    return nonEmpty(machines, "Its state machine is not in the artboard.");
  }

  /** The machines of which a value is the list of inputs, or the name of one in that list. */
  inputList(node: ts.Node | undefined, below: "" | "name" = ""): Machine[] {
    const wanted = below && `${ITEM}.${below}`;
    return union(this.origins, this.origins.of(node), NO_INSTANCE, (each, path) => {
      if (ts.isArrayLiteralExpression(each) && each.elements.length === 0) return [];
      if (this.nameOf(each) !== "stateMachineInputs" || path !== wanted) return undefined;
      return this.machines(
        asRiveCode(() => this.instance(receiverOf(each))),
        argumentsOf(each)[0],
      );
    });
  }
}
