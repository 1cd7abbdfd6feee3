// Searches each file of the app, and fixes what it can when asked.
import { dirname } from "node:path";
import type { Problem } from "../../base/problems.js";
import { nameOf } from "./bindings.js";
import type { Search } from "./collect.js";
import { packageOf, type AppFile } from "./files.js";
import { obstacleTo, rewrite, save } from "./fix.js";
import { Flow } from "./flow.js";
import { Origins } from "./origins.js";
import { Owners } from "./owners.js";
import { compileApp, siteAt, tooDeep, type Unit } from "./program.js";
import { findRawNumbers } from "./raw.js";
import { importsOf } from "./specifier.js";
import { findTypedUses } from "./typed.js";
import type { Bindings, RawUse, UsageReport, Use } from "./types.js";

export interface SearchOptions {
  readonly root: string;
  readonly files: readonly AppFile[];
  readonly all: readonly Bindings[];
  /** The pack that the user named, which raw numbers belong to unless their file shows otherwise. */
  readonly chosen: Bindings | undefined;
  readonly fix: boolean;
  readonly warnings: Problem[];
  isWanted(file: AppFile): boolean;
}

export async function searchApp(
  options: SearchOptions,
): Promise<Pick<UsageReport, "uses" | "dynamic">> {
  const { all, chosen, fix } = options;
  const app = compileApp(options.files, all, options.root, options.warnings);
  const flow = new Flow(app);
  const origins = new Origins(app, flow);
  const literals = new Set(
    all.flatMap(({ sets }) => [...sets.values()].flatMap((values) => [...values].flat())),
  );
  const search: Search = { app, flow, owners: new Owners(app, flow, all), literals };
  const packs = all.filter(({ fileName }) => fileName !== undefined);
  const uses: (Use | RawUse)[] = [];
  const dynamic: UsageReport["dynamic"][number][] = [];
  const texts = new Map<Unit, string>();

  async function searchUnit(unit: Unit): Promise<void> {
    const targets = new Set(importsOf(app, unit).map(({ target }) => target?.bindings));
    const imported = packs.filter((pack) => targets.has(pack));
    const typed = findTypedUses(search, unit, imported);
    const found: (Use | RawUse)[] = typed.uses;
    dynamic.push(...typed.dynamic);

    const { numbers, unknown } = findRawNumbers(unit.source, flow, origins);
    const { bindings, doubt } =
      numbers.length + unknown.length > 0 ? packOfFile(unit.file, packs, imported, chosen) : {};
    for (const node of unknown) {
      const isConstant = search.owners.setOfValues(app.checker.getTypeAtLocation(node));
      if (bindings && !isConstant)
        dynamic.push({ ...siteAt(unit, node.getStart()), pack: bindings.name });
    }
    const fixable: typeof numbers = [];
    for (const raw of numbers) {
      if (!bindings) break;
      const { node, set, value } = raw;
      const isLeftOut = chosen !== undefined && bindings !== chosen;
      const obstacle = doubt ?? obstacleTo(raw, unit, bindings, imported.includes(bindings));
      const fixed = fix && obstacle === undefined && !isLeftOut;
      if (fixed) fixable.push(raw);
      const name = nameOf(bindings.sets.get(set), value);
      const certain = raw.certain && doubt === undefined;
      const site = siteAt(unit, node.getStart());
      found.push({
        ...site,
        pack: bindings.name,
        set,
        name,
        value,
        form: "raw",
        certain,
        fixed,
        obstacle,
      });
    }
    if (bindings && fixable.length > 0)
      texts.set(unit, await rewrite(search, unit, bindings, fixable));
    uses.push(...found.sort((a, b) => a.line - b.line || a.column - b.column));
  }

  for (const unit of app.units.filter(({ file }) => !file.generated && options.isWanted(file))) {
    try {
      await searchUnit(unit);
    } catch (error) {
      // The compiler runs out of stack on a very long chain of calls.
      if (!(error instanceof RangeError)) throw error;
      options.warnings.push(tooDeep(unit.file));
    }
  }
  save(texts);
  return { uses, dynamic };
}

/** The pack that a file's raw numbers are meant for: the one whose `.riv` it names, or that it imports. */
function packOfFile(
  { text, path }: AppFile,
  packs: readonly Bindings[],
  imported: readonly Bindings[],
  chosen: Bindings | undefined,
): { bindings?: Bindings | undefined; doubt?: string } {
  const home = packageOf(dirname(path));
  const own = packs.filter(({ directory }) => packageOf(directory) === home);
  const named = [...new Set([...imported, ...own])].filter(({ fileName = "" }) =>
    text.includes(fileName),
  );
  const [bindings, ...rivals] =
    [named, imported, chosen ? [chosen] : [], own, packs].find((list) => list.length > 0) ?? [];
  if (!bindings) return {};
  const foreign = text.match(/omnifx_\w+\.riv/gi)?.find((name) => name !== bindings.fileName);
  if (foreign) return { bindings, doubt: `the file names another pack, ${foreign}` };
  if (rivals.length > 0) {
    const hint = named.length + imported.length === 0 ? "; choose one with --from" : "";
    return { bindings, doubt: `it may be meant for another of the app's packs${hint}` };
  }
  const isNear = own.includes(bindings) || imported.includes(bindings);
  return isNear ? { bindings } : { bindings, doubt: "the generated code is in another package" };
}
