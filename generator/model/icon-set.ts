// A file with one artboard for each icon, described as a pack.
import { firstOf, groupBy, largest, uniqueBy } from "../base/lists.js";
import { quote } from "../base/problems.js";
import type { Artboard, RiveDocument } from "../read/riv/document.js";
import { looseKey } from "./identifiers.js";
import { movingTime } from "./morph.js";
import type { Namer } from "./namer.js";
import type { ArtboardModel, InputModel, Pack, ValueSet } from "./types.js";
import { buildValueSet } from "./value-sets.js";

/** In milliseconds. An icon that is frozen, or drawn as a still, plays for at most this long. */
const LONGEST_CHANGE = 3000;

/** The names that Rive's editor gives to a new artboard. */
const UNNAMED = /^(New )?Artboard( \d+)?$/;

/** The artboards that can be icons, and why each of the others cannot. */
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

/** How many times the larger of two numbers holds the smaller. */
const factor = (one: number, other: number) => Math.max(one / other, other / one);

/** Why an artboard does not belong with the rest, if most of those are alike. */
function whyStray(artboard: Artboard, all: readonly Artboard[]): string | undefined {
  const isMost = (some: readonly Artboard[]) => some.length * 3 >= all.length * 2;
  if (UNNAMED.test(artboard.name) && isMost(all.filter(({ name }) => !UNNAMED.test(name))))
    return "it still has the editor's default name";
  const dwarfed = all.filter(({ width, height }) => {
    const shape = factor(artboard.width / artboard.height, width / height);
    const size = Math.max(artboard.width / width, artboard.height / height);
    // A switch or a battery may well be twice as wide as the other icons.
    return size > 1 && (shape > 2 || (shape > 1.2 && size > 2));
  });
  return isMost(dwarfed) ? "it is larger than the icons, and has another shape" : undefined;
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
  const sorted = sortArtboards(document);
  const candidates = [...sorted].flatMap(([artboard, whyNot]) => (whyNot ? [] : artboard));
  const sizes = new Set(candidates.map(({ width, height }) => `${width} ${height}`));
  if (candidates.length < (sizes.size === 1 ? 2 : 3)) return undefined;

  // Whoever renames an artboard wants it as an icon.
  const renamed = Object.keys({ ...namer.renames.Icon, ...namer.renames.artboard }).map(looseKey);
  candidates.forEach((artboard, at) => {
    if (!renamed.includes(looseKey(artboard.name)) && !renamed.includes(String(at + 1)))
      sorted.set(artboard, whyStray(artboard, candidates));
  });
  const boards = candidates.filter((artboard) => !sorted.get(artboard));
  // A stray artboard keeps its number, so that leaving it out renumbers no icon.
  const icons = boards.flatMap((artboard) => {
    const model = models.find(({ name }) => name === artboard.name);
    return model ? { ...model, value: candidates.indexOf(artboard) + 1 } : [];
  });
  const [first] = icons;
  if (!first) return undefined;

  const leftOut = [...sorted].flatMap(([{ name }, whyNot]) =>
    whyNot ? `${quote(name)} (${whyNot})` : [],
  );
  if (leftOut.length > 0) {
    const cause = `These artboards are not treated as icons: ${firstOf(leftOut, 8)}.`;
    namer.note({ file: namer.rivFile, cause, mend: "To play one of them, use createPlayer." });
  }
  const values = new Map(icons.map(({ name, value }) => [value, { name, colors: [] }]));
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
    artboards: icons.map((each) => ({
      value: each.value,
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
