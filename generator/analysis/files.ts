// Lists and reads the files of an app.
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { displayPath, findUp, isInside } from "../base/paths.js";
import { InputError, onDisk, type Problem } from "../base/problems.js";
import { decodeText } from "../base/text.js";
import { isBuildOutput, isHidden, walkPaths, type WalkOptions } from "../base/walk.js";
import { hasHeader } from "../output/header.js";
import { isPreviewPage } from "../pipeline/preview-page.js";

export interface AppFile {
  readonly path: string;
  readonly label: string;
  /** Without the byte-order mark, and with the file's own line ends. */
  readonly text: string;
  /** As they were read, if they are UTF-8: only such a file is ever rewritten. */
  readonly bytes: Buffer | undefined;
  readonly generated: boolean;
}

/** Hidden folders that hold source code. */
const TOOL_FOLDERS = [".storybook", ".vitepress"];
/** Past this, a script is a bundle. */
const MOST_BYTES = 1024 * 1024;

export const notSearched = ({ problem }: InputError): Problem => ({
  ...problem,
  cause: `It was not searched. ${problem.cause}`,
});

/** The files in and below some folders. Links are not followed: they lead to others' code. */
export function listFiles(
  folders: readonly string[],
  cwd: string,
  wantsFile: (name: string) => boolean,
  warnings: Problem[],
): string[] {
  const options: WalkOptions = {
    cwd,
    followsLinks: false,
    skips: (name) => isHidden(name) && !TOOL_FOLDERS.includes(name),
    wantsFile,
    // Build output lies at the root of a package. Deeper down, `build` may be source.
    entersFolder: ({ name, path, depth }) =>
      !isBuildOutput(name) || (depth > 0 && !existsSync(join(path, "../package.json"))),
    onUnreadable: (_, error) => warnings.push(notSearched(error)),
  };
  const paths = folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => {
      try {
        return onDisk(displayPath(cwd, folder), () => walkPaths(realpathSync(folder), options));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warnings.push(notSearched(error));
        return [];
      }
    });
  return [...new Set(paths)];
}

/** Gives nothing for a file that holds no source code, and throws for one that cannot be read. */
export function readAppFile(path: string, cwd: string): AppFile | undefined {
  const label = displayPath(cwd, path);
  return onDisk(label, () => {
    if (statSync(path).size > MOST_BYTES) {
      if (isPreviewPage(path)) return undefined;
      const mend = "If it is not a bundle, split it.";
      throw new InputError({ file: label, cause: "It is larger than 1 MB.", mend });
    }
    const bytes = readFileSync(path);
    // MPEG transport streams end in .ts too, and begin with this byte.
    if (bytes[0] === 0x47 && bytes.includes(0)) return undefined;
    const isPlain = isUtf8(bytes) && !bytes.includes(0);
    const text = isPlain ? bytes.toString().replace(/^\ufeff/, "") : decodeText(bytes, label);
    return { path, label, text, bytes: isPlain ? bytes : undefined, generated: hasHeader(text) };
  });
}

export interface Scope {
  readonly cwd: string;
  /** The folder of the package. */
  readonly root: string;
  /** The folders of the paths that lie outside the package. */
  readonly beyond: readonly string[];
  /** Whether a file is among the paths, or below one. */
  includes(path: string): boolean;
}

/** Imports are followed through the whole package, but only the given paths are reported on. */
export function appScope(given: readonly string[]): Scope {
  const cwd = realpathSync(".");
  const home = packageOf(cwd);
  const root = home === undefined || home === homedir() ? cwd : home;
  const paths = (given.length > 0 ? given : ["."]).map((path) =>
    onDisk(path, () => realpathSync(path)),
  );
  const beyond = paths
    .filter((path) => !isInside(root, path))
    .map((path) => (/\.\w+$/.test(path) ? dirname(path) : path));
  return { cwd, root, beyond, includes: (path) => paths.some((each) => isInside(each, path)) };
}

/** The folder of the package that holds `folder`. */
export function packageOf(folder: string): string | undefined {
  const manifest = findUp(folder, "package.json");
  return manifest && dirname(manifest);
}
