import { EDITION_NAMES } from "../../base/editions.js";
import { LIMITS, megabytes } from "../../base/limits.js";
import { InputError, quote } from "../../base/problems.js";
import { decodeWithGuesses } from "../../base/text.js";
import { followCategories } from "./categories.js";
import { parseDocument } from "./document/parse.js";
import { collect } from "./entries/collect.js";
import { describeSkipped, reread, withoutDescriptions } from "./evidence.js";
import { merge } from "./merge.js";
import { forPack, withOwnNames } from "./packs.js";
import type { Group, Note, Reader } from "./scope.js";
import { isVendorInput, titleReader } from "./titles.js";
import type { FileNames, NamedValue, Naming, NamingQuery, Skipped } from "./types.js";
import { isVoid, wordsOf } from "./words.js";

export type { NamedValue, Naming, NamingQuery } from "./types.js";

/** The document names no value of this pack. */
export class NoMapping extends InputError {
  override readonly name = "NoMapping";
}

/** A document with more faults than this needs rewriting, not a longer list. */
const MOST_WARNINGS = 20;

/** Reads the names that a `NAMING.md` gives to the values of a file's number inputs. */
export function readNaming(bytes: Uint8Array, query: NamingQuery): Naming {
  const { file } = query;
  if (bytes.length > LIMITS.namingBytes) {
    const cause = `It is larger than the limit of ${megabytes(LIMITS.namingBytes)}.`;
    throw new InputError({ file, cause, mend: "Keep only the lists of values and names in it." });
  }
  const { text, guessedLines } = decodeWithGuesses(bytes, file);
  refuseOtherFormats(text, file);
  const reader: Reader = {
    title: titleReader(query),
    fileNames: [...(query.fileNames?.values() ?? [])],
    bases: new Map(),
  };
  const found = collect(parseDocument(text, file), reader);
  const current = followCategories(
    found.filter(({ scope }) => !scope.isVoid),
    query.defaultInput,
  );
  const voided = found.filter(({ scope }) => scope.isVoid && isVoid(scope.title));
  const groups = [...current, ...voided].map((group) => reread(group, query));

  const pack = wordsOf(query.pack).join("");
  let { inputs, notes, skipped } = resolve(groups, pack, query, reader);
  // A title alone is no reason to refuse: the file may be renamed, or the document copied.
  const titled = current.find(({ scope }) => scope.isPackAssumed && !scope.packs.includes(pack));
  if (inputs.size === 0 && titled?.scope.packs[0] !== undefined) {
    const [other] = titled.scope.packs;
    const untitled = groups.filter(({ scope }) => scope.isPackAssumed);
    ({ inputs, notes, skipped } = resolve(untitled, other, query, reader));
    if (EDITION_NAMES.includes(pack) || !EDITION_NAMES.includes(other)) {
      const cause = `Its title says that it is for ${quote(other)}, but it was read for ${quote(query.pack)}.`;
      notes.push({ line: 1, cause, mend: "Use this pack's own NAMING.md, or correct the title." });
    }
  }
  if (inputs.size === 0 && skipped.length === 0) throw noMapping(current, pack, query);

  for (const { name, line } of [...inputs.values()].flat()) {
    if (!guessedLines.has(line) || /^[ -~]*$/.test(name)) continue;
    const cause = `The file is not UTF-8, so this name was read as Windows-1252: ${quote(name)}.`;
    notes.push({ line, cause, mend: "Save the file as UTF-8." });
  }
  const warnings = [...new Set(notes)].sort((a, b) => a.line - b.line).slice(0, MOST_WARNINGS);
  return { inputs, skipped, warnings: warnings.map((note) => ({ file, ...note })) };
}

