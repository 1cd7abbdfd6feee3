import { loadFile, type FileOptions } from "./load.js";
import type { RiveFile } from "./rive.js";
import { sourceKey, type Origin, type Source } from "./source.js";

// Packs stay loaded, since icons come and go all the time.
const byUrl = new Map<string, Promise<RiveFile>>();
const byBytes = new WeakMap<object, Promise<RiveFile>>();

/** Reads and parses a pack once for all its icons. After a failure, the next call tries again. */
export function loadPack(source: Source, origin: Origin, options?: FileOptions): Promise<RiveFile> {
  const key = sourceKey(source);
  const files = (typeof key === "string" ? byUrl : byBytes) as Map<typeof key, Promise<RiveFile>>;
  const known = files.get(key);
  if (known) return known;
  const loading = loadFile(source, origin, options);
  files.set(key, loading);
  loading.catch(() => files.delete(key));
  return loading;
}
