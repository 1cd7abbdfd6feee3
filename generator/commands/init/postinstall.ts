// Adds the generator to the scripts of a package.json, and keeps all its other bytes.
import { join } from "node:path";
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { InputError } from "../../base/problems.js";
import type { Write } from "../../output/write/atomic.js";
import { treeOf } from "../../project/config/syntax.js";
import { readExactly } from "./edits.js";

/**
 * Runs the generator if it is installed, which `npm ci --omit=dev` leaves out. It is Node.js code,
 * since no shell test works in both sh and Windows' cmd.
 */
export const SCRIPT = `node -e "try { require.resolve('omnifx-codegen/package.json') } catch { process.exit() } require('omnifx-codegen/postinstall')"`;

/** Our script, or a call of the command that generates, with its flags. */
const CALL = new RegExp(
  String.raw`${SCRIPT.replace(/[.(){}]/g, "\\$&")}[^&|;#]*|omnifx-codegen(?![\w/-]| +(?:init|verify|diff|usage|preview|inspect|lint)\b)[^&|;#]*`,
);

/** The command alone, which is what the first release wrote. */
const PLAIN_CALL = /(?<=^|&& )omnifx-codegen( --if-present)?(?= &&|$)/;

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
  const commandOf = (name: string) => String(script(name)?.value ?? "");
  const caller = findCaller(["postinstall", "prepare"], commandOf);
  const name = caller ?? "postinstall";
  const before = commandOf(name);
  let command = caller ? before : joinCommands(before.trim(), SCRIPT);
  if (name === "postinstall")
    command = command.replace(PLAIN_CALL, (_, flag) => SCRIPT + (flag ? ` --${flag}` : ""));
  if (ifPresent) command = command.replace(CALL, withIfPresent);
  if (command === before) return [];
  return [{ path, label, content: withScript(text, tree, name, command) }];
}

function withIfPresent(call: string): string {
  if (call.includes("--if-present")) return call;
  // Node.js takes what comes before `--` for flags of its own.
  const flag = call.trimEnd() === SCRIPT ? "-- --if-present" : "--if-present";
  return call.replace(/\s*$/, (space) => ` ${flag}${space}`);
}

/** The script that runs the generator, among these and those that they call. */
function findCaller(
  names: readonly string[],
  commandOf: (name: string) => string,
): string | undefined {
  const reached = new Set(names);
  for (const name of reached) {
    const command = commandOf(name);
    if (CALL.test(command)) return name;
    for (const [, called = ""] of command.matchAll(/\b(?:p?npm|yarn|bun|run-[sp])\b([^&|;]*)/g)) {
      for (const word of called.split(/[\s"']+/)) reached.add(word);
    }
  }
  return undefined;
}

/** Ours goes last, after what may fetch the pack, unless the script could stop or misdirect it. */
function joinCommands(theirs: string, ours: string): string {
  if (theirs === "") return ours;
  const isPlain = !/\b(?:cd|pushd|exit|exec)\b|[#;\n]|(?<!&)&(?!&)/.test(theirs);
  return isPlain ? `${theirs} && ${ours}` : `${ours} && ${theirs}`;
}

/** The text of a package.json with one script set, in the layout that it has. */
function withScript(text: string, tree: Node, name: string, command: string): string {
  const scripts = findNodeAtLocation(tree, ["scripts"]);
  const present = scripts && findNodeAtLocation(scripts, [name]);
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
    const gap = text.slice(0, last.offset).match(/(?<=\S)\s*$/)?.[0];
    const at = last.offset + last.length;
    return splice(at, at, `,${gap}${property}`);
  }

  const value = JSON.stringify(command);
  if (present) return splice(present.offset, present.offset + present.length, value);
  const property = `"${name}": ${value}`;
  if (scripts) return append(scripts, property, 2);
  return append(tree, `"scripts": {${newLine(2)}${property}${newLine(1)}}`, 1);
}
