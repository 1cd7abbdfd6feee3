// Finds the version of a Rive SDK in a project's files.
import { isBefore } from "../../../templates/web/versions.js";
import type { ProjectFolder, UnsupportedSdk } from "../target.js";

/** A file, and a pattern that captures a version in it, or a function that finds one. */
export type VersionSource = readonly [
  file: string,
  find: RegExp | ((text: string) => string | undefined),
];

/** The first source that gives a version decides, so lock files come first. */
export function findUnsupportedSdk(
  project: ProjectFolder,
  sdk: Pick<UnsupportedSdk, "name" | "wanted" | "install">,
  sources: readonly VersionSource[],
): UnsupportedSdk | undefined {
  for (const [file, find] of sources) {
    const text = project.read(file);
    const version = find instanceof RegExp ? find.exec(text)?.[1] : find(text);
    if (version === undefined) continue;
    const isTooOld = isBefore(highestOf(version), sdk.wanted);
    const isTooNew = isBefore(highestOf(`^${sdk.wanted}`), lowestOf(version));
    return isTooOld || isTooNew ? { ...sdk, file, version, isTooNew } : undefined;
  }
  return undefined;
}

const lowestOf = (range: string): string => (range.match(/\d+/g) ?? []).join(".");

/** `^0.14.0` and `11.+` can be met by later versions, and a lock file would say which. */
function highestOf(range: string): string {
  const numbers = range.match(/\d+/g) ?? [];
  const fixed = range.startsWith("^") ? numbers.findIndex((each) => each !== "0") + 1 : 3;
  return [0, 1, 2].map((at) => (at < fixed ? numbers[at] : undefined) ?? "999").join(".");
}

/** Whether a build file names this folder, alone or in a path. */
export const mentions = (buildFile: string, folder: string): boolean =>
  buildFile.split(/["'/;=\n]/).some((word) => word.trim() === folder);
