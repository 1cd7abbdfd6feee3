import { loader, runtime, type RiveFile, type RiveFileParameters } from "./rive.js";

/** The file that the code was generated from. */
export interface Origin {
  readonly fileName: string;
  readonly fingerprint: number;
}

export type FileOptions = Omit<RiveFileParameters, "src" | "buffer" | "onLoad" | "onLoadError">;

export function loadError(src: string, cause: unknown): Error {
  return new Error(`Could not load ${src}: ${(cause as Error).message ?? cause}`, { cause });
}

/** Rive's own fetch ignores the status, and so reports a 404 as a corrupt file. */
async function fetchRiv(src: string, origin: Origin): Promise<ArrayBuffer> {
  const response = await fetch(src);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const buffer = await response.arrayBuffer();
  const bytes = new Uint8Array(buffer);
  // Many servers answer an unknown path with their start page. A Rive file starts with an R.
  if (bytes[0] !== 82) throw new Error("not a Rive file");
  // FNV-1a, as in the generator.
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x1000193), 0x811c9dc5);
  if (hash >>> 0 !== origin.fingerprint) {
    console.warn(`${src} differs from the ${origin.fileName} that omnifx-codegen read.`);
  }
  return buffer;
}

/** Fetches and parses a file, which then lives until the caller calls its `cleanup`. */
export async function loadFile(
  src: string,
  origin: Origin,
  options?: FileOptions,
): Promise<RiveFile> {
  try {
    const [buffer] = await Promise.all([fetchRiv(src, origin), loader.awaitInstance()]);
    const file = new runtime.RiveFile({
      enableRiveAssetCDN: loader.assetCdn !== false,
      ...options,
      buffer,
    });
    await file.init();
    // Without a reference of ours, the file would be freed with its last instance.
    file.getInstance();
    return file;
  } catch (cause) {
    throw loadError(src, cause);
  }
}
