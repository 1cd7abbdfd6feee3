import { fileOptionsOf, loadFile, optionsKey, type FileOptions } from "../load.js";
import type { RiveFile } from "../rive.js";
import { sourceFor, sourceKey, type Source } from "../source.js";
import { given } from "./checks.js";
import type { LooseOptions } from "./scene.js";
import type { FileSchema } from "./schema.js";

/** Loads a file together with the assets that the app gives for it. */
export type AssetLoader = (
  schema: FileSchema,
  options: LooseOptions,
  load: (options?: FileOptions) => Promise<RiveFile>,
) => Promise<RiveFile>;

interface Entry {
  /** Assets belong to the parsed file, so players can only share one if they agree on them. */
  readonly key: readonly unknown[];
  readonly file: Promise<RiveFile>;
  users: number;
}

const entries = new Set<Entry>();

function keyOf(source: Source, options: LooseOptions): unknown[] {
  const { assets } = options;
  const sources = given(assets || undefined).sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    sourceKey(source),
    optionsKey(fileOptionsOf(options)),
    assets === false,
    ...sources.flat(),
  ].map((each) => (each instanceof URL ? each.href : each));
}

/** One fetch and parse for all players of a file. It is freed once all their signals abort. */
export function shareFile(
  schema: FileSchema,
  options: LooseOptions,
  signal: AbortSignal,
  withAssets: AssetLoader | undefined,
): Promise<RiveFile> {
  const source = sourceFor(schema, options.src);
  const key = keyOf(source, options);
  const matches = (other: Entry) =>
    other.key.length === key.length && other.key.every((each, at) => each === key[at]);
  const load = (extra?: FileOptions) =>
    loadFile(source, schema, { ...fileOptionsOf(options), ...extra });
  const entry = [...entries].find(matches) ?? {
    key,
    file: withAssets ? withAssets(schema, options, load) : load(),
    users: 0,
  };
  entries.add(entry);
  entry.users++;
  entry.file.catch(() => entries.delete(entry));

  // The wait lets a component that is mounted again at once find the file still there.
  function release(file: RiveFile): void {
    entry.users--;
    if (entry.users === 0 && entries.delete(entry)) file.cleanup();
  }
  signal.addEventListener("abort", () => void entry.file.then(release, () => {}));
  return entry.file;
}
