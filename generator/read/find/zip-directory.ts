import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { LIMITS } from "../../base/limits.js";
import { InputError, onDisk } from "../../base/problems.js";
import { checkFile } from "./disk.js";

// fflate's own listing needs the whole zip in memory, and gives neither checksums nor the flag for
// encryption. So the directory is read here (PKWARE's APPNOTE, 4.3), and fflate inflates.

export interface Zip {
  readonly label: string;
  readonly path: string;
  readonly size: number;
}

export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly isLink: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where the entry's local header starts. */
  readonly offset: number;
}

const END = Buffer.from("PK\x05\x06", "latin1");
const END_SIZE = 22;
const LOCATOR_SIZE = 20;
const LONGEST_COMMENT = 0xffff;
const SIGNATURE = { local: 0x04034b50, entry: 0x02014b50, locator: 0x07064b50, end64: 0x06064b50 };
const IN_ZIP64 = 0xffffffff;

export const damaged = (file: string, why: string): InputError =>
  new InputError({ file, cause: `The zip is damaged: ${why}.`, mend: "Download it again." });

export function openZip(label: string, path: string): Zip {
  return { label, path, size: checkFile(label, path, "zip") };
}

/** Every length in a zip is checked against the file here, before anything is allocated. */
function readAt({ label, path, size }: Zip, offset: number, length: number): Buffer {
  if (offset < 0 || offset + length > size) throw damaged(label, "it points past its own end");
  return onDisk(label, () => {
    const buffer = Buffer.alloc(length);
    const handle = fs.openSync(path, "r");
    try {
      fs.readSync(handle, buffer, 0, length, offset);
    } finally {
      fs.closeSync(handle);
    }
    return buffer;
  });
}

function notAZip(zip: Zip): InputError {
  const start = readAt(zip, 0, Math.min(zip.size, 64)).toString("latin1");
  const problem = (cause: string, mend = "Download the pack again.") =>
    new InputError({ file: zip.label, cause, mend });
  if (start === "") return problem("The file is empty.");
  if (start.startsWith("PK")) return damaged(zip.label, "its end is cut off");
  if (start.startsWith("version https://git-lfs")) {
    return problem("This is a Git LFS pointer, not the zip.", "Run `git lfs pull`.");
  }
  if (start.startsWith("RIVE")) return problem("This is a Rive file.", "Rename it to end in .riv.");
  return problem(/^\s*</.test(start) ? "This is a web page, not a zip." : "This is not a zip.");
}

function findDirectory(zip: Zip): { count: number; length: number; offset: number } {
  const tailSize = Math.min(zip.size, LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT);
  const tail = readAt(zip, zip.size - tailSize, tailSize);
  const at = tailSize < END_SIZE ? -1 : tail.lastIndexOf(END, tailSize - END_SIZE);
  if (at < 0) throw notAZip(zip);
  if (at >= LOCATOR_SIZE && tail.readUInt32LE(at - LOCATOR_SIZE) === SIGNATURE.locator) {
    const end = readAt(zip, Number(tail.readBigUInt64LE(at - 12)), 56);
    if (end.readUInt32LE(0) !== SIGNATURE.end64) throw damaged(zip.label, "its index is missing");
    const field = (place: number) => Number(end.readBigUInt64LE(place));
    return { count: field(32), length: field(40), offset: field(48) };
  }
  if (tail.readUInt16LE(at + 4) !== 0) {
    const mend = "Unpack the parts, and pass the folder.";
    throw new InputError({ file: zip.label, cause: "This is one part of a split zip.", mend });
  }
  return {
    count: tail.readUInt16LE(at + 10),
    length: tail.readUInt32LE(at + 12),
    offset: tail.readUInt32LE(at + 16),
  };
}

/** The 64-bit values among an entry's extra fields, in order. */
function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const data = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    const length = Math.min(3, data.length >> 3);
    return Array.from({ length }, (_, index) => Number(data.readBigUInt64LE(index * 8)));
  }
  return [];
}

export function listZip(zip: Zip): ZipEntry[] {
  const { count, length, offset } = findDirectory(zip);
  if (count > LIMITS.zipEntries) {
    const cause = `It lists ${count} files, and the limit for a zip is ${LIMITS.zipEntries}.`;
    throw new InputError({ file: zip.label, cause, mend: "Unpack it, and pass the folder." });
  }
  const directory = readAt(zip, offset, length);
  const entries: ZipEntry[] = [];
  for (let at = 0; entries.length < count;) {
    const header = directory.subarray(at, at + 46);
    if (header.length < 46 || header.readUInt32LE(0) !== SIGNATURE.entry) {
      throw damaged(zip.label, "its index cannot be read");
    }
    const nameEnd = at + 46 + header.readUInt16LE(28);
    const extraEnd = nameEnd + header.readUInt16LE(30);
    const name = directory.subarray(at + 46, nameEnd);
    const wide = zip64Values(directory.subarray(nameEnd, extraEnd));
    const field = (place: number) => {
      const value = header.readUInt32LE(place);
      return value === IN_ZIP64 ? (wide.shift() ?? value) : value;
    };
    entries.push({
      // macOS writes UTF-8 names without the flag that says so.
      name: name.toString(isUtf8(name) ? "utf8" : "latin1"),
      isEncrypted: (header.readUInt16LE(8) & 1) === 1,
      isLink: header.readUInt16LE(40) >> 12 === 0o12,
      method: header.readUInt16LE(10),
      crc: header.readUInt32LE(16),
      size: field(24),
      packedSize: field(20),
      offset: field(42),
    });
    at = extraEnd + header.readUInt16LE(32);
  }
  return entries;
}

/** An entry's bytes as they are stored. */
export function readPacked(zip: Zip, entry: ZipEntry): Buffer {
  const header = readAt(zip, entry.offset, 30);
  if (header.readUInt32LE(0) !== SIGNATURE.local) throw damaged(zip.label, "its index is wrong");
  const start = entry.offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  return readAt(zip, start, entry.packedSize);
}
