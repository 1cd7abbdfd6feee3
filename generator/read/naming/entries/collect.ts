import type { Node } from "../document/block.js";
import { areDistinct } from "../lists.js";
import { enter, enterDocument, type Group, type Reader, type Scope, TOP } from "../scope.js";
import { LONGEST, wordsOf } from "../words.js";
import { readLabel } from "./label.js";
import { leadIns } from "./lead-ins.js";
import { bare, type Pair, readField, readPairs } from "./pairs.js";
import { groupsOfRun, type Member } from "./runs.js";
import { groupsOfTable } from "./tables.js";

interface Line extends Member {
  readonly node: Node;
}

/** Everything in a document that may be a mapping, in the document's order. */
export function collect(nodes: readonly Node[], reader: Reader): Group[] {
  const [top, next] = nodes.filter(({ kind }) => kind === "heading");
  const isTitle =
    top?.rank === 1 &&
    next === undefined &&
    !/^(?:\d|colou?r|background|hover)/i.test(bare(top.text));
  if (!isTitle) return visit(nodes, TOP, reader);
  const before = nodes.filter((node) => node !== top);
  const scope = enterDocument(reader, top.text, top.line);
  return [...visit(before, TOP, reader), ...visit(top.children, scope, reader)];
}

function visit(nodes: readonly Node[], outer: Scope, reader: Reader): Group[] {
  const found: Group[][] = [];
  const leads = leadIns(outer, reader);
  const lines = linesOf(nodes, reader);
  let run: Line[] = [];
  let isBroken = false;
  const flush = () => {
    if (run.length === 0) return;
    found.push(settle(run, run[0]?.node.kind === "heading" ? outer : leads.scope(), reader));
    leads.expire();
    run = [];
  };

  for (const line of lines) {
    const { node, pairs } = line;
    if (pairs.length > 0) {
      if (!continues(run, line, isBroken)) flush();
      run.push(line);
      isBroken = false;
      continue;
    }
    isBroken = true;
    const titled = titledPairs(node, reader);
    if (node.rows !== undefined) {
      flush();
      found.push(groupsOfTable(node.rows, leads.scope(), reader));
      leads.expire();
    } else if (titled !== undefined) {
      flush();
      const scope = enter(reader, leads.scope(), titled.title, node.line);
      found.push(groupsOfRun([{ node, pairs: titled.pairs }], scope, reader));
    } else if (node.children.length > 0 || node.kind === "heading") {
      if (node.kind !== "heading") flush();
      const around = node.kind === "heading" ? outer : leads.scope();
      found.push(visit(node.children, enter(reader, around, node.text, node.line), reader));
    } else {
      const before = leads.scope();
      if (!leads.read(node) || run.length === 0) continue;
      found.push(settle(run, before, reader));
      run = [];
    }
  }
  flush();
  return found.flat();
}

/** Text between entries may describe them. It ends their run only where the values start over. */
function continues(run: readonly Line[], next: Line, isBroken: boolean): boolean {
  const last = run.at(-1);
  const [before, after] = [last?.pairs.at(-1), next.pairs[0]];
  if (before === undefined || after === undefined) return true;
  const sortOf = ({ kind }: Node) => (kind === "item" ? "text" : kind);
  if (before.form !== after.form || sortOf((last ?? next).node) !== sortOf(next.node)) return false;
  // Markdown joins two ordered lists that have only a blank line between them.
  const restarts = after.form === "counted" && after.value === run[0]?.pairs[0]?.value;
  return after.value > before.value || !(isBroken || (restarts && after.value < before.value));
}

/** Gives each node its pairs, joining entries that take several lines. */
function linesOf(nodes: readonly Node[], reader: Reader): Line[] {
  const lines = nodes.map((node) => ({ node, pairs: pairsOf(node, reader) }));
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
    for (const { line, both } of joined) line.pairs = [keyed(both.label, both, line.node.line)];
  }
  // Beside live code, an entry in a comment has been switched off.
  const isLive = lines.some(({ node, pairs }) => node.kind === "code" && pairs.length > 0);
  return lines.filter(
    ({ node, pairs }) => !(isLive && node.kind === "comment" && pairs.length > 0),
  );
}

