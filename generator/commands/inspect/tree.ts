// An inspection as text for people.
import { quote } from "../../base/problems.js";
import { shortest } from "../../model/branches.js";
import type {
  InspectedArtboard,
  InspectedFile,
  InspectedInput,
  InspectedViewModel,
} from "./types.js";

type Node = readonly [label: string, children?: readonly Node[]];

const WIDTH = 72;

/** Quotes a name whose ends would be hard to see, or that would break the line. */
function show(name: string): string {
  return /^$|^\s|\s$|[",]|[\p{C}\u2028\u2029]/u.test(name) ? JSON.stringify(name) : name;
}

const showValue = (value: number | boolean | string) =>
  typeof value === "string" ? quote(value) : typeof value === "number" ? shortest(value) : value;

const group = (label: string, children: readonly Node[]): Node[] =>
  children.length > 0 ? [[label, children]] : [];

/** Short items, several to a line. */
function list(label: string, items: readonly string[]): Node[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last === undefined || last.length + item.length > WIDTH) lines.push(item);
    else lines[lines.length - 1] = `${last}, ${item}`;
  }
  if (lines.length === 1) return [[`${label}: ${lines[0]}`]];
  return group(
    label,
    lines.map((line) => [line]),
  );
}

const names = (label: string, items: readonly { name: string }[]) =>
  list(
    label,
    items.map(({ name }) => show(name)),
  );

function inputNode({ name, type, default: initial, values = [] }: InspectedInput): Node {
  const label = `${show(name)}: ${type}${initial === undefined ? "" : ` = ${showValue(initial)}`}`;
  return [label, values.map((each) => [`${each.value} ${each.name}`])];
}

function artboardNode(artboard: InspectedArtboard): Node {
  const { name, width, height, viewModel, nestedInputs, nestedTextRuns } = artboard;
  const byPath = <Item extends { path: string; name: string }>(item: Item) => ({
    ...item,
    name: `${item.path}/${item.name}`,
  });
  const machines = artboard.stateMachines.map(({ name, inputs, states }): Node => [
    `state machine ${show(name)}${name === artboard.defaultStateMachine ? " (default)" : ""}`,
    [...group("inputs", inputs.map(inputNode)), ...names("states", states)],
  ]);
  const runs = [...artboard.textRuns, ...nestedTextRuns.map(byPath)].map(({ name, text }): Node => [
    `${show(name)} = ${quote(text)}`,
  ]);
  const events = artboard.events.map(({ name, type, url, properties }): Node => [
    `${show(name)}: ${type}${url === undefined ? "" : ` ${quote(url)}`}`,
    properties.map((each) => [`${show(each.name)}: ${each.type} = ${showValue(each.default)}`]),
  ]);
  const bound = viewModel === undefined ? "" : `, view model ${show(viewModel)}`;
  return [
    `artboard ${show(name)} (${width} × ${height}${bound})`,
    [
      ...machines,
      ...names("animations", artboard.animations),
      ...group("nested inputs", nestedInputs.map(byPath).map(inputNode)),
      ...group("text runs", runs),
      ...group("events", events),
    ],
  ];
}

function viewModelNode({ name, global, instances, properties }: InspectedViewModel): Node {
  const children = properties.map((property): Node => {
    const held = property.enum ?? property.viewModel;
    const type = property.type === "enum" && held === undefined ? "system enum" : property.type;
    return [`${show(property.name)}: ${type}${held === undefined ? "" : ` ${show(held)}`}`];
  });
  return [
    `view model ${show(name)}${global ? " (global)" : ""}`,
    [...group("properties", children), ...list("instances", instances.map(show))],
  ];
}

function draw(nodes: readonly Node[], indent: string): string[] {
  return nodes.flatMap(([label, children = []], at) => {
    const last = at === nodes.length - 1;
    return [
      `${indent}${last ? "└─" : "├─"} ${label}`,
      ...draw(children, `${indent}${last ? "  " : "│ "} `),
    ];
  });
}

export function drawTree(inspected: InspectedFile): string {
  const { file, format, pack, artboards, viewModels, enums, assets } = inspected;
  const nodes = [
    ...artboards.map(artboardNode),
    ...viewModels.map(viewModelNode),
    ...enums.flatMap(({ name, values }): Node[] =>
      values.length > 0 ? list(`enum ${show(name)}`, values.map(show)) : [[`enum ${show(name)}`]],
    ),
    ...group(
      "assets",
      assets.map(({ name, kind, location }) => [`${show(name)}: ${kind}, ${location}`]),
    ),
  ];
  const title = `${file} (${pack ? "icon pack, " : ""}Rive format ${format.major}.${format.minor})`;
  return [title, ...draw(nodes.length > 0 ? nodes : [["nothing"]], "")].join("\n");
}
