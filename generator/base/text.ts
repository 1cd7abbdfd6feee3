import { isUtf8 } from "node:buffer";
import { InputError } from "./problems.js";

export interface Decoded {
  readonly text: string;
  /** The lines that are not Unicode, and were read as Windows-1252. */
  readonly guessedLines: ReadonlySet<number>;
}

const FIX = "Save it as plain text in UTF-8.";

/** The text of a user's file, with no byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array, file: string): string {
  return decodeWithGuesses(bytes, file).text;
}

/** As `decodeText`, for a caller that warns when something it uses rests on a guess. */
export function decodeWithGuesses(bytes: Uint8Array, file: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const guessedLines = new Set<number>();
  const unit = wideUnit(buffer);
  let text: string;
  if (unit !== undefined) text = decodeWide(buffer, unit, file);
  else if (buffer.includes(0)) throw notText(file);
  else if (isUtf8(buffer)) text = buffer.toString("utf8");
  else text = decodeLegacy(buffer, file, guessedLines);
  // Joined files carry a mark at each seam, and old DOS tools end a file with Ctrl+Z.
  text = text.replace(/\r\r?\n|\r/g, "\n").replace(/^\uFEFF+/gm, "");
  return { text: text.endsWith("\x1a") ? text.slice(0, -1) : text, guessedLines };
}

const notText = (file: string) =>
  new InputError({ file, cause: "This is not a text file, or it is damaged.", mend: FIX });

interface Unit {
  readonly size: 2 | 4;
  readonly bigEndian: boolean;
}

const MARKS: readonly (readonly [hex: string, unit: Unit])[] = [
  ["fffe0000", { size: 4, bigEndian: false }],
  ["0000feff", { size: 4, bigEndian: true }],
  ["fffe", { size: 2, bigEndian: false }],
  ["feff", { size: 2, bigEndian: true }],
];

/** Tells UTF-16 and UTF-32 by their mark, else by where the zero bytes of ASCII characters fall. */
function wideUnit(buffer: Buffer): Unit | undefined {
  const start = buffer.toString("hex", 0, 4);
  const marked = MARKS.find(([hex]) => start.startsWith(hex));
  if (marked !== undefined) return marked[1];
  if (!buffer.includes(0)) return undefined;
  const sample = buffer.subarray(0, 4096);
  const [a = 0, b = 0, c = 0, d = 0] = [0, 1, 2, 3].map(
    (place) => sample.filter((byte, at) => byte === 0 && at % 4 === place).length,
  );
  const units = Math.floor(sample.length / 4);
  if (d === units && c > units / 2) return { size: 4, bigEndian: false };
  if (a === units && b > units / 2) return { size: 4, bigEndian: true };
  const [even, odd] = [a + c, b + d];
  if (Math.abs(even - odd) < sample.length / 20) return undefined;
  return { size: 2, bigEndian: even > odd };
}

function decodeWide(buffer: Buffer, { size, bigEndian }: Unit, file: string): string {
  if (buffer.length % size !== 0) {
    const cause = `This UTF-${size * 8} file ends in the middle of a character.`;
    throw new InputError({ file, cause, mend: FIX });
  }
  let text = "";
  if (size === 2) text = (bigEndian ? Buffer.from(buffer).swap16() : buffer).toString("utf16le");
  else {
    for (let at = 0; at < buffer.length; at += 4) {
      const point = bigEndian ? buffer.readUInt32BE(at) : buffer.readUInt32LE(at);
      if (point > 0x10ffff) throw notText(file);
      text += String.fromCodePoint(point);
    }
  }
  if (text.includes("\0") || /\p{Surrogate}/u.test(text)) throw notText(file);
  return text;
}

/** Bytes 0x80 to 0x9F. Some releases of Node.js decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

/**
 * Nothing marks a code page. Western text has its accents one or two at a time, so longer runs
 * show another script, whose page cannot be told. Lines go one by one, because a legacy tool may
 * have added to a UTF-8 file.
 */
function decodeLegacy(buffer: Buffer, file: string, guessedLines: Set<number>): string {
  const lines = buffer.toString("latin1").split(/\r\r?\n|\r|\n/);
  const decoded = lines.map((raw, index) => {
    const line = Buffer.from(raw, "latin1");
    if (isUtf8(line)) return line.toString("utf8");
    const text = raw.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
    if (/\uFFFD|[¡-ÿƒŠŒŽšœžŸ]{4}/.test(text)) {
      const cause = "This line is not UTF-8, and its encoding cannot be detected.";
      throw new InputError({ file, line: index + 1, cause, mend: FIX });
    }
    guessedLines.add(index + 1);
    return text;
  });
  return decoded.join("\n");
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
}
