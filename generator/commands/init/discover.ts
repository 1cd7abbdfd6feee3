// Finds the packs and other Rive files of a project that has no config yet.
import { basename, dirname, join } from "node:path";
import { hash } from "../../base/hash.js";
import { compare, groupBy } from "../../base/lists.js";
import { displayPath, findUp, isInside } from "../../base/paths.js";
import { InputError, type Problem } from "../../base/problems.js";
import { isBuildOutput, walkPaths } from "../../base/walk.js";
import { loadModel } from "../../pipeline/load.js";
import type { Wanted } from "../../project/config/select.js";
import { findPack, findRivFiles, PackNotFound } from "../../read/find/index.js";
import { diskItem, zipItems, type Item } from "../../read/find/items.js";
import { fold, isRiv, isVendorFile, isZip, packNames, stemOf } from "../../read/find/names.js";

/** What Unity builds at the root of a project. */
const UNITY_OUTPUT = ["Library", "Temp", "Logs"];

export interface Discovery {
  readonly wanted: Wanted[];
  /** The files that were left out because they cannot be used. */
  readonly warnings: Problem[];
}

export function listItems(root: string): Item[] {
  const paths = walkPaths(root, {
    cwd: root,
    wantsFile: (name) => isRiv(name) || isZip(name),
    entersFolder: ({ name, below }) => !isBuildOutput(name) && !UNITY_OUTPUT.includes(below),
  });
  // A package below this one has its own dependencies, and so its own config.
  const isOwn = (path: string) => {
    const manifest = findUp(dirname(path), "package.json");
    return !manifest || dirname(manifest) === root || !isInside(root, manifest);
  };
  return paths.filter(isOwn).flatMap((path) => {
    if (!isZip(path)) return [diskItem(root, path)];
    try {
      return zipItems(root, path).filter(
        ({ fileName }) => isRiv(fileName) && isVendorFile(fileName),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A damaged zip matters only if it has the vendor's name, and then finding it says why.
      return isVendorFile(basename(path)) ? [diskItem(root, path)] : [];
    }
  });
}

export async function discover(root: string): Promise<Discovery> {
  const items = listItems(root);
  const wanted: Wanted[] = [];
  const warnings: Problem[] = [];
  const contents = new Set<string>();

  const packs = items.filter(({ fileName }) => isVendorFile(fileName));
  for (const [, copies] of groupBy(packs, ({ fileName }) => fold(packNames(fileName).name))) {
    // A name outlasts a move or a new download, but is looked up only in the usual folders.
    let spec = packNames(copies[0].fileName).name;
    const source = await findPack(spec, { cwd: root }).catch((error: unknown) => {
      if (!(error instanceof PackNotFound)) throw error;
      return findPack((spec = copies[0].label), { cwd: root });
    });
    contents.add(hash(source.riv.bytes));
    wanted.push({ kind: "pack", spec });
  }

  // Of equal files the first is kept, and `hero.riv` should come before `hero copy.riv`.
  const others = items.filter((item) => !packs.includes(item));
  for (const { label } of others.sort((a, b) => compare(stemOf(a.label), stemOf(b.label)))) {
    try {
      for (const source of findRivFiles(label, { cwd: root }).map((file) => file.load())) {
        const content = hash(source.riv.bytes);
        if (contents.has(content)) continue;
        const { model } = await loadModel(source, { kind: "file" });
        contents.add(content);
        wanted.push({ kind: model.pack ? "pack" : "file", spec: label });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push({ ...error.problem, cause: `${error.problem.cause} It is left out.` });
    }
  }
  return { wanted: asFolder(wanted, items, root), warnings };
}

/** Files that have a folder to themselves are listed as that folder, so that new ones count too. */
function asFolder(wanted: Wanted[], items: readonly Item[], root: string): Wanted[] {
  const files = wanted.flatMap(({ kind, spec }) => (kind === "file" ? join(root, spec) : []));
  const [first, second] = files;
  if (first === undefined || second === undefined) return wanted;
  let folder = dirname(first);
  while (!files.every((file) => isInside(folder, file))) folder = dirname(folder);
  const spec = displayPath(root, folder);
  const isShared = /^(?:\.|src|lib|app|packs|assets|public|static)$/i.test(spec);
  const holdsMore = items.some(({ path }) => isInside(folder, path) && !files.includes(path));
  if (isShared || holdsMore) return wanted;
  return [...wanted.filter(({ kind }) => kind === "pack"), { kind: "file", spec }];
}
