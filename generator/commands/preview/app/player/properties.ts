import type { PropertyModel } from "../../../../model/types.js";
import { loadFont, loadImage } from "../../../../../templates/web/file/media.js";
import { button } from "../controls.js";
import type { PlayerData } from "../data.js";
import { counted, fill, h, shown, type Child } from "../dom.js";
import type { Instance, LivePlayer } from "./live.js";
import type { Log } from "./log.js";
import * as rows from "./rows.js";

export interface Scope {
  readonly data: PlayerData;
  readonly player: LivePlayer;
  readonly log: Log;
}

/** The controls of an instance. @param prefix The path that leads to it, for the log. */
export function propertyRows(instance: Instance, scope: Scope, prefix = ""): Child {
  const model = scope.data.viewModels.find(({ name }) => name === instance.viewModel);
  return model?.properties.map((property) =>
    rows.guarded(property.name, () => propertyRow(instance, property, scope, prefix)),
  );
}

function propertyRow(
  instance: Instance,
  property: PropertyModel,
  scope: Scope,
  prefix: string,
): HTMLElement {
  const { name, type } = property;
  const { enums, artboards } = scope.data;
  const inner = `${prefix}${name}/`;
  switch (type) {
    case "number":
      return rows.numberRow(instance, name);
    case "string":
      return rows.textRow(instance, name, type);
    case "boolean":
      return rows.booleanRow(instance, name);
    case "color":
      return rows.colorRow(instance, name);
    case "enum": {
      // No runtime lists the values of a system enum.
      const choices = enums.find(({ id }) => id === property.enum?.id)?.values;
      return choices
        ? rows.choiceRow(instance, name, type, choices)
        : rows.row(name, type, h("output", {}, "Rive lists no values"));
    }
    case "artboard":
      return rows.choiceRow(instance, name, type, artboards);
    case "trigger":
      instance.on(name, () => scope.log.add("trigger", prefix + shown(name)));
      return rows.triggerRow(instance, name);
    case "image":
      return rows.assetRow(instance, name, type, loadImage);
    case "font":
      return rows.assetRow(instance, name, type, loadFont);
    case "viewModel":
      return branch(shown(name), () => {
        const held = instance.get(name) as Instance | undefined;
        return held ? propertyRows(held, scope, inner) : h("p", { class: "hint" }, "Not set.");
      });
    case "list":
      return branch(shown(name), () => listRows(instance, name, scope, inner));
    default:
      return rows.row(name, type, h("output", {}, "Set by Rive"));
  }
}

/** Its contents are made when it is first opened, since view models can refer to themselves. */
function branch(title: Child, contents: () => Child): HTMLElement {
  const body = h("div", { class: "stack" });
  const details = h("details", { class: "branch" }, h("summary", {}, title), body);
  details.addEventListener("toggle", () => fill(body, contents()), { once: true });
  return details;
}

function listRows(owner: Instance, name: string, scope: Scope, prefix: string): Child {
  const read = () => owner.get(name) as readonly Instance[];
  const items = h("div", { class: "stack" });
  const length = h("output", { class: "hint" });
  /** An item keeps its controls while the list changes around it. */
  const branches = new Map<Instance, HTMLElement>();
  /** A list has no type of its own, so a new item is of the kind last seen in it. */
  let kind: string | undefined;
  const add = button("Add", () => {
    if (kind !== undefined) owner.set(name, [...read(), scope.player.createInstance(kind)]);
  });
  const remove = button("Remove the last", () => owner.set(name, read().slice(0, -1)));

  function branchOf(item: Instance, index: number): HTMLElement {
    const element = branches.get(item) ?? branch("", () => propertyRows(item, scope, prefix));
    branches.set(item, element);
    element.firstElementChild?.replaceChildren(`${index}: ${shown(item.viewModel)}`);
    return element;
  }
  function sync(): void {
    const list = read();
    kind = list.at(-1)?.viewModel ?? kind;
    add.hidden = kind === undefined;
    length.textContent = counted(list.length, "item");
    fill(items, list.map(branchOf));
  }
  owner.on(name, sync);
  sync();
  return [items, h("div", { class: "row" }, add, remove, length)];
}
