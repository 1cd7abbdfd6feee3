import { fnv1a } from "../base/fnv.js";
import { InputError, quote, type Problem } from "../base/problems.js";
import type { Source } from "../read/find/source.js";
import type { Naming, NamingQuery } from "../read/naming/types.js";
import { uniqueName } from "../read/riv/data.js";
import type { RiveDocument } from "../read/riv/document.js";
import { findTwins } from "../rewrite/twins.js";
import { buildArtboards } from "./artboards.js";
import { withChosenIcons, type IconList } from "./chosen-icons.js";
import { hasOwnViewModels, withConversion, withTwins } from "./converted.js";
import { buildIconSet } from "./icon-set.js";
import { identify, pascalCase } from "./identifiers.js";
import { nameInputs, numberInputs } from "./named-inputs.js";
import type { Namer, Renames } from "./namer.js";
import { buildPack, fileNamesOf, findIconMachine, withExtraInputs } from "./pack.js";
import { PathBudget } from "./path-budget.js";
import type { ArtboardModel, AssetModel, Model, Pack, Uses, ValueSet } from "./types.js";
import { buildEnums, buildViewModels } from "./view-models.js";

/** The name of a group by which this project's sample packs make themselves known. */
const SAMPLE_MARK = "omnifx-codegen sample";

export const isSample = ({ artboards }: RiveDocument): boolean =>
  artboards.some(({ groups }) => groups.includes(SAMPLE_MARK));

export interface ModelInput {
  readonly source: Source;
  readonly document: RiveDocument;
  readonly naming?: Naming | undefined;
  /** The names in `FEATURES.md`, by input. */
  readonly featured?: Naming["inputs"] | undefined;
  /** A "pack" must be an icon pack or an icon set. A "file" is any Rive file, and may be one. */
  readonly kind: "pack" | "file";
  /** Whether an input takes only the values that its machine singles out. */
  readonly narrowInputs?: boolean | undefined;
  readonly renames?: Renames | undefined;
  /** Whether the document is a converted copy, whose twins the generated code is to play. */
  readonly convertInputs?: boolean | undefined;
  /** The only icons to keep. */
  readonly icons?: IconList | undefined;
}

/** What to look for in the `NAMING.md` of a file. */
export function namingQuery(source: Source, document: RiveDocument): Omit<NamingQuery, "file"> {
  const inputs = [...new Set(numberInputs(document).map(({ input }) => input.name))];
  const only = inputs.length === 1 ? inputs[0] : undefined;
  const icons = findIconMachine(document);
  return {
    pack: source.name,
    inputs,
    defaultInput: icons ? "IconIndex" : only,
    fileNames: icons && fileNamesOf(icons),
  };
}

