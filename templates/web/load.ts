import { RiveVersionError, startRuntime } from "./compatibility.js";
import { watchingImages } from "./images.js";
import { checkConverted } from "./inputs.js";
import { getLoader, runtime, type RiveFile, type RiveFileParameters } from "./rive.js";
import { describeSource, readSource, type Origin, type Source } from "./source.js";

export type FileOptions = Omit<RiveFileParameters, "src" | "buffer" | "onLoad" | "onLoadError">;

/** Rive reads these options of an instance only when that loads a file by itself, which ours never do. */
const OF_THE_FILE = [
  "assetLoader",
  "enableRiveAssetCDN",
  "enableGPUCanvas",
  "enablePerfMarks",
  "deferDecoding",
];

export function fileOptionsOf(options: {
  rive?: object | undefined;
  file?: FileOptions | undefined;
}): FileOptions {
  const moved = Object.entries(options.rive ?? {}).filter(([key]) => OF_THE_FILE.includes(key));
  return { ...Object.fromEntries(moved), ...options.file };
}

/** What must be equal for two loads to share a file. A function is new on each render, so any will do. */
export function optionsKey(options: FileOptions): string {
  const values = OF_THE_FILE.map((key) => options[key as keyof FileOptions] as unknown);
  return values.map((value) => (typeof value === "function" ? "function" : value)).join();
}

/** Blames the named file, unless it was Rive's own code that did not arrive. */
export function loadError(name: string, cause: unknown): Error {
  if (cause instanceof Error && cause.name === "RiveImportError") return cause;
  return new Error(`Could not load ${name}: ${(cause as Error | null)?.message ?? cause}`, {
    cause,
  });
}

/** The name of a `.riv` in messages. */
export const describeFile = (source: Source, origin: Origin): string =>
  describeSource(source, `the bytes given for ${origin.fileName}`);

/** The 32-bit FNV-1a hash, as the generator computes it. */
function fingerprintOf(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x1000193), 0x811c9dc5) >>> 0;
}

async function readRiv(source: Source, origin: Origin): Promise<ArrayBuffer> {
  const buffer = await (await readSource(source)).arrayBuffer();
  const bytes = new Uint8Array(buffer);
  // Many servers answer an unknown path with their start page.
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "RIVE") throw new Error("not a Rive file");
  if (fingerprintOf(bytes) !== origin.fingerprint) {
    checkConverted(origin, bytes);
    console.warn(
      `${describeSource(source, "src")} differs from the ${origin.fileName} that omnifx-codegen read.`,
    );
  }
  return buffer;
}

/** Reads and parses a file, which then lives until the caller calls its `cleanup`. */
export async function loadFile(
  source: Source,
  origin: Origin,
  options: FileOptions = {},
): Promise<RiveFile> {
  try {
    const [buffer] = await Promise.all([readRiv(source, origin), startRuntime()]);
    const enableRiveAssetCDN = options.enableRiveAssetCDN ?? getLoader().assetCdn !== false;
    return await watchingImages(options, async (watched) => {
      const file = new runtime.RiveFile({ ...watched, enableRiveAssetCDN, buffer });
      await file.init();
      // Without a reference of ours, the file would be freed with its last instance.
      file.getInstance();
      return file;
    });
  } catch (cause) {
    if (cause instanceof RiveVersionError) throw cause;
    throw loadError(describeFile(source, origin), cause);
  }
}
