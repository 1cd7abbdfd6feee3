import { startRuntime } from "../compatibility.js";
import { checkImage } from "../images.js";
import { loadError } from "../load.js";
import { runtime } from "../rive.js";
import { describeSource, readSource } from "../source.js";
import type { AssetSource } from "./api.js";
import type { RiveFont, RiveImage } from "./data-api.js";

type Audio = Awaited<ReturnType<typeof runtime.decodeAudio>>;

async function load<Decoded>(
  kind: string,
  source: AssetSource,
  decode: (bytes: Uint8Array, blob: Blob) => Promise<Decoded>,
): Promise<Decoded> {
  try {
    // Rive's decoders would wait for ever on a runtime that failed to load.
    const [blob] = await Promise.all([readSource(source), startRuntime()]);
    const decoded = await decode(new Uint8Array(await blob.arrayBuffer()), blob);
    // Vue then leaves it as it is in a ref. Rive would not know a proxy for its own object.
    return Object.preventExtensions(decoded);
  } catch (cause) {
    throw loadError(describeSource(source, `the ${kind}`), cause);
  }
}

/** Decodes a PNG, JPEG or WebP image. It is freed once nothing refers to it. */
export function loadImage(source: AssetSource): Promise<RiveImage> {
  return load("image", source, async (bytes, blob) => {
    await checkImage(blob, "it");
    return runtime.decodeImage(bytes);
  });
}

/** Decodes a TrueType or OpenType font. It is freed once nothing refers to it. */
export function loadFont(source: AssetSource): Promise<RiveFont> {
  return load("font", source, (bytes) => {
    // Rive takes any bytes for a font, and then draws nothing.
    const tag = String.fromCharCode(...bytes.subarray(0, 4));
    if (!["\0\x01\0\0", "OTTO", "true", "ttcf"].includes(tag)) {
      throw new Error("not a TrueType or OpenType font");
    }
    return runtime.decodeFont(bytes);
  });
}

export function loadAudio(source: AssetSource): Promise<Audio> {
  return load("sound", source, (bytes) => runtime.decodeAudio(bytes));
}