function refuseOtherFormats(text: string, file: string): void {
  const refuse = (cause: string, mend: string) => new InputError({ file, cause, mend });
  if (text.startsWith("version https://git-lfs")) {
    throw refuse("This is a Git LFS pointer, not the document.", "Run `git lfs pull`.");
  }
  if (/^(?:\{\\rtf|%PDF-)/.test(text)) {
    throw refuse("This is a rich-text or PDF document.", "Save it as plain text in UTF-8.");
  }
}

/** The input that a group is for, if that can be told. */
function inputOf({ scope: { inputs } }: Group, { defaultInput }: NamingQuery): string | undefined {
  if (inputs.length === 1) return inputs[0];
  return inputs.length === 0 || inputs.includes(defaultInput ?? "") ? defaultInput : undefined;
}

const unplaced = (groups: readonly Group[], query: NamingQuery) =>
  groups.filter(
    (group) => !group.isDoubtful && !group.scope.isVoid && inputOf(group, query) === undefined,
  );

const whichInput = ({ entries }: Group, { inputs }: NamingQuery): Note => ({
  line: entries[0]?.line ?? 1,
  cause: "These entries do not say which input they are for.",
  mend: `Put them under a heading that names one: ${inputs.slice(0, 8).map(quote).join(", ")}.`,
});

function resolve(groups: readonly Group[], pack: string, query: NamingQuery, reader: Reader) {
  const inputs = new Map<string, NamedValue[]>();
  const notes = forPack(unplaced(groups, query), pack, reader.bases).map((group) =>
    whichInput(group, query),
  );
  const skipped: Skipped[] = [];
  const byInput = new Map(query.inputs.map((input): [string, Group[]] => [input, []]));
  for (const group of groups) {
    const input = inputOf(group, query);
    if (input !== undefined) byInput.get(input)?.push(group);
  }
  for (const [input, own] of byInput) {
    const fileNames: FileNames = query.fileNames?.get(input) ?? new Map();
    const chosen = [
      ...forPack(
        own.filter(({ scope }) => !scope.isVoid),
        pack,
        reader.bases,
      ),
      ...own.filter(
        ({ scope }) => scope.isVoid && (scope.packs.length === 0 || scope.packs.includes(pack)),
      ),
    ].map((each) => withOwnNames(each, pack, reader));
    const values = merge(query.file, input, withoutDescriptions(chosen, fileNames), notes);
    skipped.push(...findSkipped(chosen, values, input, query));
    // A remark on the zero state is no list of names.
    if (values.some(({ value }) => value !== 0 || !isVendorInput(input))) inputs.set(input, values);
  }
  return { inputs, notes, skipped };
}

function findSkipped(
  groups: readonly Group[],
  used: readonly NamedValue[],
  input: string,
  { file, fileNames }: NamingQuery,
): Skipped[] {
  const named = new Map(used.map(({ value, line }) => [value, line]));
  const isLost = (value: number) =>
    value !== 0 && fileNames?.get(input)?.has(value) && !named.has(value);
  return groups.flatMap((group) => {
    const { entries, scope, isDoubtful, isExample } = group;
    const values = entries.map(({ value }) => value).filter(isLost);
    // Examples and changelogs are all over a document. They matter only beside a list with gaps.
    const isBesideThePoint =
      scope.isVoid || scope.isAside || isExample || (isDoubtful && !scope.isDirect);
    const matters = named.size > 0 || !isBesideThePoint;
    const isUsed = entries.some(({ value, line }) => named.get(value) === line);
    if (values.length === 0 || !matters || isUsed) return [];
    return { input, values, problem: { file, ...describeSkipped(group, input) } };
  });
}

function noMapping(groups: readonly Group[], pack: string, query: NamingQuery): NoMapping {
  const { file } = query;
  const [lost] = unplaced(groups, query);
  if (lost !== undefined && query.inputs.length > 0)
    return new NoMapping({ file, ...whichInput(lost, query) });
  const packs = [
    ...new Set(groups.flatMap(({ scope, isDoubtful }) => (isDoubtful ? [] : scope.packs))),
  ];
  if (packs.length > 0 && !packs.includes(pack)) {
    return new NoMapping({
      file,
      cause: `It holds no mapping for ${quote(query.pack)}, only for ${packs.slice(0, 8).map(quote).join(", ")}.`,
      mend: "Add a section for this pack, or use the pack's own NAMING.md.",
    });
  }
  return new NoMapping({
    file,
    cause: "It holds no mapping from numbers to names.",
    mend: 'Add a table or lines such as "2 = Menu", or remove the file to use the names in the .riv.',
  });
}
