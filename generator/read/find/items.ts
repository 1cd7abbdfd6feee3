import { basename, sep } from "node:path";
import { LIMITS, megabytes } from "../../base/limits.js";
import { compare } from "../../base/lists.js";
import { displayPath } from "../../base/paths.js";
import { InputError } from "../../base/problems.js";
import { checkSize, loadFile } from "./disk.js";
import { fold, isDocument, isFeatures, isNaming, isRiv, namingBeside, packNames } from "./names.js";
import type { Loaded } from "./source.js";
import { unzip } from "./unzip.js";
import { listZip, openZip } from "./zip-directory.js";

/** A `.riv` or a naming file, on the disk or in a zip. */
export interface Item {
  readonly label: string;
  readonly fileName: string;
  /** The absolute path with forward slashes, in which a zip counts as a folder. */
  readonly place: string;
  /** The file on the disk: the item itself, or its zip. */
  readonly path: string;
  readonly isZipped: boolean;
  load(): Promise<Loaded>;
}

export const placeOf = (path: string): string => path.split(sep).join("/");
export const parentOf = (place: string): string =>
  place.slice(0, Math.max(0, place.lastIndexOf("/")));

const kindOf = (fileName: string) => (isDocument(fileName) ? "naming" : "riv");

export function diskItem(cwd: string, path: string): Item {
  return {
    label: displayPath(cwd, path),
    fileName: basename(path),
    place: placeOf(path),
    path,
    isZipped: false,
    load: async () => loadFile(cwd, path, kindOf(basename(path))),
  };
}

/** Lists a zip without unpacking it. Names in it serve as labels, and never reach the disk. */
export function zipItems(cwd: string, path: string): Item[] {
  const zip = openZip(displayPath(cwd, path), path);
  let unpacked = 0;
  const items = listZip(zip).flatMap((entry): Item[] => {
    const steps = entry.name.split(/[/\\]/).filter((step) => !/^\.{0,2}$/.test(step));
    const fileName = steps.at(-1) ?? "";
    const isHidden = steps.some((step) => step === "__MACOSX" || step.startsWith("."));
    const isFile = !entry.isLink && !/[/\\]$/.test(entry.name) && steps.length <= LIMITS.depth;
    if (isHidden || !isFile || fileName.length > 255) return [];
    if (!isRiv(fileName) && !isDocument(fileName)) return [];
    const inner = steps.join("/").replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, "_");
    const label = `${zip.label}/${inner}`;
    const load = async () => {
      checkSize(label, kindOf(fileName), entry.size);
      if ((unpacked += Math.max(entry.size, entry.packedSize)) > LIMITS.unzippedBytes) {
        const cause = `It unpacks to more than the limit of ${megabytes(LIMITS.unzippedBytes)}.`;
        throw new InputError({
          file: zip.label,
          cause,
          mend: "Unpack it, and pass the .riv file.",
        });
      }
      return { label, bytes: await unzip(zip, entry, label) };
    };
    return [{ label, fileName, place: `${placeOf(path)}/${inner}`, path, isZipped: true, load }];
  });
  return items.sort((a, b) => compare(a.place, b.place));
}

/**
 * The naming file of a pack: beside its `.riv`, else elsewhere in `home`, the pack's own folder or
 * zip, where a vendor may keep the documents apart.
 */
export function namingOf(riv: Item, items: readonly Item[], home: string): Item | undefined {
  const near = items.filter((item) => (riv.isZipped ? item.path === riv.path : !item.isZipped));
  const namings = near.filter((item) => isNaming(item.fileName));
  const pack = fold(packNames(riv.fileName).name);
  const isOtherPack = ({ fileName }: Item) =>
    isRiv(fileName) && fold(packNames(fileName).name) !== pack;
  const pick = (among: readonly Item[]) => {
    const names = among.map((item) => item.fileName);
    const best = namingBeside(riv.fileName, names);
    return among.filter((item) => item.fileName === best);
  };
  for (let folder = parentOf(riv.place); ; folder = parentOf(folder)) {
    const [beside] = pick(namings.filter((item) => parentOf(item.place) === folder));
    if (beside !== undefined) return beside;
    if (!`${folder}/`.startsWith(`${home}/`)) return undefined;
    const isBelow = (item: Item) => item.place.startsWith(`${folder}/`);
    const [below, another] = pick(namings.filter(isBelow));
    const isOurs = another === undefined && !near.filter(isBelow).some(isOtherPack);
    if (below !== undefined && isOurs) return below;
    if (folder === home) return undefined;
  }
}

/** The `FEATURES.md` beside one of these. It is seldom needed, so one that cannot be read is passed over. */
export async function loadFeatures(
  beside: readonly Item[],
  items: readonly Item[],
): Promise<Loaded | undefined> {
  const folders = beside.map(({ place }) => parentOf(place));
  const found = items.find(
    ({ fileName, place }) => isFeatures(fileName) && folders.includes(parentOf(place)),
  );
  return found?.load().catch(passOver);
}

export function passOver(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
  return undefined;
}
