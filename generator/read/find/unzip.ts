import { InputError } from "../../base/problems.js";
import { damaged, readPacked, type Zip, type ZipEntry } from "./zip-directory.js";

const STORED = 0;
const DEFLATED = 8;
/** Deflate shrinks data by at most this, which bounds a true size and the yield of one step. */
const BEST_RATIO = 1032;
const STEP = 8192;

/** Unpacks one entry in memory, never past the size that it declares. */
export async function unzip(zip: Zip, entry: ZipEntry, file: string): Promise<Uint8Array> {
  const mend = "Unpack the zip, and pass the folder.";
  if (entry.isEncrypted) throw new InputError({ file, cause: "The zip has a password.", mend });
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    const cause = `The zip uses compression method ${entry.method}, and only Deflate can be read.`;
    throw new InputError({ file, cause, mend });
  }
  const packed = readPacked(zip, entry);
  const bytes = entry.method === STORED ? packed : await inflate(packed, entry.size);
  if (bytes?.length !== entry.size) throw damaged(file, "this file has the wrong size");
  if (crc32(bytes) !== entry.crc) throw damaged(file, "this file fails its checksum");
  return bytes;
}

async function inflate(packed: Uint8Array, size: number): Promise<Uint8Array | undefined> {
  if (size > packed.length * BEST_RATIO) return undefined;
  const { Inflate } = await import("fflate");
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // Past the stated size this throws, which ends a bomb.
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0, idle = 0; at < packed.length; at += STEP) {
      const before = filled;
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
      // fflate keeps and copies again whatever follows the end of a stream. A true stream yields
      // something within its largest stored block, 64 kB.
      idle = filled === before ? idle + STEP : 0;
      if (idle > 0x20000) break;
    }
  } catch {
    return undefined;
  }
  return bytes.subarray(0, filled);
}

/** `zlib.crc32` is missing before Node.js 20.15. */
function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  }
  return ~crc >>> 0;
}