function keyed(
  label: string,
  { value, inputs }: Pick<Pair, "value" | "inputs">,
  line: number,
): Pair {
  return { ...readLabel(label), value, inputs, line, form: "recorded", rest: "" };
}

function pairsOf(node: Node, reader: Reader): readonly Pair[] {
  const pairs = titledPairs(node, reader) ? [] : readPairs(node.text, node.line, reader.title);
  const [own] = pairs;
  const fields = node.children.flatMap(({ text }) => readField(text, reader.title) ?? []);
  const values = fields.filter((field) => "value" in field);
  const labels = fields.filter((field) => "label" in field);
  const [value, label] = [values[0], labels[0]?.label];
  if (values.length > 1 || labels.length > 1 || pairs.length > 1) return pairs;
  if (value !== undefined && label !== undefined) return [keyed(label, value, node.line)];
  if (own?.name === "" && label !== undefined) return [keyed(label, own, node.line)];
  if (value !== undefined && node.text !== "") {
    const name = own?.name || node.text;
    const isName = readLabel(name).prose === 0 && !reader.title(name).isPure;
    // `Home` above `ColorStyle: 3` only recommends a color.
    if (
      isName &&
      (own === undefined || value.inputs.length === 0 || value.inputs.includes("IconIndex"))
    ) {
      return [keyed(name, value, node.line)];
    }
  }
  return own?.form === "keyed" && own.name === "" && pairs.length === 1 ? [] : pairs;
}

/** Reads `Colors: 1 = Red, 2 = Green`. */
function titledPairs({ text, line, kind }: Node, reader: Reader) {
  const [all, title] =
    /^(\P{N}[^:=]{0,80}?)(?::\s|\s[–—]\s)(?=\S)/u.exec(text.slice(0, LONGEST)) ?? [];
  if (all === undefined || title === undefined || kind === "heading") return undefined;
  const pairs = readPairs(text.slice(all.length), line, reader.title).filter(
    ({ name }) => name !== "",
  );
  const isOne = pairs[0]?.form === "marked" && reader.title(title).isPure;
  const isSeveral = pairs.length > 1 && readPairs(title, line, reader.title).length === 0;
  return isOne || isSeveral ? { title, pairs } : undefined;
}

/** Numbered lines with entries below them are either categories, or entries with details. */
function settle(run: readonly Line[], scope: Scope, reader: Reader): Group[] {
  const below = run.map(({ node, pairs }) => {
    const isRecord = pairs[0]?.form === "recorded" && node.kind !== "heading";
    if (node.children.length === 0 || isRecord) return [];
    return visit(node.children, enter(reader, scope, node.text, node.line), reader);
  });
  const isSolid = (group: Group) => !group.isDoubtful && (group.isFirm || group.entries.length > 1);
  const parents = run.filter((_, index) => below[index]?.some(isSolid));
  const own = groupsOfRun(run.map(described), scope, reader);
  const [parent] = parents;
  if (own.length === 0) return below.flat();
  if (parent === undefined) return own;

  const values = below.flat().flatMap((group) => (isSolid(group) ? group.entries : []));
  const isSection = ({ node }: Line) => {
    const { inputs, packs } = reader.title(node.text);
    const isListing = wordsOf(node.text).some((word) =>
      /^(?:mapping|name|naming|list|table|reference|index|value)$/.test(word),
    );
    return inputs.length > 0 || packs !== undefined || isListing;
  };
  const areCategories =
    parents.length * 2 >= run.length && areDistinct(values.map(({ value }) => value));
  if (areCategories || parents.some(isSection)) return below.flat();
  const note = {
    line: parent.node.line,
    cause: "This entry has numbered items below it, which were read as its description.",
    mend: "If they are the names, give each its own value, and take the number off this line.",
  };
  return own.map((group) => ({ ...group, notes: [...group.notes, note] }));
}

/** An entry's first nested line describes it. */
function described({ node, pairs }: Line): Member {
  const [pair, more] = pairs;
  const first = node.children[0];
  const isDetail = first !== undefined && first.kind !== "heading" && node.kind !== "code";
  if (pair === undefined || more !== undefined || !isDetail || pair.form === "recorded")
    return { node, pairs };
  const description =
    pair.description ?? (first.text.slice(0, LONGEST).replaceAll("\t", " ") || undefined);
  return { node, pairs: [{ ...pair, description }] };
}
