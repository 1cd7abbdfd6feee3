// Rive waits for ever on an image that the browser does not decode, and says nothing.
import type { RiveFileParameters } from "./rive.js";

/** In milliseconds. A file that loads sooner is spared a second decoding of its images. */
const PATIENCE = 200;

/** Decodes an image the way that Rive does, and rejects with the likely causes. */
export async function checkImage(blob: Blob, what: string): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  try {
    await new Promise((resolve, reject) =>
      Object.assign(image, { onload: resolve, onerror: reject }),
    );
  } catch (cause) {
    const why = "Either it is damaged, or the page's content security policy lacks img-src blob:";
    throw new Error(`${what} cannot be decoded. ${why}`, { cause });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Parses a file, and rejects if that hangs on one of the images that it holds. */
export async function watchingImages<Parsed>(
  options: RiveFileParameters,
  parse: (options: RiveFileParameters) => Promise<Parsed>,
): Promise<Parsed> {
  const checks: (() => Promise<void>)[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<Parsed>((resolve, reject) => {
      const assetLoader: RiveFileParameters["assetLoader"] = (asset, bytes) => {
        try {
          if (options.assetLoader?.(asset, bytes)) return true;
        } catch (error) {
          // It must not pass through Rive's WebAssembly.
          reject(error);
        }
        if (!asset.isImage || bytes.length === 0) return false;
        const [blob, what] = [new Blob([bytes as BlobPart]), `its image "${asset.name}"`];
        checks.push(() => checkImage(blob, what));
        clearTimeout(timer);
        timer = setTimeout(() => checks.forEach((check) => void check().catch(reject)), PATIENCE);
        return false;
      };
      parse({ ...options, assetLoader }).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
  }
}
