import type { Cursor } from "./cursor.js";
import type { Artboard, EventProperty, NestedArtboard, RiveEvent } from "./document.js";
import { Key, Type } from "./keys.js";

const URL_TARGETS = ["_blank", "_parent", "_self", "_top"];

type NestedMachine = NestedArtboard["machines"][number];

/** Reads what one artboard draws and exposes. Children name their parent by its index. */
export class ComponentReader {
  readonly artboard: Artboard;
  /** Where the cursor's count stood at the artboard, which has the index 0. */
  readonly #first: number;
  #index = 0;
  readonly #events = new Map<number, RiveEvent>();
  readonly #nested = new Map<number, NestedArtboard>();
  readonly #machines = new Map<number, NestedMachine>();
  /** A child can come before its parent, so they are joined at the end. */
  readonly #links: (() => void)[] = [];

  constructor(object: Cursor) {
    this.#first = object.components;
    this.artboard = {
      name: object.string(Key.name),
      width: object.float(Key.width),
      height: object.float(Key.height),
      defaultStateMachine: object.index(Key.defaultStateMachineId),
      viewModel: object.index(Key.artboardViewModelId),
      animations: [],
      stateMachines: [],
      events: [],
      textRuns: [],
      nested: [],
      groups: [],
      drawsText: false,
      hasLayouts: false,
    };
  }

  /** Takes the next component, and says whether anything of it was kept. */
  read(object: Cursor): boolean {
    this.#index = object.components - this.#first;
    switch (object.type) {
      case Type.Node:
        return object.has(Key.name) && this.artboard.groups.push(object.string(Key.name)) > 0;
      case Type.Text:
      case Type.TextInput:
        this.artboard.drawsText = true;
        return false;
      case Type.LayoutComponent:
        this.artboard.hasLayouts = true;
        return false;
      case Type.TextRun: {
        const name = object.string(Key.name);
        if (name !== "") this.artboard.textRuns.push({ name, text: object.string(Key.text) });
        return name !== "";
      }
      case Type.Event:
        return this.#addEvent(object, { type: "general" });
      case Type.AudioEvent:
        return this.#addEvent(object, { type: "audio" });
      case Type.OpenUrlEvent:
        return this.#addEvent(object, {
          type: "openUrl",
          url: object.string(Key.url),
          target: URL_TARGETS[object.uint(Key.urlTarget)] ?? "_blank",
        });
      case Type.CustomNumber:
        return this.#addProperty(object, "number", object.float(Key.customNumber));
      case Type.CustomBoolean:
        return this.#addProperty(object, "boolean", object.uint(Key.customBoolean) === 1);
      case Type.CustomString:
        return this.#addProperty(object, "string", object.string(Key.customString));
      case Type.NestedArtboard:
      case Type.NestedArtboardLeaf:
      case Type.NestedArtboardLayout: {
        const artboard = object.index(Key.nestedArtboardId);
        const nested = { name: object.string(Key.name), artboard, machines: [] };
        this.artboard.nested.push(nested);
        this.#nested.set(this.#index, nested);
        return true;
      }
      case Type.NestedStateMachine: {
        const machine = { machine: object.index(Key.nestedAnimationId), inputs: [] };
        this.#machines.set(this.#index, machine);
        return this.#link(object, this.#nested, (nested) => nested.machines.push(machine));
      }
      case Type.NestedBool:
        return this.#expose(object, object.uint(Key.nestedBool) === 1);
      case Type.NestedNumber:
        return this.#expose(object, object.float(Key.nestedNumber));
      case Type.NestedTrigger:
        return this.#expose(object, undefined);
      default:
        return false;
    }
  }

  finish(): void {
    for (const link of this.#links) link();
  }

  #addEvent(object: Cursor, details: Pick<RiveEvent, "type" | "url" | "target">): true {
    const event = { name: object.string(Key.name), ...details, properties: [] };
    this.artboard.events.push(event);
    this.#events.set(this.#index, event);
    return true;
  }

  #addProperty(object: Cursor, type: EventProperty["type"], value: EventProperty["default"]) {
    const property = { name: object.string(Key.name), type, default: value };
    // Runtimes leave unnamed properties out of an event.
    if (property.name === "") return false;
    return this.#link(object, this.#events, (event) => event.properties.push(property));
  }

  #expose(object: Cursor, value: number | boolean | undefined): true {
    const input = { index: object.index(Key.nestedInputId), value };
    return this.#link(object, this.#machines, (machine) => machine.inputs.push(input));
  }

  #link<Parent>(object: Cursor, parents: Map<number, Parent>, add: (parent: Parent) => void): true {
    const index = object.uint(Key.parentId);
    this.#links.push(() => {
      const parent = parents.get(index);
      if (parent) add(parent);
    });
    return true;
  }
}
