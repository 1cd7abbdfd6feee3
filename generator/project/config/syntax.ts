// JSON as people write it, and the line of each fault.
import type { Node, ParseError } from "jsonc-parser";
import { requireDependency } from "../../base/own-package.js";
import { InputError, quote } from "../../base/problems.js";
import type { Decoded } from "../../base/text.js";
import type { Place } from "./rules.js";

/** Plain, correct JSON never loads the parser. */
const jsonc = () => requireDependency<typeof import("jsonc-parser")>("jsonc-parser");

export const valueOf = (node: Node): unknown => jsonc().getNodeValue(node);

const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** Text that is pasted from a web page is indented with spaces that JSON does not know. */
const withPlainSpaces = (text: string) =>
  text.replace(/"(?:[^"\\\n]|\\.)*"?|[^\S\n]|\u200b/g, (token) =>
    token.startsWith('"') ? token : " ",
  );

export function treeOf(text: string, file: string): Node {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = jsonc().parseTree(withPlainSpaces(text), errors, { allowTrailingComma: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError({ file, cause: "It is nested too deeply.", mend: "Check its brackets." });
  }
  const [first] = errors;
  if (tree && !first) return tree;
  if (first && text.trim() !== "") throw new InputError({ file, ...explain(first, text) });
  const mend = 'Write { "packs": ["studio"] } in it, or delete it and run "omnifx-codegen init".';
  throw new InputError({ file, cause: "This file is empty.", mend });
}

function explain({ error, offset, length }: ParseError, text: string) {
  const token = text.slice(offset, offset + length);
  const here = (cause: string, mend: string) => ({ line: lineAt(text, offset), cause, mend });
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) {
    const cause = "This file has an unresolved merge conflict.";
    return { line: lineAt(text, conflict), cause, mend: "Resolve it." };
  }
  const code = jsonc().printParseErrorCode(error);
  if (offset >= text.trimEnd().length || code === "UnexpectedEndOfComment") {
    const line = lineAt(text, text.trimEnd().length);
    return { line, cause: "The file ends too soon.", mend: "Close each bracket and comment." };
  }
  switch (code) {
    case "InvalidEscapeCharacter":
    case "InvalidUnicode":
      return here("In JSON, a backslash begins an escape.", "Write paths with forward slashes.");
    case "UnexpectedEndOfString":
      return here("A string is not closed.", 'End it with ".');
    case "CommaExpected":
      return here(`A comma or a bracket is missing before ${quote(token)}.`, "Add it.");
    case "ColonExpected":
      return here(`A colon is missing before ${quote(token)}.`, "Add it.");
    case "EndOfFileExpected":
      return here("Text follows the end of the JSON.", "Keep it all inside one { }.");
    case "InvalidSymbol":
      return here(`${quote(token)} is not JSON.`, mendSymbol(token));
    default:
      return here(`${quote(token)} is not allowed here.`, "Check the commas and brackets near it.");
  }
}

function mendSymbol(token: string): string {
  if (token.startsWith("#")) return "Begin a comment with //.";
  if (token.startsWith("```")) return "Remove the lines of the Markdown fence.";
  if (/^(import|export|module\.exports|const)$/.test(token))
    return "A config is JSON, not a script.";
  return 'Put keys and text in straight double quotes ("), and write true and false in lower case.';
}

/** The value at `place`. Its objects have no prototype, so `__proto__` is a key like any other. */
export function parseLoosely(decoded: Decoded, file: string, place: Place): unknown {
  const { text, guessedLines } = decoded;
  const top = jsonc().findNodeAtLocation(treeOf(text, file), [...place]);
  const refuse = (node: Node, cause: string, mend: string) =>
    new InputError({ file, line: lineAt(text, node.offset), cause, mend });
  const nodes = top ? [top] : [];
  for (const node of nodes) {
    const isGuess = guessedLines.size > 0 && node.type === "string" && /[^ -~]/.test(node.value);
    if (isGuess && guessedLines.has(lineAt(text, node.offset))) {
      throw refuse(node, "This line is not UTF-8.", "Save the file as UTF-8.");
    }
    const keys = new Set<unknown>();
    for (const child of node.children ?? []) {
      nodes.push(child);
      if (node.type !== "object") continue;
      const key = String(child.children?.[0]?.value);
      if (keys.has(key)) throw refuse(child, `${quote(key)} is set twice.`, "Keep one of them.");
      keys.add(key);
    }
  }
  return top && valueOf(top);
}

/** The line of a value, or of its key where it has one. */
export function lineOf(text: string, file: string, place: Place): number | undefined {
  const node = jsonc().findNodeAtLocation(treeOf(text, file), [...place]);
  return node && lineAt(text, (node.parent?.type === "property" ? node.parent : node).offset);
}
