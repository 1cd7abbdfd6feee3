import { ANY_EDITION } from "../../base/editions.js";

const VENDOR = /^omni[-_ ]?fx[-_ ]+(?=.)/i;
const VENDOR_PACKS = new RegExp(`^${ANY_EDITION}$`, "i");
/** Safari numbers a second download with a hyphen, which in any other name may be meant. */
const SAFARI_COPY = new RegExp(`^(omnifx_${ANY_EDITION})-\\d{1,2}$`, "i");

/** What browsers and file managers add to a second copy: ` (1)`, ` copy 2`, ` - Copy`, ` 2`. */
const COPY_SUFFIX =
  /(?: ?\(\d{1,3}\)| \((?:another )?copy\)|(?: -)? (?:copy|kopie|copie|copia)(?: \d{1,3})?| \d{1,2})$/i;

/** One spelling for names that some file system takes to be the same. */
export const fold = (name: string): string => name.normalize("NFC").toUpperCase().toLowerCase();

export const stemOf = (fileName: string): string => fileName.replace(/\.(?:riv|zip)$/i, "");

export const isVendorFile = (fileName: string): boolean => VENDOR.test(originalStem(fileName));

export const isVendorPack = (name: string): boolean => VENDOR_PACKS.test(name);

/** The stem that a file had before it was downloaded or copied a second time. */
function originalStem(fileName: string): string {
  let stem = stemOf(fileName).replace(/^copy of (?=.)/i, "");
  while (COPY_SUFFIX.test(stem)) stem = stem.replace(COPY_SUFFIX, "");
  return stem.replace(SAFARI_COPY, "$1") || stemOf(fileName);
}

/** `studio` and `omnifx_studio.riv`, for `omnifx_studio (1).riv`. */
export function packNames(fileName: string): { name: string; fileName: string } {
  const stem = originalStem(fileName);
  const name = stem.replace(VENDOR, "");
  return {
    name: safeSegment(isVendorPack(name) ? name.toLowerCase() : name),
    fileName: `${safeSegment(stem)}.riv`,
  };
}

const wordsOf = (text: string) =>
  ` ${fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()} `;

/** Whether the name of a folder or zip, such as `OMNI-FX Studio Pack`, has the pack's in it. */
export const mentions = (fileName: string, pack: string): boolean =>
  wordsOf(fileName).includes(wordsOf(pack));

const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;
/** Leaves room for a suffix within the 255 bytes that file systems allow. */
const SEGMENT_BYTES = 180;

/** A name that is one ordinary, visible path segment on every system. */
export function safeSegment(text: string): string {
  if (/^\w[\w-]{0,99}$/.test(text) && !DEVICE.test(text)) return text;
  const clean = text
    .normalize("NFC")
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, "_")
    .replace(/^[.\s]+/, "");
  let short = "";
  for (const character of clean) {
    if (Buffer.byteLength(short + character) > SEGMENT_BYTES) break;
    short += character;
  }
  return short.replace(/[.\s]+$/, "").replace(DEVICE, "$&_") || "unnamed";
}

/**
 * Gives files different names. A clash is settled by the files' folders, so that a name does not
 * depend on what else is there, and only then by a number.
 */
export function distinctNames(
  files: readonly { readonly name: string; readonly folders: readonly string[] }[],
): string[] {
  const counts = new Map<string, number>();
  for (const { name } of files) counts.set(fold(name), (counts.get(fold(name)) ?? 0) + 1);
  const isAlone = (name: string) => counts.get(fold(name)) === 1;
  const taken = new Set([...counts.keys()].filter(isAlone));
  return files.map(({ name, folders }) => {
    if (isAlone(name)) return name;
    const wanted = safeSegment([...folders, name].join("-"));
    let free = wanted;
    for (let count = 2; taken.has(fold(free)); count++) free = `${wanted}-${count}`;
    taken.add(fold(free));
    return free;
  });
}

export const isRiv = (fileName: string): boolean => /\.riv$/i.test(fileName);
export const isZip = (fileName: string): boolean => /\.zip$/i.test(fileName);
export const isNaming = (fileName: string): boolean => /(?:^|\.)naming\.md$/i.test(fileName);

export const isFeatures = (fileName: string): boolean => /^features\.md$/i.test(fileName);

/** A file that may hold names. */
export const isDocument = (fileName: string): boolean => isNaming(fileName) || isFeatures(fileName);

/** Among the files of one folder, the naming file of a `.riv`: its own, else the folder's. */
export function namingBeside(riv: string, neighbours: readonly string[]): string | undefined {
  const stems = [stemOf(riv), originalStem(riv), packNames(riv).name];
  for (const wanted of [...stems.map((stem) => `${stem}.NAMING.md`), "NAMING.md"]) {
    if (neighbours.includes(wanted)) return wanted;
    const found = neighbours.find((name) => fold(name) === fold(wanted));
    if (found !== undefined) return found;
  }
  return undefined;
}
