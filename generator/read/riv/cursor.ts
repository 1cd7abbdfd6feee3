import { LIMITS } from "../../base/limits.js";
import { FAMILIES, Family, Wire, WIRES } from "./schema.js";
import { skimArtwork } from "./skim.js";

/** The bytes break the format. `readRiv` turns this into an error for the user. */
export class Malformed extends Error {}

/** The bytes end in the middle of something. */
export class CutShort extends Malformed {}

export class TooMuchText extends Error {}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * Walks the objects of a .riv. It only notes where each property of the current object is, so
 * those that are never asked for cost no allocation.
 */
export class Cursor {
  /** The table of contents: the wire types of the properties that may be newer than our tables. */
  readonly declared = new Map<number, number>();
  /** The type key of the current object. */
  type = 0;
  /** How many objects so far, the current one included, take an index in an artboard. */
  components = 0;
  #textBytes = 0;
  #at: number;
  #serial = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** By property key: where its value starts, and the object in which it was last seen. */
  readonly #offsets = new Uint32Array(WIRES.length);
  readonly #seenIn = new Uint32Array(WIRES.length);

  constructor(bytes: Uint8Array, start: number) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#at = start;
  }

  /** The offset of the next byte: after `next`, the end of the current object. */
  get position(): number {
    return this.#at;
  }

  varuint(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 70; scale *= 128) {
      const byte = this.#bytes[this.#at++];
      if (byte === undefined) throw new CutShort();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new Malformed(`the number before byte ${this.#at} never ends`);
  }

  readContents(): void {
    const keys: number[] = [];
    for (let key = this.varuint(); key !== 0; key = this.varuint()) {
      if (key > 0xffff || keys.push(key) > 0xffff) throw new Malformed("its header is invalid");
    }
    keys.forEach((key, index) => {
      if (index % 4 === 0) this.#skip(4);
      this.declared.set(key, (this.#view.getUint8(this.#at - 4) >> ((index % 4) * 2)) & 3);
    });
  }

  /** Moves to the next object, or returns false at the end of the file. */
  next(): boolean {
    if (this.#at >= this.#bytes.length) return false;
    this.type = this.varuint();
    if (this.type === 0) throw new Malformed(`the object at byte ${this.#at} has no type`);
    if (FAMILIES[this.type] !== Family.Other) this.components++;
    const serial = ++this.#serial;
    for (let key = this.varuint(); key !== 0; key = this.varuint()) {
      let wire = WIRES[key] ?? Wire.Unknown;
      if (wire === Wire.Unknown) {
        wire = this.declared.get(key) ?? Wire.Unknown;
      } else {
        this.#offsets[key] = this.#at;
        this.#seenIn[key] = serial;
      }
      if (wire === Wire.Varuint) this.varuint();
      else if (wire === Wire.Bytes) this.#skip(this.varuint());
      else if (wire !== Wire.Unknown) this.#skip(4);
      else throw new Malformed(`property ${key} at byte ${this.#at} is declared nowhere`);
    }
    return true;
  }

  /** Passes over the artwork ahead, and gives the frame of the last key in it. */
  skipArtwork(): number {
    const { end, components, lastKey } = skimArtwork(this.#bytes, this.#at);
    this.#at = end;
    this.components += components;
    return lastKey;
  }

  /** The next bytes, which are not copied. */
  take(length: number): Uint8Array {
    this.#skip(length);
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  has(key: number): boolean {
    return this.#seenIn[key] === this.#serial;
  }

  uint(key: number, fallback = 0): number {
    if (!this.has(key)) return fallback;
    const resume = this.#at;
    this.#at = this.#offset(key);
    const value = this.varuint();
    this.#at = resume;
    return value;
  }

  /** A reference to an item of some list, or -1. */
  index(key: number): number {
    return this.uint(key, -1);
  }

  /** Infinity and NaN, which no editor writes and no template could print, read as absent. */
  float(key: number, fallback = 0): number {
    const value = this.has(key) ? this.#view.getFloat32(this.#offset(key), true) : fallback;
    return Number.isFinite(value) ? value : fallback;
  }

  color(key: number): number {
    return this.has(key) ? this.#view.getUint32(this.#offset(key), true) : 0;
  }

  string(key: number): string {
    const length = this.uint(key);
    if (length === 0) return "";
    this.#textBytes += length;
    if (this.#textBytes > LIMITS.textBytes) throw new TooMuchText();
    let start = this.#offset(key);
    while (this.#view.getUint8(start++) > 127);
    return utf8.decode(this.#bytes.subarray(start, start + length));
  }

  #offset(key: number): number {
    return this.#offsets[key] ?? 0;
  }

  #skip(length: number): void {
    this.#at += length;
    if (this.#at > this.#bytes.length) throw new CutShort();
  }
}
