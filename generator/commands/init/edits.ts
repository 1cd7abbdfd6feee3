// The changes that `init` makes to files that are the user's. Each keeps all the other bytes.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { join } from "node:path";
import { displayPath, findUp, relativePath } from "../../base/paths.js";
import { InputError, onDisk } from "../../base/problems.js";
import { writeAll, type Write } from "../../output/write/atomic.js";
import { DEFAULT_PAGE } from "../../pipeline/preview-page.js";
import { configFolders } from "../../project/config/locate.js";

/** A file as it is, with its byte-order mark and line ends. Nothing if it is not there. */
export function readExactly(path: string, file: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  const bytes = onDisk(file, () => fs.readFileSync(path));
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString("utf8");
  const cause = "This file is not UTF-8, so init cannot add to it.";
  throw new InputError({ file, cause, mend: "Save it as UTF-8." });
}

/**
 * Adds to a file of patterns the lines that `isPresent` does not find in it.
 *
 * @param heading Tells a reviewer what a new file is for.
 */
function addLines(
  root: string,
  path: string,
  lines: readonly string[],
  isPresent: (text: string, line: string) => boolean,
  heading: readonly string[] = [],
): Write[] {
  const label = displayPath(root, path);
  const text = readExactly(path, label) ?? "";
  const missing = lines.filter((line) => !isPresent(text, line));
  if (missing.length === 0) return [];
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  const gap = text === "" || text.endsWith("\n") ? "" : end;
  const added = [...(text === "" ? heading : []), ...missing];
  return [{ path, label, content: text + gap + added.map((line) => line + end).join("") }];
}

/** A path as a pattern of git's that matches it alone. A space would end one in .gitattributes. */
const patternFor = (from: string, path: string) =>
  `/${relativePath(from, path)}`.replace(/[*?[\]\\]/g, "\\$&").replace(/\s/g, "?");

/** Whether one of these patterns names the folder of `line`, or one above it. */
function covers(patterns: readonly string[], line: string): boolean {
  const bare = (pattern: string) => `${pattern.replace(/^!?\/?|\/(\*\*?)?$/g, "")}/`;
  return patterns.some((pattern) => bare(line).startsWith(bare(pattern)));
}

/**
 * Marks Rive files as binary, so that git never converts their line ends, and these folders as
 * generated, so that a pull request folds them away.
 */
export function markForGit(root: string, generated: readonly string[] = []): Write[] {
  const binary = "*.riv binary";
  const marks = generated.map((folder) => `${patternFor(root, folder)}/** linguist-generated`);
  return addLines(root, join(root, ".gitattributes"), [binary, ...marks], (text, line) =>
    line === binary
      ? /^\s*(?:\*\*\/)?\*\.riv\s(?:.*\s)?(?:binary|-text)(?:\s|$)/m.test(text)
      : covers(
          text.match(/^[^\s#]+(?=[ \t].*linguist-generated)/gm) ?? [],
          line.split(" ")[0] ?? "",
        ),
  );
}

/** Prettier reads only the ignore file of the folder that it runs in: the app, or its workspace. */
export function ignoreInPrettier(root: string, generated: readonly string[]): Write[] {
  const workspace = [...configFolders(root)].find(({ isWorkspace }) => isWorkspace)?.folder;
  return [root, workspace ?? []].flat().flatMap((folder) => {
    const lines = generated.map((each) => `${patternFor(folder, each)}/`);
    const isPresent = (text: string, line: string) => covers(text.match(/^[^\s#]+/gm) ?? [], line);
    const heading = ["# Generated code, which Prettier must not rewrite, also in an editor"];
    return addLines(root, join(folder, ".prettierignore"), lines, isPresent, heading);
  });
}

/** The page holds the whole pack. A line that keeps it in git, with `!`, is the user's choice. */
export function ignorePreview(root: string): Write[] {
  const usesGit = fs.existsSync(join(root, ".gitignore")) || findUp(root, ".git") !== undefined;
  const pattern = new RegExp(`^\\s*[!*/]*${DEFAULT_PAGE}\\s*$`, "m");
  return usesGit
    ? addLines(root, join(root, ".gitignore"), [DEFAULT_PAGE], (text) => pattern.test(text))
    : [];
}

/** Writes through links, and keeps each file's permissions. */
export function applyEdits(writes: readonly Write[]): void {
  const real = writes.map((write) =>
    onDisk(write.label, () => {
      const mode = fs.statSync(write.path, { throwIfNoEntry: false })?.mode;
      return { ...write, mode, path: mode ? fs.realpathSync(write.path) : write.path };
    }),
  );
  writeAll(real);
  for (const { label, path, mode } of real) if (mode) onDisk(label, () => fs.chmodSync(path, mode));
}
