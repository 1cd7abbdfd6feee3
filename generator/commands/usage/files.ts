import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { MARK } from "../../base/mark.js";
import { displayPath, findUp, isInside } from "../../base/paths.js";
import { InputError, onDisk, type Problem } from "../../base/problems.js";
import { decodeText } from "../../base/text.js";
import { isBuildOutput, isHidden, walkPaths, type WalkOptions } from "../../base/walk.js";
import { isPreviewPage } from "../../pipeline/preview-page.js";

export interface AppFile {
  readonly path: string;
  readonly label: string;
  /** Without the byte-order mark, and with the file's own line ends. */
  readonly text: string;
  /** As they were read, if they are UTF-8: only such a file is ever rewritten. */
  readonly bytes: Buffer | undefined;
  readonly generated: boolean;
}

const SOURCE = /(?<!\.min)\.([cm]?[jt]s|[jt]sx|vue|svelte|html?)$/i;
/** Hidden folders that hold source code. */
const TOOL_FOLDERS = [".storybook", ".vitepress"];
/** Past this, a script is a bundle. */
const MOST_BYTES = 1024 * 1024;
const HEADER = new RegExp(`^(//|<!--) ${MARK}`);

/** The source files in and below some folders. Links are not followed: they lead to others' code. */
export function readApp(folders: readonly string[], cwd: string, warnings: Problem[]): AppFile[] {
  const files = new Map<string, AppFile>();

  function skip({ problem }: InputError): void {
    warnings.push({ ...problem, cause: `It was not searched. ${problem.cause}` });
  }

  function attempt(path: string, work: (label: string) => void): void {
    const label = displayPath(cwd, path);
    try {
      onDisk(label, () => work(label));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skip(error);
    }
  }

  function read(path: string, label: string): void {
    if (statSync(path).size > MOST_BYTES) {
      if (isPreviewPage(path)) return;
      const mend = "If it is not a bundle, split it.";
      throw new InputError({ file: label, cause: "It is larger than 1 MB.", mend });
    }
    const bytes = readFileSync(path);
    // MPEG transport streams end in .ts too, and begin with this byte.
    if (bytes[0] === 0x47 && bytes.includes(0)) return;
    const isPlain = isUtf8(bytes) && !bytes.includes(0);
    const text = isPlain ? bytes.toString().replace(/^\ufeff/, "") : decodeText(bytes, label);
    const generated = HEADER.test(text);
    files.set(path, { path, label, text, bytes: isPlain ? bytes : undefined, generated });
  }

  const options: WalkOptions = {
    cwd,
    followsLinks: false,
    skips: (name) => isHidden(name) && !TOOL_FOLDERS.includes(name),
    wantsFile: (name) => SOURCE.test(name),
    // Build output lies at the root of a package. Deeper down, `build` may be source.
    entersFolder: ({ name, path, depth }) =>
      !isBuildOutput(name) || (depth > 0 && !existsSync(join(path, "../package.json"))),
    onUnreadable: (_, error) => skip(error),
  };
  for (const folder of folders.filter((each) => existsSync(each))) {
    attempt(folder, () => {
      for (const path of walkPaths(realpathSync(folder), options)) {
        if (!files.has(path)) attempt(path, (label) => read(path, label));
      }
    });
  }
  return [...files.values()];
}

/** Imports are followed through the whole package, but only the given paths are reported on. */
export function appScope(given: readonly string[]): {
  cwd: string;
  root: string;
  paths: string[];
  /** The folders of the paths that lie outside the package. */
  beyond: string[];
} {
  const cwd = realpathSync(".");
  const home = packageOf(cwd);
  const root = home === undefined || home === homedir() ? cwd : home;
  const paths = (given.length > 0 ? given : ["."]).map((path) =>
    onDisk(path, () => realpathSync(path)),
  );
  const beyond = paths
    .filter((path) => !isInside(root, path))
    .map((path) => (/\.\w+$/.test(path) ? dirname(path) : path));
  return { cwd, root, paths, beyond };
}

/** The folder of the package that holds `folder`. */
export function packageOf(folder: string): string | undefined {
  const manifest = findUp(folder, "package.json");
  return manifest && dirname(manifest);
}
