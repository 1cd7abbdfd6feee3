import type { Node } from "../document/block.js";
import { type Group, valuesOf } from "../group.js";
import { areDistinct } from "../lists.js";
import { enter, enterDocument, type Reader, type Scope, TOP } from "../scope.js";
import { hasAnyOf, LONGEST } from "../words.js";
import { joinCells } from "./cells.js";
import { readLabel } from "./label.js";
import { leadIns } from "./lead-ins.js";
import { bare, type Pair, readField, readPairs } from "./pairs.js";
import { groupsOfRun } from "./runs.js";
import { groupsOfTable } from "./tables.js";

interface Line {
  readonly node: Node;
  pairs: Pair[];
  /** The `Colors` of `Colors: 1 = Red, 2 = Green`. */
  readonly title?: string;
}

/** Everything in a document that may be a mapping. */
export function collect(nodes: readonly Node[], reader: Reader): Group[] {
  const [top, next] = nodes.filter(({ kind }) => kind === "heading");
  const isTitle =
    top?.rank === 1 && !next && !/^(?:\d|colou?r|background|hover)/i.test(bare(top.text));
  if (!isTitle) return visit(nodes, TOP, reader);
  const before = nodes.filter((node) => node !== top);
  const scope = enterDocument(reader, top.text, top.line);
  return [...visit(before, TOP, reader), ...visit(top.children, scope, reader)];
}

function visit(nodes: readonly Node[], outer: Scope, reader: Reader): Group[] {
  const found: Group[][] = [];
  const leads = leadIns(outer, reader);
  const scopeOf = (node?: Node) => (node?.kind === "heading" ? outer : leads.scope());
  let run: Line[] = [];
  let isInterrupted = false;
  const endRun = () => {
    if (run.length === 0) return;
    found.push(groupsOfNested(run, scopeOf(run[0]?.node), reader));
    leads.expire();
    run = [];
  };

  for (const line of linesOf(joinCells(nodes, outer, reader), reader)) {
    const { node, pairs, title } = line;
    if (pairs.length > 0 && title === undefined) {
      if (!continues(run, line, isInterrupted)) endRun();
      run.push(line);
      isInterrupted = false;
      continue;
    }
    isInterrupted = true;
    if (node.rows !== undefined) {
      endRun();
      found.push(groupsOfTable(node.rows, leads.scope(), reader));
      leads.expire();
    } else if (title !== undefined) {
      endRun();
      found.push(
        groupsOfRun(pairs, [node], enter(reader, leads.scope(), title, node.line), reader),
      );
    } else if (node.children.length > 0 || node.kind === "heading") {
      if (node.kind !== "heading") endRun();
      found.push(visit(node.children, enter(reader, scopeOf(node), node.text, node.line), reader));
    } else {
      const before = leads.scope();
      if (!leads.read(node) || run.length === 0) continue;
      found.push(groupsOfNested(run, before, reader));
      run = [];
    }
  }
  endRun();
  return found.flat();
}

/** Text between entries may describe them. It ends their run only where the values start over. */
function continues(run: readonly Line[], next: Line, isInterrupted: boolean): boolean {
  const last = run.at(-1);
  const [before, after] = [last?.pairs.at(-1), next.pairs[0]];
  if (!last || !before || !after) return true;
  const sortOf = ({ kind }: Node) => (kind === "item" ? "text" : kind);
  if (before.form !== after.form || sortOf(last.node) !== sortOf(next.node)) return false;
  // Markdown joins two ordered lists that have only a blank line between them.
  const restarts = after.form === "numbered" && after.value === run[0]?.pairs[0]?.value;
  return after.value > before.value || !(isInterrupted || (restarts && after.value < before.value));
}

/** Gives each node its pairs, joining entries that take several lines. */
function linesOf(nodes: readonly Node[], reader: Reader): Line[] {
  const lines = nodes.map(
    (node) => withTitle(node, reader) ?? { node, pairs: pairsOf(node, reader) },
  );
  // `Index: 2` with `Name: Menu`, in either order. If one half is astray, all might be shifted.
  const fields = lines.flatMap((line) => {
    const field = line.node.children.length === 0 && readField(line.node.text, reader.title);
    return field ? [{ line, field }] : [];
  });
  const joined = fields.flatMap(({ line, field }, index) => {
    const both = { ...field, ...fields[index + 1]?.field };
    return index % 2 === 0 && "value" in both && "label" in both ? [{ line, both }] : [];
  });
  if (joined.length * 2 === fields.length) {
    for (const { line, both } of joined) line.pairs = record(both.label, both, line.node);
  }
  // `// Search = 3` among the members of an enum has been switched off.
  if (!lines.some(({ node, pairs }) => node.kind === "code" && pairs.length > 0)) return lines;
  return lines.filter(
    ({ node, pairs, title }) => node.kind !== "comment" || !pairs.length || title,
  );
}

