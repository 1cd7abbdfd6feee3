// Svelte and Astro are HTML with JavaScript in braces. The compiler says where each expression ends,
// and the HTML parser then gets the text without them.
import { parses, type Piece } from "./writer.js";

/** A stretch of a template that is code, not markup. */
export interface Hole {
  readonly start: number;
  readonly end: number;
  readonly code: Piece;
}

/** How many closing braces are tried, for an expression that has a brace in a string. */
const MOST_TRIES = 30;

export function findBraces(text: string, dialect: "svelte" | "astro"): Hole[] {
  const holes: Hole[] = [];
  const inText = /<!--[^]*?-->|<(script|style)(?=[\s>])|\{/g;
  const inTag = /"[^"]*"|'[^']*'|\{|\/?>/g;
  /** The script or style whose opening tag is being read. */
  let rawTag: string | undefined;
  for (let at = 0; at < text.length;) {
    const pattern = rawTag ? inTag : inText;
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (!found) break;
    const [token, tag] = found;
    at = pattern.lastIndex;
    if (token === "{") {
      const close = closingBrace(text, at, dialect);
      if (close === undefined) continue;
      holes.push({ start: found.index, end: close + 1, code: { text: text.slice(at, close), at } });
      at = close + 1;
    } else if (tag) rawTag = tag;
    else if (rawTag && /^\/?>$/.test(token)) {
      if (token === ">") at = Math.max(at, text.indexOf(`</${rawTag}`, at));
      rawTag = undefined;
    }
  }
  return holes;
}

function closingBrace(text: string, start: number, dialect: string): number | undefined {
  const braces = /[{}]/g;
  braces.lastIndex = start;
  const first: number[] = [];
  let balanced: number | undefined;
  for (let depth = 1; balanced === undefined || first.length < MOST_TRIES;) {
    const found = braces.exec(text);
    if (!found) break;
    if (found[0] === "}" && first.length < MOST_TRIES) first.push(found.index);
    depth += found[0] === "{" ? 1 : -1;
    if (depth === 0) balanced ??= found.index;
  }
  const isEnd = (end: number) =>
    dialect === "astro"
      ? parses(`[${text.slice(start, end)}\n]`, ".tsx")
      : parses(`[${asList(text.slice(start, end))}\n]`, ".ts");
  const end = [balanced ?? [], first].flat().find(isEnd);
  // Astro allows HTML that is not JSX in an expression. That is left for the HTML parser.
  return dialect === "svelte" ? (end ?? balanced) : end;
}

/** `#each items as item, index` becomes `items, item, index`, which the compiler can read. */
function asList(code: string): string {
  const keyword = /^\s*([#:@]\w+(\s+if\b)?|\/\w+\s*$)/;
  return keyword.test(code)
    ? code.replace(keyword, "").replace(/\s(as|then|catch)\s/g, ", ")
    : code;
}
