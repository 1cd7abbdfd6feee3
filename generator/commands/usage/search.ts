// Searches each file of the app, and fixes what it can when asked.
import { dirname } from "node:path";
import { packageOf, type AppFile, type Scope } from "../../analysis/files.js";
import { Flow } from "../../analysis/flow.js";
import { Origins } from "../../analysis/origins.js";
import { analyse, eachUnit, type App, type Unit } from "../../analysis/program.js";
import { siteAt } from "../../analysis/site.js";
import type { Survey, Words } from "../../analysis/survey.js";
import { groupBy } from "../../base/lists.js";
import type { Problem } from "../../base/problems.js";
import { isPartOf, nameOf } from "./bindings.js";
import type { UntracedSite } from "./collect.js";
import type { Search } from "./context.js";
import { editsFor, obstacleTo, save } from "./fix.js";
import type { Edit } from "./imports.js";
import { Owners } from "./owners.js";
import { findRawNumbers } from "./raw.js";
import { importsOf } from "./specifier.js";
import { findTypedUses } from "./typed.js";
import type { Bindings, RawUse, UsageReport, Use } from "./types.js";

/** Text that can use a pack without importing it: a tag, an element's attribute or a raw input. */
export const WORDS: Words = {
  inSource:
    /omni-?icon|omnifx-icon|icon_?index|(color|background|hover)_?style|\.icon\s*=[^=]|setAttribute\(.icon/i,
  inUnread: /omni-?icon|omnifx|IconIndex/i,
};

export interface SearchOptions {
  readonly scope: Scope;
  readonly survey: Survey;
  readonly all: readonly Bindings[];
  /** The pack that the user named, which raw numbers belong to unless their file shows otherwise. */
  readonly chosen: Bindings | undefined;
  readonly fix: boolean;
  readonly warnings: Problem[];
}

/** What one file holds. */
export interface Found extends Pick<UsageReport, "uses" | "dynamic"> {
  readonly file: AppFile;
  readonly untraced: readonly UntracedSite[];
  readonly edits: readonly Edit[];
}

/** It searches the whole app, and fixes only within the scope. */
export async function searchApp(options: SearchOptions): Promise<Found[]> {
  const { survey, all, warnings } = options;
  const literals = new Set(
    all.flatMap(({ sets }) => [...sets.values()].flatMap((values) => [...values].flat())),
  );
  const names = [...literals].filter((each) => typeof each === "string").join("|");
  const mayUse = new RegExp(
    `[Ii]con|\\b(show|set|color|hover|background)\\b|\\.value\\s*[!=]|Input|NumberState|["'\`.](${names.replaceAll("$", "\\$")})\\b`,
  );
  const scripts = survey.dependents([...survey.generated, ...survey.mentioning], mayUse, true);
  const templates = scripts
    .flatMap((path) => survey.importsOf(path))
    .filter((path) => path.endsWith(".html"));
  const relevant = new Set([...scripts, ...templates]);

  const parts = await analyse(survey, [...relevant], warnings, async (app) => {
    const flow = new Flow(app);
    const [origins, owners] = [new Origins(app, flow), new Owners(app, flow, all)];
    const search = { app, flow, origins, owners, literals };
    const units = app.units.filter(({ file }) => relevant.has(file.path) && !file.generated);
    const results: Found[] = [];
    await eachUnit(units, warnings, async (unit) => {
      results.push(await searchUnit(unit, search, options));
    });
    return results;
  });
  const found = Array.from(
    groupBy(parts, ({ file }) => file),
    ([file, scripts]) => ({
      file,
      uses: scripts
        .flatMap(({ uses }) => uses)
        .sort((a, b) => a.line - b.line || a.column - b.column),
      dynamic: scripts.flatMap(({ dynamic }) => dynamic),
      untraced: scripts.flatMap(({ untraced }) => untraced),
      edits: scripts.flatMap(({ edits }) => edits),
    }),
  );
  save(found.filter(({ edits }) => edits.length > 0));
  return found;
}

async function searchUnit(unit: Unit, search: Search, options: SearchOptions): Promise<Found> {
  const { app, owners } = search;
  const { all, chosen, scope } = options;
  const { file } = unit;
  const packs = all.filter(({ fileName }) => fileName !== undefined);
  const imported = packsImportedBy(unit, packs, app);
  const typed = findTypedUses(search, unit, imported);
  const uses: (Use | RawUse)[] = typed.uses;
  const dynamic = [...typed.dynamic];

  const { numbers, unknown } = findRawNumbers(search, unit.source);
  const { bindings, whyUncertain } =
    numbers.length + unknown.length > 0 ? packOfFile(file, packs, imported, chosen) : {};
  for (const node of unknown) {
    const isConstant = owners.setOfValues(app.checker.getTypeAtLocation(node));
    if (bindings && !isConstant)
      dynamic.push({ ...siteAt(unit, node.getStart()), pack: bindings.name });
  }
  const fixes = options.fix && scope.includes(file.path) && (chosen ?? bindings) === bindings;
  const fixable: typeof numbers = [];
  for (const raw of numbers) {
    if (!bindings) break;
    const { node, set, value } = raw;
    const obstacle = whyUncertain ?? obstacleTo(raw, unit, bindings, imported.includes(bindings));
    const fixed = fixes && obstacle === undefined;
    if (fixed) fixable.push(raw);
    uses.push({
      ...siteAt(unit, node.getStart()),
      pack: bindings.name,
      set,
      name: nameOf(bindings.sets.get(set), value),
      value,
      form: "raw",
      certain: raw.certain && whyUncertain === undefined,
      fixed,
      obstacle,
    });
  }
  const edits =
    bindings && fixable.length > 0 ? await editsFor(search, unit, bindings, fixable) : [];
  return { file, uses, dynamic, untraced: typed.untraced, edits };
}

/** An Angular template has the imports of its component. */
function packsImportedBy(unit: Unit, packs: readonly Bindings[], app: App): Bindings[] {
  const { component } = unit.script;
  const importer = (component && app.resolve(component, unit)) || unit;
  const targets = importsOf(app, importer).map(({ target }) => target);
  return packs.filter((pack) => targets.some((target) => isPartOf(target, pack)));
}

/** The pack that a file's raw numbers are meant for: the one whose `.riv` it names, or that it imports. */
function packOfFile(
  { text, path }: AppFile,
  packs: readonly Bindings[],
  imported: readonly Bindings[],
  chosen: Bindings | undefined,
): { bindings?: Bindings | undefined; whyUncertain?: string } {
  const home = packageOf(dirname(path));
  const own = packs.filter(({ directory }) => packageOf(directory) === home);
  const named = [...new Set([...imported, ...own])].filter(({ fileName = "" }) =>
    text.includes(fileName),
  );
  const [bindings, ...rivals] =
    [named, imported, chosen ? [chosen] : [], own, packs].find((list) => list.length > 0) ?? [];
  if (!bindings) return {};
  const foreign = text.match(/omnifx_\w+\.riv/gi)?.find((name) => name !== bindings.fileName);
  if (foreign) return { bindings, whyUncertain: `the file names another pack, ${foreign}` };
  if (rivals.length > 0) {
    const hint = named.length + imported.length === 0 ? "; choose one with --from" : "";
    return { bindings, whyUncertain: `it may be meant for another of the app's packs${hint}` };
  }
  const isNear = own.includes(bindings) || imported.includes(bindings);
  return isNear
    ? { bindings }
    : { bindings, whyUncertain: "the generated code is in another package" };
}
