import { canDraw } from "./canvas.js";
import { loadFile, type FileOptions } from "./load.js";
import type { RiveFile } from "./rive.js";
import { sourceFor, sourceKey, type Origin, type Source } from "./source.js";

// Packs stay loaded, since icons come and go all the time.
const byUrl = new Map<string, Promise<RiveFile>>();
const byBytes = new WeakMap<object, Promise<RiveFile>>();

const filesFor = (key: string | object) =>
  (typeof key === "string" ? byUrl : byBytes) as Map<typeof key, Promise<RiveFile>>;

const requests = /* @__PURE__ */ new EventTarget();

/** Reads and parses a pack once for all its icons. After a failure, the next call tries again. */
export function loadPack(source: Source, origin: Origin, options?: FileOptions): Promise<RiveFile> {
  const key = sourceKey(source);
  const files = filesFor(key);
  const known = files.get(key);
  if (known) return known;
  const loading = loadFile(source, origin, options);
  files.set(key, loading);
  loading.catch(() => files.delete(key));
  requests.dispatchEvent(new Event("request"));
  return loading;
}

/** Calls `listener` once anything has asked for this pack, which may be now. */
export function whenRequested(source: Source, signal: AbortSignal, listener: () => void): void {
  const key = sourceKey(source);
  function check(): void {
    if (filesFor(key).has(key)) listener();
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
