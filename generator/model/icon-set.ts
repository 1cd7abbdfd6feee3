// A file with one artboard for each icon, described as a pack.
import { firstOf, groupBy, largest, uniqueBy } from "../base/lists.js";
import { quote } from "../base/problems.js";
import type { Artboard, RiveDocument } from "../read/riv/document.js";
import { movingTime } from "./morph.js";
import type { ArtboardModel, InputModel, Pack, ValueSet } from "./types.js";
import { buildValueSet, type Namer } from "./value-sets.js";

/** In milliseconds. An icon that is frozen, or drawn as a still, plays for at most this long. */
const LONGEST_CHANGE = 3000;

/** The artboards that are icons, and why each of the others is not. */
function sortArtboards({ artboards }: RiveDocument): Map<Artboard, string | undefined> {
  const childrenOf = (artboard: Artboard) =>
    new Set(artboard.nested.flatMap((each) => artboards[each.artboard] ?? []));
  function isOverview(artboard: Artboard): boolean {
    const { size } = childrenOf(artboard);
    const hasInputs = artboard.stateMachines.some(({ inputs }) => inputs.length > 0);
    return size >= 4 || (size >= 2 && size * 2 >= artboards.length - 1 && !hasInputs);
  }
  const overviews = new Set(artboards.filter(isOverview));
  const parts = new Set(
    artboards.flatMap((artboard) => (overviews.has(artboard) ? [] : [...childrenOf(artboard)])),
  );
  const listed = new Set([...overviews].flatMap((overview) => [...childrenOf(overview)]));
  function whyNot(artboard: Artboard): string | undefined {
    if (overviews.has(artboard)) return "it lays out other artboards";
    if (parts.has(artboard) && !listed.has(artboard)) return "it is a part of an icon";
    return artboard.name === "" ? "it has no name" : undefined;
  }
  return new Map(
    uniqueBy(artboards, ({ name }) => name).map((artboard) => [artboard, whyNot(artboard)]),
  );
}

/** A set's icons bring their own colours, so each style has one value, which changes nothing. */
function fixedStyle(id: string, name: string): ValueSet {
  const member = {
    id: name,
    value: 0,
    label: name,
    description: undefined,
    animation: undefined,
    color: undefined,
  };
  return { id, input: id, origin: "file", min: 0, max: 0, members: [member] };
}

const machineOf = ({ stateMachines, defaultStateMachine }: ArtboardModel) =>
  stateMachines.find(({ name }) => name === defaultStateMachine?.name);

/** The inputs that most of the icons have, under one name and of one type. */
function sharedInputs(icons: readonly ArtboardModel[]): InputModel[] {
  const all = icons.flatMap((icon) => machineOf(icon)?.inputs ?? []);
  const groups = [...groupBy(all, ({ name, type }) => `${type} ${name}`).values()];
  return groups.flatMap(([first, ...others]) =>
    first && (others.length + 1) * 2 > icons.length ? first : [],
  );
}

/** Gives nothing for a file that is no icon set. */
export function buildIconSet(
  document: RiveDocument,
  models: readonly ArtboardModel[],
  namer: Namer,
): Pack | undefined {
  const sorted = [...sortArtboards(document)];
  const boards = sorted.flatMap(([artboard, whyNot]) => (whyNot ? [] : artboard));
  const sizes = new Set(boards.map(({ width, height }) => `${width} ${height}`));
  const icons = boards.flatMap(({ name }) => models.find((model) => model.name === name) ?? []);
  const [first] = icons;
  if (!first || icons.length < (sizes.size === 1 ? 2 : 3)) return undefined;

  const leftOut = sorted.flatMap(([{ name }, whyNot]) =>
    whyNot ? `${quote(name)} (${whyNot})` : [],
  );
  if (leftOut.length > 0) {
    const cause = `These artboards are not treated as icons: ${firstOf(leftOut, 8)}.`;
    namer.note({ file: namer.rivFile, cause, mend: "To play one of them, use createPlayer." });
  }
  const values = new Map(icons.map(({ name }, at) => [at + 1, { name, colors: [] }]));
  // Without what they share, names such as `Avatar 1` would say nothing. Those stay whole.
  const whole = Array.from(values, ([value, { name }]) => ({ value, name, line: 0 }));
  const featured = new Map([["artboard", whole]]);
  const icon = buildValueSet(
    { id: "Icon", input: "artboard", origin: "file", values },
    { ...namer, featured },
  );
  const states = boards.flatMap(({ stateMachines }) =>
    stateMachines.flatMap(({ layers }) => layers.flatMap((layer) => layer.states)),
  );
  const style = Math.min(LONGEST_CHANGE, Math.ceil(largest(states.map(movingTime))));
  return {
    artboard: first.name,
    stateMachine: machineOf(first)?.name ?? "",
    artboards: icons.map((each, at) => ({
      value: at + 1,
      artboard: each.name,
      stateMachine: machineOf(each)?.name,
    })),
    inputs: [],
    icon,
    color: fixedStyle("ColorStyle", "Own"),
    background: fixedStyle("BackgroundStyle", "None"),
    hover: fixedStyle("HoverStyle", "Off"),
    hasHover: false,
    extraInputs: sharedInputs(icons),
    triggeredInputs: [],
    timing: { deaf: 0, close: 0, open: 0, style, overruns: 0 },
    openings: [],
  };
}