export function buildModel(input: ModelInput): {
  model: Model;
  warnings: Problem[];
  notices: Problem[];
} {
  const { source, document, naming, kind, renames = {} } = input;
  const file = source.riv.label;
  const warnings = [...(naming?.warnings ?? [])];
  const notices: Problem[] = [];
  const namer: Namer = {
    rivFile: file,
    namingFile: source.naming?.label ?? file,
    named: naming?.inputs ?? new Map(),
    hasNaming: naming !== undefined,
    skipped: naming?.skipped ?? [],
    featured: input.featured ?? new Map(),
    renames,
    warn: (problem) => void warnings.push(problem),
    note: (problem) => void notices.push(problem),
  };

  const icons = findIconMachine(document);
  const pack = icons && buildPack(icons, source.name, namer);
  const packSets = pack ? [pack.icon, pack.color, pack.background, pack.hover] : [];
  // The controller takes booleans for a pack's switches, so their 0 and 1 need no names.
  const others = numberInputs(document).filter(({ input }) => !pack?.inputs.includes(input.name));
  const otherSets = nameInputs(others, namer);
  const isClosed = ({ input: name }: ValueSet) =>
    input.narrowInputs === true || namer.named.has(name);
  const inputSets = [...packSets, ...otherSets.filter(isClosed)];
  const suggestedSets = otherSets.filter((set) => !isClosed(set));

  const budget = new PathBudget(file);
  const enums = buildEnums(document);
  const viewModels = buildViewModels(document, enums, budget, (cause, mend) =>
    warnings.push({ file, cause, mend }),
  );
  const setIds = new Map(inputSets.map(({ input, id }) => [input, id]));
  const twins = input.convertInputs ? findTwins(document) : [];
  const built = buildArtboards({
    document,
    viewModels,
    budget,
    valueSetOf: ({ name, type }) => (type === "number" ? setIds.get(name) : undefined),
  });
  const artboards = input.convertInputs ? withTwins(built, twins) : built;
  const iconSet = !pack && kind === "pack" ? requireIconSet(document, artboards, namer) : undefined;
  const valueSets = [...(iconSet ? [iconSet.icon] : []), ...inputSets];
  checkRenames([...valueSets, ...suggestedSets], namer);
  const contents = { artboards, viewModels, enums, assets: buildAssets(document) };
  const uses = findUses(contents, document);
  const beyondIcons =
    hasOwnViewModels(document, twins) || uses.events || uses.textRuns || uses.referencedAssets;

  const model: Model = {
    name: source.name,
    id: pascalCase(source.name),
    fileName: source.fileName,
    fingerprint: fnv1a(source.riv.bytes),
    sample: isSample(document),
    pack: pack ? withExtraInputs(pack, artboards) : iconSet,
    general: !pack || kind === "file" || beyondIcons,
    valueSets,
    suggestedSets,
    ...contents,
    uses,
  };
  const converted = input.convertInputs ? withConversion(model, file, warnings) : model;
  return { model: withChosenIcons(converted, input.icons, file), warnings, notices };
}

function requireIconSet(
  document: RiveDocument,
  artboards: readonly ArtboardModel[],
  namer: Namer,
): Pack {
  const iconSet = buildIconSet(document, artboards, namer);
  if (iconSet) return iconSet;
  throw new InputError({
    file: namer.rivFile,
    cause:
      "This is not an OMNI-FX pack, since no state machine has the inputs IconIndex and ClickTrigger. Nor is it a set with one artboard for each icon.",
    mend: "Use --riv to type any other Rive file.",
  });
}

function checkRenames(sets: readonly ValueSet[], { renames, rivFile, warn }: Namer): void {
  for (const key of Object.keys(renames)) {
    if (sets.some(({ id, input }) => key === id || key === input)) continue;
    warn({
      file: rivFile,
      cause: `There is no ${quote(key)} whose values could be renamed.`,
      mend: `Under "rename" in the config, use one of: ${sets.map(({ id }) => id).join(", ") || "(none)"}.`,
    });
  }
}

function buildAssets(document: RiveDocument): AssetModel[] {
  const assets = document.assets.map((asset) => {
    const { name, kind, location } = asset;
    return { name, kind, location, uniqueName: uniqueName(asset) };
  });
  const keyOf = (asset: (typeof assets)[number]) => `${asset.kind} ${asset.uniqueName}`;
  return identify(assets, keyOf, ({ name }) => pascalCase(name));
}

function findUses(
  { artboards, viewModels, assets }: Pick<Model, "artboards" | "viewModels" | "assets">,
  document: RiveDocument,
): Uses {
  const machines = artboards.flatMap(({ stateMachines }) => stateMachines);
  return {
    inputs: machines.some(({ inputs }) => inputs.length > 0),
    nestedInputs: artboards.some(({ nestedInputs }) => nestedInputs.length > 0),
    textRuns: artboards.some(({ textRuns }) => textRuns.length > 0),
    text: document.artboards.some(({ drawsText }) => drawsText),
    layouts: document.artboards.some(({ hasLayouts }) => hasLayouts),
    scripts: document.hasScripts,
    events: artboards.some(({ events }) => events.length > 0),
    viewModels: viewModels.length > 0,
    assets: assets.length > 0,
    referencedAssets: assets.some(({ location }) => location === "referenced"),
  };
}
