import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { LIMITS } from "../../base/limits.js";
import { MARK } from "../../base/mark.js";
import { displayPath, findUp } from "../../base/paths.js";
import { InputError, onDisk, type Problem } from "../../base/problems.js";
import { decodeText } from "../../base/text.js";
import { compare } from "../../read/find/names.js";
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
const NEVER = /^(\.(?!storybook$|vitepress$).*|node_modules|bower_components|Pods)$/s;
/** Build output, when it lies beside a package.json. Deeper down, `build` may be source. */
const OUTPUT = /^(dist(-.+)?|build|out|coverage|storybook-static|web-build)$/;
/** Past this, a script is a bundle. */
const MOST_BYTES = 1024 * 1024;
const HEADER = new RegExp(`^(//|<!--) ${MARK}`);

/** The source files in and below some folders. Links are not followed: they lead to others' code. */
export function readApp(folders: readonly string[], cwd: string, warnings: Problem[]): AppFile[] {
  const files = new Map<string, AppFile>();

  function attempt(path: string, work: (label: string) => void): void {
    const label = displayPath(cwd, path);
    try {
      onDisk(label, () => work(label));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push({ ...error.problem, cause: `It was not searched. ${error.problem.cause}` });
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

  function enter(folder: string, depth: number): void {
    const entries = readdirSync(folder, { withFileTypes: true });
    const isPackage = depth === 0 || entries.some(({ name }) => name === "package.json");
    for (const entry of entries.sort((a, b) => compare(a.name, b.name))) {
      const path = join(folder, entry.name);
      if (NEVER.test(entry.name) || files.has(path)) continue;
      if (entry.isFile() && SOURCE.test(entry.name)) attempt(path, (label) => read(path, label));
      else if (
        entry.isDirectory() &&
        depth < LIMITS.depth &&
        !(isPackage && OUTPUT.test(entry.name))
      ) {
        attempt(path, () => enter(path, depth + 1));
      }
    }
  }

  for (const folder of folders.filter((each) => existsSync(each))) {
    attempt(folder, () => enter(realpathSync(folder), 0));
  }
  return [...files.values()];
}

/** The folder of the package that holds `folder`. */
export function packageOf(folder: string): string | undefined {
  const manifest = findUp(folder, "package.json");
  return manifest && dirname(manifest);
}
