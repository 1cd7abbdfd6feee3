// The changes that `init` makes to files that are the user's. Each keeps all the other bytes.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { join } from "node:path";
import { findUp } from "../../base/paths.js";
import { InputError, onDisk } from "../../base/problems.js";
import { writeAll, type Write } from "../../output/write/atomic.js";
import { DEFAULT_PAGE } from "../../pipeline/preview-page.js";

/** A file as it is, with its byte-order mark and line ends. Nothing if it is not there. */
export function readExactly(path: string, file: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  const bytes = onDisk(file, () => fs.readFileSync(path));
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString("utf8");
  const cause = "This file is not UTF-8, so init cannot add to it.";
  throw new InputError({ file, cause, mend: "Save it as UTF-8." });
}

/** Adds a line to one of git's files, unless `settled` finds one that covers it. */
function addLine(root: string, label: string, line: string, settled: RegExp): Write[] {
  const path = join(root, label);
  const text = readExactly(path, label) ?? "";
  if (settled.test(text)) return [];
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  const gap = text === "" || text.endsWith("\n") ? "" : end;
  return [{ path, label, content: `${text}${gap}${line}${end}` }];
}

export function markBinary(root: string): Write[] {
  const settled = /^\s*(?:\*\*\/)?\*\.riv\s(?:.*\s)?(?:binary|-text)(?:\s|$)/m;
  return addLine(root, ".gitattributes", "*.riv binary", settled);
}

/** The page holds the whole pack. A line that keeps it in git, with `!`, is the user's choice. */
export function ignorePreview(root: string): Write[] {
  const usesGit = fs.existsSync(join(root, ".gitignore")) || findUp(root, ".git") !== undefined;
  const settled = new RegExp(`^\\s*[!*/]*${DEFAULT_PAGE}\\s*$`, "m");
  return usesGit ? addLine(root, ".gitignore", DEFAULT_PAGE, settled) : [];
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
