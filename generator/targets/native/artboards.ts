import { groupBy, uniqueBy } from "../../base/lists.js";
import { identify } from "../../model/identifiers.js";
import type { ArtboardModel, InputModel, Model } from "../../model/types.js";
import { distinctEvents, wishOf, type Names } from "./names.js";
import type { ScopeRules } from "./scope.js";
import { isWhole } from "./values.js";

/** A class for each artboard, and a subclass with the inputs of each of its state machines. */
export function artboardContext(model: Model, artboard: ArtboardModel, names: Names) {
  const { id, name, stateMachines, nestedInputs, textRuns, viewModel } = artboard;
  const type = names.type("artboard", id);
  const group = <Item>(kind: "nestedInputs" | "textRuns", items: (owner: string) => Item[]) => {
    const owner = names.type(kind, id);
    return { type: owner, items: items(owner) };
  };
  return {
    type,
    name,
    defaultMachine: artboard.defaultStateMachine,
    viewModel: viewModel && names.type("viewModel", viewModel.id),
    machines: stateMachines.map((machine) => {
      const owner = names.type("machine", id, machine.id);
      const items = inputContext(model, owner, machine.inputs, names);
      return { type: owner, name: machine.name, items };
    }),
    nestedInputs:
      nestedInputs.length > 0 &&
      group("nestedInputs", (owner) => inputContext(model, owner, nestedInputs, names)),
    textRuns:
      textRuns.length > 0 &&
      group("textRuns", (owner) => {
        const member = names.members(
          owner,
          textRuns.map(wishOf),
          setterRule(names, () => "text"),
        );
        return textRuns.map((run) => ({ ...run, id: member(run.id) }));
      }),
    events: artboard.events.length > 0 && eventContext(artboard, names),
  };
}

/** On the JVM, `isOn` and `on` clash when both have a setter of one type. */
function setterRule(
  { language }: Names,
  typeOf: (key: string) => string | undefined,
): ScopeRules["signature"] {
  if (!language.dropsIs) return undefined;
  return (name, key) => {
    const type = typeOf(key);
    const stem = name.replace(/^is(?=[^a-z])/, "").replace(/^[a-z]/, (c) => c.toUpperCase());
    return type === undefined ? name : `set${stem}(${type})`;
  };
}

function inputContext(model: Model, owner: string, inputs: readonly InputModel[], names: Names) {
  // The machine can hold a number that has no name, so an enum is read and set apart.
  const setters = inputs.flatMap(({ id, valueSet }) =>
    valueSet === undefined ? [] : { key: `set ${id}`, id: `Set${id}` },
  );
  const settable = inputs.filter(({ type, valueSet }) => type !== "trigger" && !valueSet);
  const types = new Map(settable.map(({ id, type }) => [id, type]));
  const rule = setterRule(names, (key) => types.get(key));
  const member = names.members(owner, [...inputs.map(wishOf), ...setters], rule);
  return inputs.map(({ id, name, path, type, valueSet }) => {
    const set = model.valueSets.find((each) => each.id === valueSet);
    return {
      id: member(id),
      name,
      path,
      kind: type,
      set: set && {
        type: names.type("set", set.id),
        whole: isWhole(set),
        setter: member(`set ${id}`),
      },
    };
  });
}

function eventContext(artboard: ArtboardModel, names: Names) {
  const namesakes = groupBy(artboard.events, ({ name }) => name);
  const events = distinctEvents(artboard).map(({ id, name }) => {
    const bearers = namesakes.get(name) ?? [];
    const type = names.type("event", artboard.id, id);
    const keyOf = (each: { name: string; type: string }) => `${each.name}\0${each.type}`;
    const all = bearers.flatMap(({ properties }) => properties);
    const properties = identify(uniqueBy(all, keyOf), keyOf, (each) => each.id);
    const opensUrl = bearers.some((each) => each.type === "openUrl");
    const wishes = properties.map((each) => ({
      key: each.id,
      id: opensUrl && each.id === "Url" ? "Url_" : each.id,
    }));
    const member = names.members(type, wishes);
    const fields = properties.map((each) => ({
      id: member(each.id),
      name: each.name,
      kind: each.type,
      type: names.language.primitives[each.type],
    }));
    return { id, name, type, opensUrl, fields, hasPayload: opensUrl || fields.length > 0 };
  });
  return { type: names.type("events", artboard.id), items: names.constants(events) };
}
