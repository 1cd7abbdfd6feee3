import fs from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { ancestors } from "../../base/paths.js";
import { InputError, quietly } from "../../base/problems.js";
import { isBuildOutput, walkPaths, type WalkEntry } from "../../base/walk.js";
import { diskItem, parentOf, placeOf, zipItems, type Item } from "./items.js";
import {
  fold,
  isDocument,
  isNaming,
  isRiv,
  isVendorFile,
  isZip,
  mentions,
  packNames,
} from "./names.js";

/** Where an app keeps a pack, in order of preference. */
export const APP_FOLDERS = ["packs", "assets", "public", "src"];

/** What a search came to. */
export interface Found {
  /** The `.riv` files that may be the pack. */
  readonly matches: readonly Item[];
  /** Everything that was seen, among which are the naming files. */
  readonly items: readonly Item[];
  /** The place below which all files belong to the pack of this `.riv`. */
  readonly homeOf: (riv: Item) => string;
}

const wantsFile = (name: string) => isRiv(name) || isZip(name) || isDocument(name);
const isSource = ({ name }: WalkEntry) => !isBuildOutput(name);
const isPack = (item: Item, name: string) => fold(packNames(item.fileName).name) === fold(name);
export const rivsOf = (items: readonly Item[]) => items.filter((item) => isRiv(item.fileName));

/** The first of these lists that holds something. */
export const firstFilled = <T>(...lists: (readonly T[])[]): readonly T[] =>
  lists.find((list) => list.length > 0) ?? [];

/** A zip that cannot be read matters only when the pack is nowhere else, so its error is kept. */
function itemsOf(cwd: string, paths: readonly string[]) {
  const unread = new Map<string, InputError>();
  const items = paths.flatMap((path) => {
    if (!isZip(path)) return [diskItem(cwd, path)];
    try {
      return zipItems(cwd, path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unread.set(basename(path), error);
      return [];
    }
  });
  return { items, unread };
}

/**
 * Looks for a pack below `top`. Of the app's root, it enters only the usual folders and those that
 * are named after the pack or the vendor.
 */
export function searchByName(cwd: string, top: string, name: string): Found {
  const isNamed = (step: string) => mentions(step, name);
  const isLikely = (step: string) => isNamed(step) || /omni[-_ ]?fx/i.test(step);
  const entersFolder = ({ name: step, depth }: WalkEntry) =>
    !isBuildOutput(step) &&
    (depth > 0 || top !== cwd || APP_FOLDERS.includes(fold(step)) || isLikely(step));
  const stepsTo = (place: string) => relative(top, place).split(sep);
  const rank = (path: string) => {
    const index = APP_FOLDERS.indexOf(fold(stepsTo(path)[0] ?? ""));
    return index < 0 ? APP_FOLDERS.length : index;
  };
  const paths = walkPaths(top, { cwd, wantsFile, entersFolder }).sort((a, b) => rank(a) - rank(b));
  const { items, unread } = itemsOf(cwd, paths);
  const rivs = rivsOf(items);

  // A renamed file is the pack when its folder or zip has the pack's very name.
  const isRenamed = ({ fileName, place }: Item) =>
    !isVendorFile(fileName) && fold(packNames(basename(parentOf(place))).name) === fold(name);
  const matches = firstFilled(
    rivs.filter((item) => isPack(item, name)),
    rivs.filter(isRenamed),
  );
  if (matches.length === 0) for (const [zip, error] of unread) if (isNamed(zip)) throw error;

  const homeOf = (riv: Item) => {
    if (riv.isZipped) return placeOf(riv.path);
    const steps = stepsTo(dirname(riv.path));
    const named = steps.findLastIndex(isNamed);
    return placeOf(named < 0 ? riv.path : join(top, ...steps.slice(0, named + 1)));
  };
  return { matches, items, homeOf };
}

/** The pack among the files of a folder or zip that the user pointed at. */
function inContainer(path: string, items: readonly Item[]): Found {
  const rivs = rivsOf(items);
  const direct = rivs.filter((item) => parentOf(item.place) === placeOf(path));
  const isVendors = (item: Item) => isVendorFile(item.fileName);
  const likely = firstFilled(direct.filter(isVendors), rivs.filter(isVendors), direct, rivs);
  // Its own name may choose among several packs, unless that is the vendor's: "OMNI FX Studio".
  const own = /^omni[- ]?fx studio/i.test(basename(path)) ? "" : packNames(basename(path)).name;
  const named = likely.filter((item) => isPack(item, own));
  const homeOf = (riv: Item) => placeOf(riv.isZipped ? riv.path : path);
  return { matches: firstFilled(named, likely), items, homeOf };
}

export function searchFolder(cwd: string, folder: string): Found {
  const { items, unread } = itemsOf(
    cwd,
    walkPaths(folder, { cwd, wantsFile, entersFolder: isSource }),
  );
  const found = inContainer(folder, items);
  if (found.matches.length === 0) for (const error of unread.values()) throw error;
  return found;
}

/** `inner` is the zip's own path, or a path that goes on to a folder or file in it. */
export function searchZip(cwd: string, zip: string, inner: string): Found {
  const items = zipItems(cwd, zip);
  const within = items.filter(({ place }) =>
    fold(`${place}/`).startsWith(fold(`${placeOf(inner)}/`)),
  );
  return { ...inContainer(inner, within), items };
}

/** The names of the files in a folder that may hold names. */
export function documentsIn(folder: string): string[] {
  return (quietly(() => fs.readdirSync(folder)) ?? []).filter(isDocument).sort();
}

const isNamingPath = (path: string) => isNaming(basename(path));

export function searchFile(cwd: string, path: string): Found {
  const folder = dirname(path);
  const beside = documentsIn(folder).map((name) => join(folder, name));
  // The pack's own folder is named after it, and is never the app itself.
  const { name } = packNames(basename(path));
  const own = [folder, dirname(folder)].find(
    (each) => mentions(basename(each), name) && !ancestors(cwd).includes(each),
  );
  const home = beside.some(isNamingPath) ? undefined : own;
  const paths =
    home === undefined
      ? beside
      : walkPaths(home, {
          cwd,
          wantsFile: (file) => isRiv(file) || isDocument(file),
          entersFolder: isSource,
        });
  const items = paths.map((each) => diskItem(cwd, each));
  return { matches: [diskItem(cwd, path)], items, homeOf: () => placeOf(home ?? path) };
}
