// A document is parsed into lines and tables (`document/`), where every list that may be a mapping
// becomes a group (`entries/`). Each group gets its input (`categories.ts`, `evidence.ts`). Those
// that apply to this pack (`packs.ts`) are then joined into one name for each value (`merge.ts`).
import { EDITION_NAMES } from "../../base/editions.js";
import { LIMITS, megabytes } from "../../base/limits.js";
import { groupBy } from "../../base/lists.js";
import { InputError, type Problem, quote } from "../../base/problems.js";
import { decodeWithGuesses } from "../../base/text.js";
import { followCategories } from "./categories.js";
import { parseDocument } from "./document/parse.js";
import { collect } from "./entries/collect.js";
import { findSkipped, fitToFile, withoutDescriptions } from "./evidence.js";
import { type Group, isCertain, lineOf, type Warning } from "./group.js";
import { merge } from "./merge.js";
import { forPack } from "./packs.js";
import type { Reader } from "./scope.js";
import { isVendorInput, titleReader } from "./titles.js";
import type { NamedValue, Naming, NamingQuery } from "./types.js";
import { joinWords } from "./words.js";

/** The document names no value of this pack. */
export class NoMapping extends InputError {
  override readonly name = "NoMapping";
}

/** A document with more faults than this needs rewriting, not a longer list. */
const MOST_WARNINGS = 20;

/** Reads the names that a `NAMING.md` gives to the values of a file's number inputs. */
export function readNaming(bytes: Uint8Array, query: NamingQuery): Naming {
  const { file } = query;
  const { text, guessedLines } = decode(bytes, file);
  const packKey = joinWords(query.pack);
  const reader: Reader = { ...query, packKey, title: titleReader(query), bases: new Map() };
  const found = followCategories(collect(parseDocument(text, file), reader), query.defaultInput);
  const groups = found.map((group) => fitToFile(group, reader));

  let { inputs, warnings, skipped } = resolve(groups, reader);
  // `# Core icons` is no reason to refuse Starter: the file may be renamed, or the document copied.
  const assumed = groups.filter(({ scope }) => scope.isPackAssumed);
  const titled = assumed.find(({ scope }) => !scope.isOldOrPlanned)?.scope.packs ?? [];
  const [other] = titled;
  if (inputs.size === 0 && other !== undefined && !titled.includes(packKey)) {
    ({ inputs, warnings, skipped } = resolve(assumed, { ...reader, packKey: other }));
    if (EDITION_NAMES.includes(packKey) || !EDITION_NAMES.includes(other)) {
      const cause = `Its title says that it is for ${quote(other)}, but it was read for ${quote(query.pack)}.`;
      const mend = "Use this pack's own NAMING.md, or correct the title.";
      warnings.push({ line: 1, cause, mend });
    }
  }
  if (inputs.size === 0 && skipped.length === 0) {
    throw new NoMapping({ file, ...whyNoMapping(found, reader) });
  }

  for (const { name, line } of [...inputs.values()].flat()) {
    if (!guessedLines.has(line) || /^[ -~]*$/.test(name)) continue;
    const cause = `The file is not UTF-8, so this name was read as Windows-1252: ${quote(name)}.`;
    warnings.push({ line, cause, mend: "Save the file as UTF-8." });
  }
  const shown = [...new Set(warnings)].sort((a, b) => a.line - b.line).slice(0, MOST_WARNINGS);
  return { inputs, skipped, warnings: shown.map((warning) => ({ file, ...warning })) };
}

function decode(bytes: Uint8Array, file: string) {
  const refuse = (cause: string, mend: string) => new InputError({ file, cause, mend });
  if (bytes.length > LIMITS.namingBytes) {
    const cause = `It is larger than the limit of ${megabytes(LIMITS.namingBytes)}.`;
    throw refuse(cause, "Keep only the lists of values and names in it.");
  }
  const decoded = decodeWithGuesses(bytes, file);
  if (decoded.text.startsWith("version https://git-lfs")) {
    throw refuse("This is a Git LFS pointer, not the document.", "Run `git lfs pull`.");
  }
  if (/^(?:\{\\rtf|%PDF-)/.test(decoded.text)) {
    throw refuse("This is a rich-text or PDF document.", "Save it as plain text in UTF-8.");
  }
  return decoded;
}

function resolve(groups: readonly Group[], reader: Reader) {
  const inputs = new Map<string, NamedValue[]>();
  const warnings = forPack(withoutInput(groups, reader), reader).map((group) =>
    askForInput(group, reader),
  );
  const byInput = groupBy(groups, (group) => inputOf(group, reader));
  const skipped = reader.inputs.flatMap((input) => {
    const fileNames = reader.fileNames?.get(input) ?? new Map<number, string>();
    const own = forPack(byInput.get(input) ?? [], reader);
    const values = merge(withoutDescriptions(own, fileNames), reader.file, input, warnings);
    // `0 = Hidden` alone is a remark on the zero state, and no list of names.
    if (values.some(({ value }) => value !== 0 || !isVendorInput(input))) inputs.set(input, values);
    return findSkipped(own, values, input, reader);
  });
  return { inputs, warnings, skipped };
}

/** The input that a group is for. A list below `Colors and backgrounds` has none. */
function inputOf({ scope: { inputs } }: Group, { defaultInput }: Reader): string | undefined {
  if (inputs.length === 1) return inputs[0];
  return inputs.length === 0 || inputs.includes(defaultInput ?? "") ? defaultInput : undefined;
}

const withoutInput = (groups: readonly Group[], reader: Reader) =>
  groups.filter((group) => isCertain(group) && inputOf(group, reader) === undefined);

const askForInput = (group: Group, { inputs }: Reader): Warning => ({
  line: lineOf(group),
  cause: "These entries do not say which input they are for.",
  mend: `Put them under a heading that names one: ${quoteSome(inputs)}.`,
});

/** The first few, to keep a message short. */
const quoteSome = (names: readonly string[]) => names.slice(0, 8).map(quote).join(", ");

function whyNoMapping(groups: readonly Group[], reader: Reader): Omit<Problem, "file"> {
  const [lost] = withoutInput(groups, reader);
  if (lost && reader.inputs.length > 0) return askForInput(lost, reader);
  const packs = new Set(groups.filter(isCertain).flatMap(({ scope }) => scope.packs));
  if (packs.size > 0 && !packs.has(reader.packKey)) {
    const cause = `It holds no mapping for ${quote(reader.pack)}, only for ${quoteSome([...packs])}.`;
    return { cause, mend: "Add a section for this pack, or use the pack's own NAMING.md." };
  }
  return {
    cause: "It holds no mapping from numbers to names.",
    mend: 'Add a table or lines such as "2 = Menu", or remove the file to use the names in the .riv.',
  };
}
