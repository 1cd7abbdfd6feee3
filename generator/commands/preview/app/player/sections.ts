// The controls of the artboard that is playing.
import type { ArtboardModel, InputModel, Located } from "../../../../model/types.js";
import { section } from "../controls.js";
import { h, shown, type Child } from "../dom.js";
import type { Instance, Values } from "./live.js";
import { propertyRows, type Scope } from "./properties.js";
import * as rows from "./rows.js";
import { pathOf } from "./schema.js";

function inputRow(values: Values, input: InputModel, { data }: Scope): HTMLElement {
  const name = pathOf(input);
  if (input.type === "trigger") return rows.triggerRow(values, name);
  if (input.type === "boolean") return rows.booleanRow(values, name);
  const members = data.valueSets.find(({ id }) => id === input.valueSet)?.members;
  return members ? rows.namedNumberRow(values, name, members) : rows.numberRow(values, name);
}

export function sceneSections(
  { stateMachines, nestedInputs, textRuns }: ArtboardModel,
  machine: string | null | undefined,
  scope: Scope,
): Child {
  const { inputs, text, data, globals = {} } = scope.player;
  const own = stateMachines.find(({ name }) => name === machine)?.inputs ?? [];
  const listed = <Item extends Located>(
    items: readonly Item[],
    make: (item: Item) => HTMLElement,
  ) => items.map((item) => rows.guarded(pathOf(item), () => make(item)));
  const instanceSection = (title: string, instance: Instance) =>
    section(`${title} ${shown(instance.viewModel)}`, true, propertyRows(instance, scope));
  const inputRows =
    inputs && listed([...own, ...nestedInputs], (it) => inputRow(inputs, it, scope));
  const textRows = text && listed(textRuns, (run) => rows.textRow(text, pathOf(run), "text run"));
  const sections = [
    inputRows && section("Inputs", true, inputRows),
    textRows && section("Text runs", true, textRows),
    data && instanceSection("View model", data),
    ...Object.values(globals).map((instance) => instanceSection("Global view model", instance)),
  ];
  const nothing = h("p", { class: "hint" }, "There are no inputs, text runs or properties here.");
  return sections.some(Boolean) ? sections : nothing;
}
