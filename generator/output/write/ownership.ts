// The one rule for which files are ours: we can show their checksum. A file carries it in its
// header. For one that has no such header, the manifest holds it.
import { hash } from "../../base/hash.js";
import { canHaveHeader, hasHeader, readChecksum } from "../header.js";
import { OutputFolder } from "./folder.js";

/** An edited file is one of ours that someone has changed since. */
export type Owner = "ours" | "edited" | "foreign";

export function ownerOf(folder: OutputFolder, path: string, text: string, isWanted = false): Owner {
  const checksum = readChecksum(path, text);
  const recorded = folder.manifest.files.get(path);
  if (checksum === "intact" || recorded === hash(text)) return "ours";
  if (checksum !== undefined) return checksum === "edited" ? "edited" : "foreign";
  if (recorded !== undefined) return hasHeader(text) || !canHaveHeader(path) ? "edited" : "foreign";
  return hasHeader(text) && (isWanted || UNSIGNED_PATHS.test(path)) ? "ours" : "foreign";
}

/** Git may ignore a copy of a `.riv`, which is then as old as any version that we have copied. */
export function isOurCopy(folder: OutputFolder, bytes: Uint8Array): boolean {
  return folder.manifest.copied.includes(hash(bytes));
}

/**
 * The first release wrote headers without a checksum. If its manifest is lost too, only their paths
 * tell its files from a user's copies of them.
 */
const UNSIGNED_PATHS = new RegExp(
  [
    String.raw`^(index|controller|web|react|vue|svelte|element|react-native)(-file)?\.(tsx?|js|d\.ts)$`,
    String.raw`^(OmniIcon|RivePlayer)\.svelte$`,
    "^(runtime|flutter|swift|kotlin|unity)/",
  ].join("|"),
);
