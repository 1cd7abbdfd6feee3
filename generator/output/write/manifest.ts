import { existsSync, readFileSync } from "node:fs";
import { InputError, quietly, type Problem } from "../../base/problems.js";
import { isShared, isSharedFolder } from "../shared-folder.js";

export const MANIFEST = ".omnifx-manifest.json";
const FORMAT = 1;

/** What one output folder holds, and what it was made from. docs/output.md describes the format. */
export interface Manifest {
  /** A hash of all that the output depends on. Empty when the manifest is missing or broken. */
  readonly key: string;
  /** What the summary line says of the source, such as `7 icons`. */
  readonly contents: string;
  /** What generating warned of, which a run that skips the work must repeat. */
  readonly warnings: readonly Problem[];
  readonly notices: readonly Problem[];
  /** A `--riv` file, and the `--riv` folder that it lay in, relative to the output folder. */
  readonly source?: string | undefined;
  readonly folder?: string | undefined;
  /** A `--pack` file whose name is not the vendor's, so that another pack may share it. */
  readonly pack?: string | undefined;
  /** The config that lists this output, relative to the output folder. */
  readonly config?: string | undefined;
  /** The output folder, relative to that config. It tells the output from a user's copy of it. */
  readonly directory?: string | undefined;
  /** A hash of that config's `out` folders. When it changes, output may have been left behind. */
  readonly outs?: string | undefined;
  /** A short hash of each input that decides names, as in `riv:1a2b3c4d naming:5e6f7a8b`. */
  readonly namedBy?: string | undefined;
  /** The hash of the `.riv` that `--copy-to` last wrote. */
  readonly copy?: string | undefined;
  /** The hash of every version of the `.riv` that we have copied. */
  readonly copied: readonly string[];
  /** The settings that its shared runtime was written for. */
  readonly runtime?: Readonly<Record<string, string>> | undefined;
  /** The hash of each file that the output consists of, by relative path. */
  readonly files: ReadonlyMap<string, string>;
}

/** The optional keys that hold a string, in the order in which they are written. */
const TEXT_KEYS = [
  "source",
  "folder",
  "pack",
  "config",
  "directory",
  "outs",
  "namedBy",
  "copy",
] as const;

const HASH = /\b[\da-f]{24}\b/g;

/** A manifest is a file like any other in a checkout, so nothing in it is trusted. */
export function readManifest(path: string, label: string): Manifest {
  const json = existsSync(path) && quietly(() => readFileSync(path, "utf8"));
  if (!json) return salvage("");
  let stored: Record<string, unknown>;
  try {
    stored = { ...(JSON.parse(json) as object) };
  } catch {
    return salvage(json);
  }
  if (typeof stored.format === "number" && stored.format > FORMAT) {
    throw new InputError({
      file: label,
      cause: `A newer omnifx-codegen wrote this folder (manifest format ${stored.format}).`,
      mend: "Upgrade omnifx-codegen, or delete the folder.",
    });
  }
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  return {
    key: text(stored.key) ?? "",
    contents: text(stored.contents) ?? "",
    warnings: Array.isArray(stored.warnings) ? stored.warnings.filter(isProblem) : [],
    notices: Array.isArray(stored.notices) ? stored.notices.filter(isProblem) : [],
    ...Object.fromEntries(TEXT_KEYS.map((key) => [key, text(stored[key])])),
    copied: `${text(stored.copied)} ${text(stored.copy)}`.match(HASH) ?? [],
    runtime: isTextRecord(stored.runtime) ? stored.runtime : undefined,
    files: fileHashes(Object.entries({ ...(stored.files as object) })),
  };
}

/** The hashes in a manifest that a merge has broken still show which files we wrote. */
function salvage(json: string): Manifest {
  const pairs = json.matchAll(/^\s*"([^"\n]+)": "([\da-f]{24})"/gm);
  const copies = json.match(/^\s*"cop(y|ied)": .*/gm) ?? [];
  return {
    key: "",
    contents: "",
    warnings: [],
    notices: [],
    copied: copies.join().match(HASH) ?? [],
    files: fileHashes(Array.from(pairs, ([, path = "", hash]) => [path, hash])),
  };
}

function fileHashes(entries: [string, unknown][]): Map<string, string> {
  return new Map(
    entries.filter(
      (entry): entry is [string, string] => isPlainPath(entry[0]) && typeof entry[1] === "string",
    ),
  );
}

/** Whether a path stays below its folder, or below a shared one, on every system. */
function isPlainPath(path: string): boolean {
  const steps = path.split("/");
  const below = isShared(path) && isSharedFolder(steps[1] ?? "") ? steps.slice(2) : steps;
  return path !== MANIFEST && below.every((step) => !/^[. ]*$|[\\:\0]/.test(step));
}

function isTextRecord(value: unknown): value is Record<string, string> {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject && Object.values(value).every((each) => typeof each === "string");
}

function isProblem(value: unknown): value is Problem {
  const { file, cause, mend } = { ...(value as Partial<Problem>) };
  return [file, cause, mend].every((each) => typeof each === "string");
}

/**
 * @param sibling A generated file. Its indent and line ends are those that the app's Prettier wants.
 * @param jsonIndent The indent that another formatter wants.
 */
export function printManifest(manifest: Manifest, sibling = "", jsonIndent?: string): string {
  const { key, contents, notices, warnings, copied, files } = manifest;
  const stored = {
    format: FORMAT,
    key,
    contents,
    warned: warnings.length > 0,
    warnings: warnings.length > 0 ? warnings : undefined,
    notices: notices.length > 0 ? notices : undefined,
    ...Object.fromEntries(TEXT_KEYS.map((name) => [name, manifest[name]])),
    // One string, since Prettier would lay out a list by its width.
    copied: [...new Set(copied)].sort().join(" ") || undefined,
    runtime: manifest.runtime,
    files: Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1))),
  };
  const indent = jsonIndent ?? /\{\r?\n([ \t]+)\S/.exec(sibling)?.[1] ?? "  ";
  const text = `${JSON.stringify(stored, null, indent)}\n`;
  return sibling.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

/** Whether two manifests differ at most in layout, which a formatter or git may have changed. */
export function isSameManifest(text: string, other: string): boolean {
  const bare = (each: string) => each.replace(/\r?\n[ \t]*/g, "");
  return bare(text) === bare(other);
}
