import { type Block, BODY, type Cell, type Row, SUMMARY } from "./block.js";
import type { ReadInline } from "./inline.js";

const TAG =
  /<!--|<(\/?)(table|caption|tr|td|th|ol|ul|li|dl|dt|dd|h[1-6]|summary|details|script|style)(?=[\s>])([^<>]*)>/gi;
const CONTAINER = /^(?:table|ol|ul|dl|h\d|summary|script|style)$/;
/** Bounds what a few bytes of `colspan` can ask for. */
const WIDEST_SPAN = 16;

const lineEnds = (text: string) => text.replace(/[^\n]+/g, "");
const attribute = (attributes: string, name: string) =>
  Number(new RegExp(`\\b${name}=["']?(\\d{1,9})`, "i").exec(attributes)?.[1] ?? NaN);

interface Element {
  readonly tag: string;
  readonly closes: boolean;
  readonly attributes: string;
  readonly line: number;
  /** The source between this tag and the next that gives structure. */
  content: string;
}

/**
 * Takes comments, and HTML tables, lists and headings, out of a document, and leaves their line
 * ends. Markdown would cut them up at each blank line, and take their indented parts for code.
 */
export function liftHtml(text: string, inline: ReadInline): { rest: string; blocks: Block[] } {
  const rest: string[] = [];
  const elements: Element[] = [];
  const pattern = new RegExp(TAG);
  const lower = text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const lastEnds = new Map<string, number>();
  const isClosed = (end: string, from: number) => {
    if (!lastEnds.has(end)) lastEnds.set(end, lower.lastIndexOf(end));
    return (lastEnds.get(end) ?? -1) >= from;
  };
  let outer = { tag: "", depth: 0 };
  let done = 0;
  let line = 1;
  const advance = (to: number, isContent: boolean) => {
    const part = text.slice(done, to);
    const ends = lineEnds(part);
    const open = outer.depth > 0 ? elements.at(-1) : undefined;
    if (open !== undefined && isContent) open.content += part;
    rest.push(open === undefined && isContent ? part : ends);
    line += ends.length;
    done = to;
  };

  for (let match; (match = pattern.exec(text));) {
    if (text[match.index - 1] === "`") continue;
    const [, slash, name, attributes = ""] = match;
    if (name === undefined) {
      if (!isClosed("-->", match.index + 2)) continue;
      advance(match.index, true);
      advance((pattern.lastIndex = text.indexOf("-->", match.index + 2) + 3), false);
      continue;
    }
    const tag = name.toLowerCase();
    const closes = slash === "/";
    const opens = !closes && CONTAINER.test(tag) && isClosed(`</${tag}`, match.index);
    if (outer.depth === 0 && !opens && tag !== "details") continue;
    // A list in a cell of a Markdown table stays in its row.
    if (outer.depth === 0 && /\| ?$/.test(text.slice(Math.max(0, match.index - 2), match.index)))
      continue;
    advance(match.index, true);
    elements.push({ tag, closes, attributes, line, content: "" });
    advance(pattern.lastIndex, false);
    if (outer.depth === 0 && opens) outer = { tag, depth: 1 };
    else if (outer.depth > 0 && tag === outer.tag) outer.depth += closes ? -1 : 1;
  }
  advance(text.length, true);
  return { rest: rest.join(""), blocks: toBlocks(elements, inline) };
}

function toBlocks(elements: readonly Element[], inline: ReadInline): Block[] {
  const blocks: Block[] = [];
  const counters: number[] = [];
  let table = tableBuilder();
  let term = "";
  for (const { tag, closes, attributes, line, content } of elements) {
    const read = () => inline(content.replace(/\s+/g, " ").trim());
    const add = (kind: Block["kind"], text: string, rank: number) =>
      blocks.push({ kind, text: text.replaceAll("\n", "\t"), line, rank });
    if (tag === "ol" || tag === "ul") {
      const start = attribute(attributes, "start");
      if (closes) counters.pop();
      else counters.push(tag === "ul" ? NaN : Number.isNaN(start) ? 1 : start);
    } else if (closes) {
      if (tag === "details") add("heading", "", SUMMARY);
    } else if (tag === "table" || tag === "caption") {
      if (tag === "caption") add("text", `${read().text}:`, BODY);
      if (tag === "caption" && blocks.at(-2)?.rows === table.rows) blocks.splice(-2, 1);
      else table = tableBuilder();
      blocks.push({ kind: "table", text: "", line, rank: BODY, rows: table.rows });
    } else if (tag === "tr") table.addRow(line);
    else if (tag === "td" || tag === "th") table.addCell(read(), attributes);
    else if (tag === "li") {
      const next = counters.pop() ?? NaN;
      const given = attribute(attributes, "value");
      const number = Number.isNaN(given) ? next : given;
      const marker = Number.isNaN(number) ? "" : `${number}. `;
      add("item", marker + read().text, BODY + counters.length);
      counters.push(number + 1);
    } else if (tag === "dt") term = read().text;
    else if (tag === "dd" && term !== "") {
      add("text", `${term} = ${read().text}`, BODY);
      term = "";
    } else if (/^h\d|^summary/.test(tag)) add("heading", read().text, Number(tag[1]) || SUMMARY);
  }
  return blocks;
}

/** Keeps cells in their columns where others span several. */
function tableBuilder() {
  const rows: Row[] = [];
  let cells: Cell[] = [];
  /** By column, the count of rows up to which a cell from above fills it. */
  const filledTo: number[] = [];
  return {
    rows,
    addRow(line: number) {
      rows.push({ cells: (cells = []), line });
    },
    addCell(cell: Cell, attributes: string) {
      while (cells.length < WIDEST_SPAN && (filledTo[cells.length] ?? 0) >= rows.length) {
        cells.push({ text: "" });
      }
      const width = Math.min(attribute(attributes, "colspan") || 1, WIDEST_SPAN);
      for (let index = 0; index < width; index++) {
        filledTo[cells.length] = rows.length + (attribute(attributes, "rowspan") || 1) - 1;
        cells.push(index === 0 ? cell : { text: "" });
      }
    },
  };
}
