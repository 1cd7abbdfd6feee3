import markdownIt, { type Token } from "markdown-it";
import { LIMITS } from "../../../base/limits.js";
import { InputError } from "../../../base/problems.js";
import { type Block, BODY, type Node, type Row, toTree } from "./block.js";
import { codeBlocks } from "./code.js";
import { liftHtml } from "./html.js";
import { inlineReader, type ReadInline } from "./inline.js";
import { findTables, isRule, type Line } from "./rows.js";

/** These bound memory. A list of 20,000 entries stays below both. */
const MOST_LINES = 50_000;
const MOST_TOKENS = 200_000;

const linesOf = (text: string, first: number): Line[] =>
  text.split("\n").map((each, index) => ({ text: each, line: first + index }));

/** A document as a tree of plain lines and tables, under their headings and list items. */
export function parseDocument(text: string, file: string): Node[] {
  const mend = "Keep only the lists of values and names in it.";
  // In code, each opening bracket starts a line of its own.
  if (text.split(/[\n{[]/, MOST_LINES + 1).length > MOST_LINES) {
    const cause = `It has more than ${MOST_LINES} lines and brackets.`;
    throw new InputError({ file, cause, mend });
  }
  const markdown = markdownIt({ html: true }).disable(["table", "reference", "html_block"]);
  // Nothing is rendered, and a link that the parser refused would stay in the name as text.
  markdown.validateLink = () => true;
  markdown.normalizeLink = markdown.normalizeLinkText = (url) => url;
  markdown.block.ruler.before("code", "limits", (state, line) => {
    // Each level of a list takes two of the parser's. Past its own limit, it drops text unsaid.
    const isDeep = state.level > LIMITS.depth * 2;
    if (!isDeep && state.tokens.length < MOST_TOKENS) return false;
    const cause = isDeep ? "Lists or quotes are nested too deeply." : "It has too many blocks.";
    throw new InputError({ file, line: line + 1, cause, mend });
  });
  const inline = inlineReader(markdown);
  const front = liftFrontMatter(text);
  const html = liftHtml(front.rest, inline);
  const tokens: Token[] = [];
  markdown.block.parse(html.rest, markdown, {}, tokens);
  const blocks = [...front.blocks, ...html.blocks, ...fromTokens(tokens, html.rest, inline)];
  return toTree(blocks.sort((a, b) => a.line - b.line));
}

/** Front matter is YAML. Its plain settings, such as `order: 2`, are about the page. */
function liftFrontMatter(text: string): { rest: string; blocks: Block[] } {
  const fence = /^(---|\+\+\+) *\n(?=[\w-]+ ?[:=])/.exec(text);
  const end = fence ? text.indexOf(`\n${fence[1]}`, 3) : -1;
  if (fence === null || end < 0) return { rest: text, blocks: [] };
  const matter = text.slice(fence[0].length, end).replace(/^[a-z_][\w-]* ?[:=] *\S.*/gim, "");
  const rest = text.slice(0, end + 4).replace(/[^\n]+/g, "") + text.slice(end + 4);
  return { rest, blocks: codeBlocks(linesOf(matter, 2), BODY) };
}

function fromTokens(tokens: readonly Token[], text: string, inline: ReadInline): Block[] {
  const source = text.split("\n");
  const blocks: Block[] = [];
  let depth = 0;
  let item: { marker: string; line: number; rank: number } | undefined;
  let tableHead: Line[] = [];
  let rows: Row[] = [];

  const addLine = (kind: Block["kind"], { text, line }: Line, rank: number, marker = "") => {
    const { text: plain, isBold } = inline(text);
    const parts = kind === "text" ? plain.split("\n") : [plain.replaceAll("\n", "\t")];
    for (const part of parts.map((each) => (marker + each).trim())) {
      if (part === "" && kind === "text") continue;
      blocks.push({ kind, text: part, line, rank, isBold, isAnchor: text.includes("](#") });
    }
  };
  const openItem = (first?: Line) => {
    if (item) addLine("item", first ?? { text: "", line: item.line }, item.rank, item.marker);
    item = undefined;
  };
  const addParagraph = (lines: Line[]) => {
    if (item) openItem(lines.shift());
    // Markdown joins a line to the item above it, but one that is not indented was not meant so.
    const rankOf = (line: number) =>
      /^(?:> ?)*[^\s>]/.test(source[line - 1]?.slice(0, 80) ?? "") ? BODY : BODY + depth;
    for (const each of findTables([...tableHead, ...lines], inline)) {
      if (!Array.isArray(each)) addLine("text", each, rankOf(each.line));
      else if (each[0]) {
        const { line, cells } = each[0];
        // A blank line or a comment between rows ends a table for Markdown, but not for its author.
        const goesOn =
          blocks.at(-1)?.rows === rows &&
          rows[0]?.cells.length === cells.length &&
          isRowOnly(each, source);
        if (goesOn) for (const row of each) rows.push(row);
        else
          blocks.push({ kind: "table", text: "", line, rank: rankOf(line), rows: (rows = each) });
      }
    }
    tableHead = [];
  };

  for (const [index, token] of tokens.entries()) {
    const line = (token.map?.[0] ?? 0) + 1;
    const opener = tokens[index - 1];
    if (token.type === "list_item_open") {
      // In `4. + Add`, Markdown takes the picture of the icon for the bullet of another list.
      if (item?.line !== line || token.info !== "") {
        openItem();
        item = { marker: token.info === "" ? "" : `${token.info}. `, line, rank: BODY + depth };
      }
      depth++;
    } else if (token.type === "list_item_close") {
      openItem();
      depth--;
    } else if (token.type === "fence" || token.type === "code_block") {
      openItem();
      const lines = linesOf(token.content, token.type === "fence" ? line + 1 : line);
      for (const block of codeBlocks(lines, BODY + depth)) blocks.push(block);
    } else if (token.type === "inline" && opener !== undefined) {
      const lines = linesOf(strikeByLine(token.content), line);
      const last = lines.at(-1);
      const [written = "", next = ""] = source.slice(line - 1, line + 1);
      // A rule right below a list of entries makes a heading of them all.
      const isRuled =
        opener.markup[0] !== "#" && lines.length > 1 && /[|\d]/.test(last?.text ?? "");
      if (opener.type !== "heading_open" || !last || item || isRuled) addParagraph(lines);
      else if (/^#[ \t].*[|\t]/.test(written) && isRowOrRule(next))
        tableHead = [{ text: written, line }];
      else if (written === "#" && isWordsOnly(tokens[index + 3]))
        addParagraph([{ text: "#", line }]);
      else {
        addParagraph(lines.slice(0, -1));
        addLine("heading", last, depth > 0 ? BODY + depth : Number(opener.tag[1]));
      }
    }
  }
  return blocks;
}

/** Whether a table starts with an entry, and so has no header of its own. */
const isRowOnly = ([first]: readonly Row[], source: readonly string[]) =>
  first !== undefined &&
  first.cells.some(({ text }) => /^\d+$/.test(text)) &&
  !isRule(source[first.line] ?? "");

/** What follows the header `# | Name`, which Markdown takes for a heading. */
const isRowOrRule = (text: string) =>
  (text.includes("|") && isRule(text)) || /^\d+ ?[|\t]/.test(text);

/** What follows the header `#` in a table with one cell to a line, such as `Name`. */
const isWordsOnly = (token?: Token) => /^[\p{L} ]+(?:\n|$)/u.test(token?.content ?? "");

/** Lines are read one at a time, so each gets its own marks. A struck-out row is dropped whole. */
function strikeByLine(text: string): string {
  return text
    .replace(/~~(?=\S)[^~]+~~/g, (run) =>
      run.includes("|") ? run : run.replaceAll("\n", "~~\n~~"),
    )
    .replace(/^~~\|[^~\n]*~~$/gm, "| |");
}
