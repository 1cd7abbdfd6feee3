import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/problems.js";

export const MANIFEST = ".omnifx-manifest.json";
const FORMAT = 1;

/** What one output folder holds, and what it was made from. docs/output.md describes the format. */
export interface Manifest {
  /** A hash of all that the output depends on. */
  readonly key: string;
  /** What the summary line says of the source, such as `7 icons`. */
  readonly contents: string;
  /** Whether generating drew warnings, which a run that skips the work must repeat. */
  readonly warned: boolean;
  /** The `--riv` folder that the source lay in, relative to the output folder. */
  readonly folder?: string | undefined;
  /** The hash of the `.riv` that `--copy-to` last wrote. */
  readonly copy?: string | undefined;
  /** The hash of each file that we wrote, by relative path. */
  readonly files: ReadonlyMap<string, string>;
}

/** A manifest is a file like any other in a checkout, so nothing in it is trusted. */
export function readManifest(directory: string, label: string): Manifest | undefined {
  let stored: Record<string, unknown>;
  try {
    stored = { ...(JSON.parse(readFileSync(join(directory, MANIFEST), "utf8")) as object) };
  } catch {
    // Missing, or broken by a merge. The headers of the files still show which are ours.
    return undefined;
  }
  if (typeof stored.format === "number" && stored.format > FORMAT) {
    throw new InputError({
      file: `${label}/${MANIFEST}`,
      cause: `A newer omnifx-codegen wrote this folder (manifest format ${stored.format}).`,
      mend: "Upgrade omnifx-codegen, or delete the folder.",
    });
  }
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  const files = Object.entries({ ...(stored.files as object) }).filter(
    (entry): entry is [string, string] => isPlainPath(entry[0]) && typeof entry[1] === "string",
  );
  return {
    key: text(stored.key) ?? "",
    contents: text(stored.contents) ?? "",
    warned: stored.warned !== false,
    folder: text(stored.folder),
    copy: text(stored.copy),
    files: new Map(files),
  };
}

/** @param sibling A generated file. Its indent and line ends are those that the app's Prettier wants. */
export function printManifest({ files, ...rest }: Manifest, sibling = ""): string {
  const sorted = Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
  const indent = /\{\r?\n([ \t]+)\S/.exec(sibling)?.[1] ?? "  ";
  const text = `${JSON.stringify({ format: FORMAT, ...rest, files: sorted }, null, indent)}\n`;
  return sibling.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}

/** Whether two manifests differ at most in layout, which a formatter or git may have changed. */
export function isSameManifest(text: string, other = ""): boolean {
  const bare = (each: string) => each.replace(/\r?\n[ \t]*/g, "");
  return bare(text) === bare(other);
}

/** Whether a path stays below its folder on every system. */
function isPlainPath(path: string): boolean {
  return path !== MANIFEST && path.split("/").every((step) => !/^[. ]*$|[\\:\0]/.test(step));
}
