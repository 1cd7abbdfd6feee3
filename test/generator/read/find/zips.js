import { zipSync, Zip, ZipDeflate } from "fflate";

export const riv = (mark) => Buffer.from(`RIVE\x07\x00${mark.repeat(40)}`);

/** A fixed time, so that a seeded test alters the same bytes at each run. */
const mtime = new Date(2020, 0, 1);

export function zip(files, options = {}) {
  const entries = Object.entries(files).map(([name, data]) => [name, Buffer.from(data)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime, ...options }));
}

/** As macOS writes them: sizes follow the data, in a descriptor. */
export function streamedZip(files) {
  const chunks = [];
  const stream = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, data] of Object.entries(files)) {
    const entry = Object.assign(new ZipDeflate(name), { mtime });
    stream.add(entry);
    entry.push(Buffer.from(data), true);
  }
  stream.end();
  return Buffer.concat(chunks);
}

const ENTRY = "PK\x01\x02";
const FIELDS = {
  flags: [8, 2],
  method: [10, 2],
  crc: [16, 4],
  packed: [20, 4],
  size: [24, 4],
  offset: [42, 4],
};

/** Changes what the directory says of the first entry. */
export function patched(bytes, changes) {
  const copy = Buffer.from(bytes);
  for (const [field, value] of Object.entries(changes)) {
    const [at, size] = FIELDS[field];
    copy.writeUIntLE(value, copy.indexOf(ENTRY) + at, size);
  }
  return copy;
}

/** Rewrites a zip of one entry with every size and offset in its 64-bit form. */
export function asZip64(bytes, count = 1) {
  const wide = (...values) => Buffer.from(new BigUint64Array(values.map(BigInt)).buffer);
  const hex = (text) => Buffer.from(text, "hex");
  const start = bytes.indexOf(ENTRY);
  const entry = Buffer.from(bytes.subarray(start, -22));
  const extra = Buffer.concat([
    hex("01001800"),
    wide(...[24, 20, 42].map((at) => entry.readUInt32LE(at))),
  ]);
  for (const at of [20, 24, 42]) entry.writeUInt32LE(0xffffffff, at);
  entry.writeUInt16LE(extra.length, 30);
  const length = entry.length + extra.length;
  return Buffer.concat([
    ...[bytes.subarray(0, start), entry, extra],
    ...[hex("504b0606"), wide(44), Buffer.alloc(12), wide(count, count, length, start)],
    ...[hex("504b060700000000"), wide(start + length), hex("01000000")],
    ...[hex("504b050600000000"), Buffer.alloc(12, 0xff), Buffer.alloc(2)],
  ]);
}
