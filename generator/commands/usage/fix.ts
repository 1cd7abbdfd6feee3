import { chmodSync, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { ts } from "ts-morph";
import { groupBy } from "../../base/lists.js";
import { InputError, onDisk } from "../../base/problems.js";
import { claim, pascalCase } from "../../model/identifiers.js";
import { writeAll } from "../../output/write/atomic.js";
import { nameOf } from "./bindings.js";
import type { Search } from "./context.js";
import { importEdit, type Edit } from "./imports.js";
import type { AppFile } from "../../analysis/files.js";
import type { Unit } from "../../analysis/program.js";
import type { RawNumber } from "./raw.js";
import { moduleKindOf, specifierFor } from "./specifier.js";
import { eachNode } from "../../analysis/syntax.js";
import type { Bindings } from "./types.js";

/** Why a raw number cannot be replaced with its constant, if it cannot. */
export function obstacleTo(
  { node, set, value, certain, isKept }: RawNumber,
  unit: Unit,
  bindings: Bindings,
  isImported: boolean,
): string | undefined {
  if (nameOf(bindings.sets.get(set), value) === undefined) {
    return value === 0
      ? "0 is the zero state, which has no constant"
      : "the pack has no such value";
  }
  if (!certain) return "it cannot be traced to the input for certain";
  if (!ts.isNumericLiteral(node)) return "the number is written elsewhere";
  if (isKept) return "it is kept where other code may read it too";
  if (!unit.script.blocks.some(([start, end]) => node.pos >= start && node.end <= end))
    return "it is in a template";
  if (bindings.index === undefined) return "the pack has not been generated";
  if (!unit.file.bytes) return "the file is not UTF-8";
  if (unit.file.path.endsWith(".d.ts")) return "it is in a declaration file";
  const kind = moduleKindOf(unit);
  if (kind === "script") return "the script cannot be given an import";
  const needsJs = kind === "commonjs" && bindings.index.endsWith(".ts") && !isImported;
  return needsJs ? "CommonJS cannot load TypeScript; generate with --js" : undefined;
}

/** The edits that replace these numbers, and add the import that this needs. */
export async function editsFor(
  search: Search,
  unit: Unit,
  bindings: Bindings,
  numbers: readonly RawNumber[],
): Promise<Edit[]> {
  const taken = namesIn(unit);
  const names = new Map<string, string>();
  const edits: Edit[] = [];
  for (const [set, group] of groupBy(numbers, (each) => each.set)) {
    const places = group.map(({ node }) => node);
    let local = nameInScope(search, unit, places, bindings, set);
    if (local === undefined) {
      local = claim(taken.has(set) ? pascalCase(basename(bindings.directory)) + set : set, taken);
      names.set(set, local);
    }
    for (const { node, value } of group) {
      edits.push({
        start: node.getStart(),
        end: node.end,
        text: `${local}.${nameOf(bindings.sets.get(set), value)}`,
      });
    }
  }
  if (names.size > 0) {
    const specifier = await specifierFor(search.app, unit, bindings);
    const near = Math.min(...edits.map(({ start }) => start));
    edits.unshift(
      importEdit(unit, { specifier, names, commonjs: moduleKindOf(unit) === "commonjs", near }),
    );
  }
  return edits;
}

const applied = (edits: readonly Edit[], original: string): string =>
  edits
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), original);

/** Every name that an import could hide or be hidden by, in any scope or template. */
function namesIn({ source, file, script }: Unit): Set<string> {
  const names = new Set<string>();
  eachNode(source, (node) => {
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isKey =
      (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
      parent.name === node;
    if (!isKey) names.add(node.text);
  });
  const tags = script.text === file.text ? [] : file.text.matchAll(/<([\w-]+)/g);
  for (const [, tag = ""] of tags) names.add(pascalCase(tag));
  return names;
}

/** How the file already names the set, if that name is good at all of `places`. */
function nameInScope(
  { app: { checker }, owners }: Search,
  { source }: Unit,
  places: readonly ts.Node[],
  bindings: Bindings,
  set: string,
): string | undefined {
  const candidates: ts.Identifier[] = [];
  const first = Math.min(...places.map(({ pos }) => pos));
  for (const statement of source.statements) {
    // Unlike an import, a `require` must have run by then.
    if (
      !ts.isImportDeclaration(statement) &&
      !(ts.isVariableStatement(statement) && statement.end <= first)
    )
      continue;
    eachNode(statement, (node) => {
      const isImport =
        (ts.isImportSpecifier(node) || ts.isNamespaceImport(node)) &&
        !ts.isTypeOnlyImportDeclaration(node);
      const isConstant =
        ts.isBindingElement(node) && ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const;
      if ((isImport || isConstant) && ts.isIdentifier(node.name)) candidates.push(node.name);
    });
  }
  for (const name of candidates) {
    const symbol = checker.getSymbolAtLocation(name);
    const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
    if (!places.every((place) => checker.resolveName(name.text, place, meaning, false) === symbol))
      continue;
    const owned = owners.setAt(name);
    if (owned?.bindings === bindings && owned.set === set) return name.text;
    const inside =
      ts.isNamespaceImport(name.parent) &&
      checker.getTypeAtLocation(name).getProperty(set)?.valueDeclaration;
    if (inside && owners.setAt(inside)?.bindings === bindings) return `${name.text}.${set}`;
  }
  return undefined;
}

/** Writes all the files or none, each with the mode and the byte-order mark that it had. */
export function save(changes: readonly { file: AppFile; edits: readonly Edit[] }[]): void {
  const writes = changes.map(({ file, edits }) => {
    const { path, label, bytes } = file;
    const { mode } = onDisk(label, () => statSync(path));
    const refuse = (cause: string, mend: string) =>
      new InputError({ file: label, cause: `${cause} No file was changed.`, mend });
    if ((mode & 0o222) === 0) throw refuse("It is read-only.", "Make it writable, and run again.");
    if (!bytes?.equals(onDisk(label, () => readFileSync(path))))
      throw refuse("It was edited during the search.", "Run again.");
    const mark = bytes.toString("hex", 0, 3) === "efbbbf" ? "\ufeff" : "";
    return { path, label, mode, content: mark + applied(edits, file.text) };
  });
  writeAll(writes);
  for (const { path, label, mode } of writes) onDisk(label, () => chmodSync(path, mode));
}
