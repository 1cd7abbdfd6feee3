import { dirname, resolve } from "node:path";
import { firstOf } from "../../base/lists.js";
import { ownPath } from "../../base/own-package.js";
import { ancestors, displayPath, isSamePath } from "../../base/paths.js";
import { TWIN_SUFFIX } from "../../base/mark.js";
import { InputError, quote } from "../../base/problems.js";
import { loadFile, resolveGiven, statOf } from "./disk.js";
import { loadFeatures, namingOf, type Item } from "./items.js";
import { isNaming, isVendorFile, isVendorPack, isZip, packNames } from "./names.js";
import * as search from "./search.js";
import type { FindOptions, Loaded, Source } from "./source.js";

export interface FindPackOptions extends FindOptions {
  /** Looks a name up among the sample packs, and not in the app. */
  readonly sample?: boolean | undefined;
}

/** No such pack is there, as opposed to one that is there and cannot be used. */
export class PackNotFound extends InputError {
  override readonly name = "PackNotFound";
}

const SAMPLE_HINT = "To try the generator without a pack, run it with --pack studio --sample.";

/**
 * Finds and reads the pack that `spec` means: a name, a folder, a `.riv`, a zip or a path in a zip.
 * It is asynchronous only to load the inflater when a zip needs it.
 */
export async function findPack(spec: string, options: FindPackOptions): Promise<Source> {
  const { cwd, copies = [] } = options;
  const isPath = /[/\\]|^\.|\.(?:riv|zip)$/i.test(spec);
  const found = isPath ? byPath(spec, cwd) : byName(spec, options);

  const isCopy = (item: Item) =>
    !item.isZipped && copies.some((folder) => isSamePath(resolve(cwd, folder), dirname(item.path)));
  const originals = found.matches.filter((item) => !isCopy(item));
  const matches = await withoutConverted(search.firstFilled(originals, found.matches));
  const riv = await loadIdentical(spec, matches);

  // An unpacked naming file comes before a zipped one, since it is the one that a user can edit.
  const choices = matches
    .toSorted((a, b) => Number(a.isZipped) - Number(b.isZipped))
    .map((item) => ({ item, naming: namingOf(item, found.items, found.homeOf(item)) }));
  const chosen = choices.find(({ naming }) => naming !== undefined) ?? choices[0];
  if (chosen === undefined || riv === undefined) throw new Error("A search gave no match.");

  const asked = options.naming === undefined ? undefined : resolveGiven(cwd, options.naming);
  const namingPath = asked ?? chosen.naming?.path;
  return {
    ...packNames(chosen.item.fileName),
    riv: { label: chosen.item.label, bytes: riv.bytes },
    naming: asked === undefined ? await chosen.naming?.load() : loadFile(cwd, asked, "naming"),
    namingIsShared: false,
    features: await loadFeatures([chosen.item, chosen.naming ?? chosen.item], found.items),
    paths: [...new Set([chosen.item.path, namingPath ?? chosen.item.path])],
  };
}

/** A converted copy is no rival of its original, even in a run that does not know `copyTo`. */
async function withoutConverted(matches: readonly Item[]): Promise<readonly Item[]> {
  if (matches.length < 2) return matches;
  const plain: Item[] = [];
  for (const item of matches) {
    if (!Buffer.from((await item.load()).bytes).includes(TWIN_SUFFIX)) plain.push(item);
  }
  return plain.length > 0 ? plain : matches;
}

/** The content that all the matches share. */
async function loadIdentical(spec: string, matches: readonly Item[]): Promise<Loaded | undefined> {
  let first: Loaded | undefined;
  for (const item of matches) {
    const loaded = await item.load();
    first ??= loaded;
    if (Buffer.compare(first.bytes, loaded.bytes) === 0) continue;
    throw new InputError({
      file: spec,
      cause: `Different files match this pack: ${listed(matches.map(({ label }) => label))}.`,
      mend: `Give the path of the one that you mean, as in --pack "${first.label}".`,
    });
  }
  return first;
}

const listed = (labels: readonly string[]) => firstOf(labels, 12);

function byName(spec: string, { cwd, sample }: FindPackOptions): search.Found {
  const { name } = packNames(spec);
  const found = search.searchByName(cwd, sample ? ownPath("packs") : cwd, name);
  if (found.matches.length > 0) return found;
  // Any other word may be a folder. But `core/` may hold the app's code, and a stray .riv with it.
  const mayBeFolder = !sample && spec !== "" && !isVendorPack(name);
  if (mayBeFolder && statOf(cwd, resolve(cwd, spec))?.isDirectory()) {
    const inFolder = search.searchFolder(cwd, resolve(cwd, spec));
    if (inFolder.matches.length > 0) return inFolder;
  }
  const packs = search.rivsOf(found.items).filter(({ fileName }) => isVendorFile(fileName));
  const others = listed([...new Set(packs.map(({ fileName }) => packNames(fileName).name))]);
  if (sample) {
    const cause = `There is no sample pack called ${quote(name)}.`;
    const mend = `Choose one of ${others}, or leave out --sample to look in the app.`;
    throw new PackNotFound({ file: spec, cause, mend });
  }
  const folders = search.APP_FOLDERS.map((folder) => `${folder}/`).join(", ");
  throw new PackNotFound({
    file: spec,
    cause:
      `No pack called ${quote(name)} is in ${folders} or the root of ${cwd}.` +
      (others === "" ? "" : ` The packs there are: ${others}.`),
    mend:
      `Put omnifx_${name}.riv or the vendor's zip in one of them, or give its path. ` +
      "To try the generator without a pack, add --sample.",
  });
}

function byPath(spec: string, cwd: string): search.Found {
  const path = resolveGiven(cwd, spec);
  const file = displayPath(cwd, path);
  const stats = statOf(cwd, path);
  const zip = ancestors(path).find((each) => isZip(each) && statOf(cwd, each)?.isFile());
  if (zip !== undefined) {
    const found = search.searchZip(cwd, zip, path);
    if (found.matches.length > 0) return found;
    const cause = `The zip holds no .riv file${zip === path ? "" : " at this path"}.`;
    throw new InputError({ file, cause, mend: "Unpack it, and pass the pack that is inside." });
  }
  if (stats !== undefined && !stats.isDirectory()) {
    if (!isNaming(path)) return search.searchFile(cwd, path);
    const mend = "Pass its folder to --pack, or pass it to --naming.";
    throw new InputError({ file, cause: "This is a naming file, not a pack.", mend });
  }
  const found = stats && search.searchFolder(cwd, path);
  if (found !== undefined && found.matches.length > 0) return found;
  throw new PackNotFound({
    file,
    cause: stats
      ? "This folder holds no .riv file, loose or in a zip."
      : `There is no such file or folder (looked for ${path}).`,
    mend: `Check the path. ${SAMPLE_HINT}`,
  });
}
