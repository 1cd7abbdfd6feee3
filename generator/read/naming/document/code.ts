import type { Block } from "./block.js";
import { normalize } from "./inline.js";
import { findTables, type Line } from "./rows.js";

const KEYWORDS =
  /^(?:(?:export|declare|public|private|internal|static|final|readonly|const|let|var|val|int|float|double|case) )+(?=\S)/;
const COMMENT = /^(?:\/{2,}|\/\*+|\* |#+(?= |\p{L})(?!define)|--(?= ))\s*/u;
const TOKEN = /"[^"]*"|(?<![:\w])\/\/.*|[{}[\],]|[^"{}[\],/]+|[^]/g;

const plain = (text: string) => normalize(text.replace(/\*\*|`|<\/?\w[^<>]*>/g, ""));

/** Rewrites a statement the way that a person would write it: `Menu = 2`. */
function simplify(statement: string): string {
  return statement
    .replace(/^#define[ \t](\w+)[ \t]/, "$1 = ")
    .replace(KEYWORDS, "")
    .replace(/: ?(?:number|int|float|double)(?=[ \t]?=)/i, "")
    .replace(/\breturn /, "")
    .replace(/^\[(\d+)\]/, "$1")
    .replace(/"|(?<!\p{L})'|'(?!\p{L})/gu, "")
    .replace(/(?<=\d)f\b(?=[,;)]|$)| as const\b/g, "")
    .replace(/\/\*+/, "//")
    .replace(/[ \t]?\*\/$/, "")
    .replace(/[,;](?=[ \t]?(?:\/\/|# |$))/, "")
    .trim();
}

/** A line's statements, with the brackets that open and close blocks as items of their own. */
function statementsOf(text: string, isNested: boolean): string[] {
  // Brackets that close on their line are structure only around objects or quoted text.
  const hasArray = /\[\s?(?:[{["]|$)|^\]|[}"]\s?\]/.test(text);
  const parts = [""];
  let depth = Number(isNested);
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "{" || token === "}" || (hasArray && (token === "[" || token === "]"))) {
      parts.push(token === "{" || token === "[" ? "{" : "}", "");
      depth = 1;
    } else if (token === "," && depth > 0) parts.push("");
    else {
      // A comment after a comma belongs to the statement before it.
      if (token.startsWith("//") && parts.at(-1)?.trim() === "" && /\w/.test(parts.at(-2) ?? "")) {
        parts.pop();
      }
      parts.push(`${parts.pop()}${token}`);
    }
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}

/** Reads JSON, YAML, enums and plain lists alike, as lines nested by brackets or indentation. */
export function codeBlocks(lines: readonly Line[], base: number): Block[] {
  const blocks: Block[] = [];
  const indents: number[] = [];
  let depth = 0;
  let member: { depth: number; next: number } | undefined;

  for (const each of findTables(lines, (cell) => ({ text: plain(cell) }))) {
    if (Array.isArray(each)) {
      blocks.push({ kind: "table", text: "", line: each[0]?.line ?? 0, rank: base, rows: each });
      continue;
    }
    const { line } = each;
    let text = plain(each.text).replace(/\[(\d+),\s?("[^"]*"|'[^']*')\]/g, "$1: $2");
    const add = (kind: "code" | "comment", content: string, extra = 0) =>
      blocks.push({ kind, text: content, line, rank: base + indents.length + depth + extra });

    if (depth === 0) {
      // Numbers that are aligned to the right are not nested, so only a key or an item opens a level.
      const indent = each.text.search(/\S/) + Number(text.startsWith("- "));
      while (indent <= (indents.at(-1) ?? -1)) indents.pop();
      if (/^- [\w"']+:/.test(text) && !/^- ["']?\d/.test(text) && isRecord(lines, each)) {
        add("code", "");
        indents.push(indent);
      }
      text = text.replace(/^[-+•] /, "");
      if (text.endsWith(":") && !COMMENT.test(text)) {
        add("code", simplify(text));
        indents.push(indent);
        continue;
      }
    }
    if (COMMENT.test(text)) {
      add("comment", simplify(text.replace(COMMENT, "")));
      continue;
    }
    let isAfterText = /^\{/.test(text) && /\b(?:enum|class)\b|=$/.test(blocks.at(-1)?.text ?? "");
    for (const statement of statementsOf(text, depth > 0)) {
      if (statement === "{") {
        if (!isAfterText) add("code", "");
        if (/\benum\b/.test(blocks.at(-1)?.text ?? "")) member = { depth: depth + 1, next: NaN };
        depth++;
      } else if (statement === "}") {
        if (member?.depth === depth) member = undefined;
        depth = Math.max(0, depth - 1);
      } else {
        let simple = simplify(statement);
        if (member?.depth === depth) {
          // After a member with a value, those without one count on from it.
          const { next } = member;
          if (next >= 0) simple = simple.replace(/^\w+(?=$|\s?\/\/)/, `$& = ${next}`);
          member.next = Number(/^\w+\s?=\s?(\d+)\b/.exec(simple)?.[1]) + 1;
        }
        if (simple !== "") add("code", simple);
      }
      isAfterText = statement !== "{" && statement !== "}";
    }
  }
  return blocks;
}

/** Whether the YAML item on this line goes on in the next. */
function isRecord(lines: readonly Line[], item: Line): boolean {
  const next = lines[item.line - (lines[0]?.line ?? 0) + 1]?.text ?? "";
  return next.search(/\S/) > item.text.search(/\S/) && /^\s*[\w"']+: /.test(next);
}
