import fs from "node:fs";
import { join } from "node:path";
import { LIMITS } from "./limits.js";
import { compare } from "./lists.js";
import { displayPath } from "./paths.js";
import { InputError, onDisk, quietly } from "./problems.js";

/** The folder of an output that holds the copy of the `.riv` for the app's bundler. */
export const BUNDLED_FOLDER = "_bundled";

const INSTALLED = ["node_modules", "__MACOSX", BUNDLED_FOLDER];
const BUILT =
  /^(?:dist(?:-.+)?|build|out|coverage|storybook-static|web-build|bower_components|Pods|Carthage|DerivedData|PackageCache)$/;

/** Whether a file or folder is hidden, or was put there by an installer or by us. */
export const isHidden = (name: string): boolean => name.startsWith(".") || INSTALLED.includes(name);

/** Whether a folder of this name usually holds build output or vendored code. */
export const isBuildOutput = (name: string): boolean => BUILT.test(name);

/** Entries that one walk looks at: more than an app's own folders hold. */
const MOST_ENTRIES = 500_000;

export interface WalkEntry {
  readonly name: string;
  readonly path: string;
  /** The path below the folder that is walked, with forward slashes. */
  readonly below: string;
  /** 0 for an entry directly in that folder. */
  readonly depth: number;
}

export interface WalkOptions {
  /** The folder that paths in errors are relative to. */
  readonly cwd: string;
  /** What to pass over, file or folder. `isHidden` by default. */
  readonly skips?: (name: string) => boolean;
  readonly wantsFile?: (name: string) => boolean;
  readonly entersFolder?: (folder: WalkEntry) => boolean;
  /** With `false`, only regular files are listed. */
  readonly followsLinks?: boolean;
  /** Told of each folder that cannot be listed. */
  readonly onUnreadable?: (path: string, error: InputError) => void;
}

/**
 * The wanted files below `top`, in the same order on every system. Links are followed last and
 * each real folder is entered once, so a loop ends and a file is known by its real place.
 */
export function walk(top: string, options: WalkOptions): WalkEntry[] {
  const { cwd, skips = isHidden, followsLinks = true, onUnreadable } = options;
  const { wantsFile = () => true, entersFolder = () => true } = options;
  const files: WalkEntry[] = [];
  const entered = new Set<string>();
  const linked: WalkEntry[] = [{ name: "", path: top, below: "", depth: -1 }];
  let count = 0;

  function list(folder: string): fs.Dirent[] {
    try {
      return onDisk(displayPath(cwd, folder), () => {
        const real = followsLinks ? fs.realpathSync.native(folder) : folder;
        if (entered.has(real)) return [];
        entered.add(real);
        return fs.readdirSync(folder, { withFileTypes: true });
      });
    } catch (error) {
      if (folder === top || !(error instanceof InputError)) throw error;
      onUnreadable?.(folder, error);
      return [];
    }
  }

  function enter(folder: WalkEntry): void {
    const listed = list(folder.path);
    count += listed.length;
    if (count > MOST_ENTRIES) {
      const cause = `There are more than ${MOST_ENTRIES} files to search here.`;
      throw new InputError({
        file: displayPath(cwd, top),
        cause,
        mend: "Pass the file's path to --pack or --riv.",
      });
    }
    const kept = listed.filter((each) => !each.isFile() || wantsFile(each.name));
    for (const found of kept.sort((a, b) => compare(a.name, b.name))) {
      const { name } = found;
      if (skips(name) || !(followsLinks || found.isFile() || found.isDirectory())) continue;
      const below = folder.below === "" ? name : `${folder.below}/${name}`;
      const entry = { name, path: join(folder.path, name), below, depth: folder.depth + 1 };
      const target = found.isSymbolicLink() ? quietly(() => fs.statSync(entry.path)) : found;
      if (!target?.isDirectory()) {
        if (wantsFile(name)) files.push(entry);
      } else if (entry.depth < LIMITS.depth && entersFolder(entry)) {
        if (target === found) enter(entry);
        else linked.push(entry);
      }
    }
  }

  for (const folder of linked) enter(folder);
  return files;
}

/** The absolute paths of what `walk` finds. */
export const walkPaths = (top: string, options: WalkOptions): string[] =>
  walk(top, options).map(({ path }) => path);

/** The names of the folders directly in a folder, or none if it cannot be listed. */
export function foldersIn(folder: string): string[] {
  const entries = quietly(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort(compare);
}
