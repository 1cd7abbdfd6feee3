// Adds the generator to the scripts of a package.json, and keeps all its other bytes.
import { join } from "node:path";
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { InputError } from "../../base/problems.js";
import type { Write } from "../../output/write/atomic.js";
import { treeOf } from "../../project/config/syntax.js";
import { readExactly } from "./edits.js";
import { withValue } from "./json-edit.js";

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

/** @param isPublished Whether others install this package, for whom a `postinstall` would run too. */
export function addPostinstall(root: string, ifPresent: boolean, isPublished = false): Write[] {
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
  const wanted = isPublished ? "prepare" : "postinstall";
  const present = script(wanted);
  const isObject = (node: Node | undefined) => !node || node.type === "object";
  if (!isObject(tree) || !isObject(scripts) || (present && present.type !== "string")) {
    const cause = 'Its "scripts" are not an object of strings.';
    throw new InputError({ file: label, cause, mend: "Correct it, and run init again." });
  }
  const commandOf = (name: string) => String(script(name)?.value ?? "");
  const caller = findCaller(["postinstall", "prepare"], commandOf);
  const name = caller ?? wanted;
  const before = commandOf(name);
  let command = caller ? before : joinCommands(before.trim(), SCRIPT);
  if (name === "postinstall")
    command = command.replace(PLAIN_CALL, (_, flag) => SCRIPT + (flag ? ` --${flag}` : ""));
  if (ifPresent) command = command.replace(CALL, withIfPresent);
  if (command === before) return [];
  return [{ path, label, content: withValue(text, label, ["scripts", name], command) }];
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