function record(label: string, from: Pick<Pair, "value" | "inputs">, { line }: Node): Pair[] {
  return [{ ...from, ...readLabel(label), line, form: "record", rest: "" }];
}

/** The pairs on a line, or the one that it makes with `Index: 2` or `Name: Menu` below it. */
function pairsOf(node: Node, reader: Reader): Pair[] {
  const pairs = readPairs(node.text, node.line, reader.title);
  const [own] = pairs;
  const fields = node.children.flatMap(({ text }) => readField(text, reader.title) ?? []);
  const [value, secondValue] = fields.filter((field) => "value" in field);
  const [name, secondName] = fields.filter((field) => "label" in field);
  if (secondValue || secondName || pairs.length > 1) return pairs;
  if (name && value) return record(name.label, value, node);
  if (name && own?.name === "") return record(name.label, own, node);
  // `Home` above `Index: 1` is an entry. `1. Home` above `ColorStyle: 3` only recommends a color.
  if (value && node.text !== "" && (!own || value.inputs.every((input) => input === "IconIndex"))) {
    const label = own?.name || node.text;
    const isName = !readLabel(label).prose && !reader.title(label).isSubjectOnly;
    if (isName) return record(label, value, node);
  }
  return own?.form === "keyed" && own.name === "" ? [] : pairs;
}

function withTitle(node: Node, reader: Reader): Line | undefined {
  const { text, line, kind } = node;
  const [all = "", title] =
    /^(\P{N}[^:=]{0,80}?)(?::\s|\s[–—]\s)(?=\S)/u.exec(text.slice(0, LONGEST)) ?? [];
  if (title === undefined || kind === "heading") return undefined;
  const pairs = readPairs(text.slice(all.length), line, reader.title).filter(({ name }) => name);
  const isOne = pairs[0]?.form === "separated" && reader.title(title).isSubjectOnly;
  const isSeveral = pairs.length > 1 && readPairs(title, line, reader.title).length === 0;
  return isOne || isSeveral ? { node, pairs, title } : undefined;
}

const isListingTitle = hasAnyOf("mapping, name, naming, list, table, reference, index, value");

/**
 * `1. Navigation` above `1 = Home` is a category, and `1. Home` above `1. Filled` is an entry with
 * details. They are categories if at least half have lists below them, whose values do not repeat.
 */
function groupsOfNested(run: readonly Line[], scope: Scope, reader: Reader): Group[] {
  const below = run.map(({ node, pairs }) => {
    const isRecord = pairs[0]?.form === "record" && node.kind !== "heading";
    if (node.children.length === 0 || isRecord) return [];
    return visit(node.children, enter(reader, scope, node.text, node.line), reader);
  });
  const nodes = run.map(({ node }) => node);
  const own = groupsOfRun(run.flatMap(withDescription), nodes, scope, reader);
  if (own.length === 0) return below.flat();
  const lists = below.map((groups) => groups.filter(({ isUncertain }) => !isUncertain));
  const parents = nodes.filter((_, index) => lists[index]?.length);
  if (parents[0] === undefined) return own;

  const isSection = ({ text }: Node) => {
    const { inputs, packs } = reader.title(text);
    return inputs.length > 0 || packs !== undefined || isListingTitle(text);
  };
  const areCategories = parents.length * 2 >= run.length && areDistinct(valuesOf(lists.flat()));
  if (areCategories || parents.some(isSection)) return below.flat();
  const warning = {
    line: parents[0].line,
    cause: "This entry has numbered items below it, which were read as its description.",
    mend: "If they are the names, give each its own value, and take the number off this line.",
  };
  return own.map((group) => ({ ...group, warnings: [warning] }));
}

/** An entry's first nested line describes it. */
function withDescription({ node, pairs }: Line): readonly Pair[] {
  const [[pair, more], [first]] = [pairs, node.children];
  const isDetail = first !== undefined && first.kind !== "heading" && node.kind !== "code";
  if (!pair || more || !isDetail || pair.form === "record") return pairs;
  const nested = first.text.slice(0, LONGEST).replaceAll("\t", " ");
  return [{ ...pair, description: pair.description ?? (nested || undefined) }];
}
