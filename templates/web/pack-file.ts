import { canDraw } from "./canvas.js";
import { loadFile, optionsKey, type FileOptions } from "./load.js";
import type { RiveFile } from "./rive.js";
import { sourceFor, sourceKey, type Origin, type Source } from "./source.js";

/** The parses of one source, by their options. */
type Parses = Map<string, Promise<RiveFile>>;

// Packs stay loaded, since icons come and go all the time.
const byUrl = new Map<string, Parses>();
const byBytes = new WeakMap<object, Parses>();

function parsesOf(source: Source): Parses {
  const key = sourceKey(source);
  const all = (typeof key === "string" ? byUrl : byBytes) as Map<typeof key, Parses>;
  const parses = all.get(key) ?? new Map<string, Promise<RiveFile>>();
  all.set(key, parses);
  return parses;
}

const requests = /* @__PURE__ */ new EventTarget();

/** Reads and parses a pack once for all its icons. After a failure, the next call tries again. */
export function loadPack(
  source: Source,
  origin: Origin,
  options: FileOptions = {},
): Promise<RiveFile> {
  const [parses, key] = [parsesOf(source), optionsKey(options)];
  const known = parses.get(key);
  if (known) return known;
  const loading = loadFile(source, origin, options);
  parses.set(key, loading);
  loading.catch(() => parses.delete(key));
  requests.dispatchEvent(new Event("request"));
  return loading;
}

/** Calls `listener` once anything has asked for this pack, which may be now. */
export function whenRequested(source: Source, signal: AbortSignal, listener: () => void): void {
  const parses = parsesOf(source);
  function check(): void {
    if (parses.size > 0 && !signal.aborted) listener();
  }
  requests.addEventListener("request", check, { signal });
  check();
}

export interface PreloadOptions {
  src?: Source | undefined;
  /** Options for the shared Rive file. */
  file?: FileOptions | undefined;
}

export async function preloadPack(origin: Origin, { src, file }: PreloadOptions): Promise<void> {
  if (canDraw()) await loadPack(sourceFor(origin, src), origin, file);
}
