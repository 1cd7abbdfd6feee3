// The changes that `init` makes to files that are the user's. Each keeps all the other bytes.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { join } from "node:path";
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { findUp } from "../../base/paths.js";
import { InputError, onDisk } from "../../base/problems.js";
import { treeOf } from "../../project/config/syntax.js";
import { DEFAULT_PAGE } from "../../pipeline/preview-page.js";
import { type Write, writeAll } from "../../output/write/atomic.js";

const COMMAND = "omnifx-codegen";

/** A file as it is, with its byte-order mark and line ends. Nothing if it is not there. */
function readExactly(path: string, file: string): string | undefined {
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

export function addPostinstall(root: string, ifPresent: boolean): Write[] {
  const label = "package.json";
  const path = join(root, label);
  const text = readExactly(path, label);
  if (text === undefined) return [];
  if (text.trim() === "") {
    throw new InputError({ file: label, cause: "This file is empty.", mend: "Write {} in it." });
  }
  const tree = treeOf(text, label);
  const scripts = findNodeAtLocation(tree, ["scripts"]);
  const script = (name: string) => scripts && findNodeAtLocation(scripts, [name]);
  const present = script("postinstall");
  const isObject = (node: Node | undefined) => !node || node.type === "object";
  if (!isObject(tree) || !isObject(scripts) || (present && present.type !== "string")) {
    const cause = 'Its "scripts" are not an object of strings.';
    throw new InputError({ file: label, cause, mend: "Correct it, and run init again." });
  }
  if (runsUs(["postinstall", "prepare"], (name) => String(script(name)?.value ?? ""))) return [];

  const ours = ifPresent ? `${COMMAND} --if-present` : COMMAND;
  const command = JSON.stringify(joinCommands(String(present?.value ?? "").trim(), ours));
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? (tree.children?.length ? undefined : "  ");
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  const newLine = (depth: number) => (unit === undefined ? "" : end + unit.repeat(depth));
  const splice = (from: number, to: number, put: string) =>
    text.slice(0, from) + put + text.slice(to);

  function append(object: Node, property: string, depth: number): string {
    const last = object.children?.at(-1);
    if (!last) {
      const filled = `{${newLine(depth)}${property}${newLine(depth - 1)}}`;
      return splice(object.offset, object.offset + object.length, filled);
    }
    const gap = text?.slice(0, last.offset).match(/(?<=\S)\s*$/)?.[0];
    const at = last.offset + last.length;
    return splice(at, at, `,${gap}${property}`);
  }

  const property = `"postinstall": ${command}`;
  const content = present
    ? splice(present.offset, present.offset + present.length, command)
    : scripts
      ? append(scripts, property, 2)
      : append(tree, `"scripts": {${newLine(2)}${property}${newLine(1)}}`, 1);
  return [{ path, label, content }];
}

/** Whether one of these scripts runs the generator, itself or through others. */
function runsUs(names: readonly string[], commandOf: (name: string) => string): boolean {
  const reached = new Set(names);
  for (const name of reached) {
    const command = commandOf(name);
    if (/omnifx-codegen(?![\w-]| +(?:verify|diff|usage|preview|inspect)\b)/.test(command)) {
      return true;
    }
    for (const [, called = ""] of command.matchAll(/\b(?:p?npm|yarn|bun|run-[sp])\b([^&|;]*)/g)) {
      for (const word of called.split(/[\s"']+/)) reached.add(word);
    }
  }
  return false;
}

/** Ours goes last, after what may fetch the pack, unless the script could stop or misdirect it. */
function joinCommands(theirs: string, ours: string): string {
  if (theirs === "") return ours;
  const isPlain = !/\b(?:cd|pushd|exit|exec)\b|[#;\n]|(?<!&)&(?!&)/.test(theirs);
  return isPlain ? `${theirs} && ${ours}` : `${ours} && ${theirs}`;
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
