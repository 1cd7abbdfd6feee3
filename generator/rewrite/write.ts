// The one writer of `.riv` files.
import { TYPES } from "./schema.js";
import type { Property, TypeName, ValuesOf, Wire, WireValues } from "./schema.js";

export type Field = { [W in Wire]: Property<W> & { readonly value: WireValues[W] } }[Wire];

/** One object of a file. Write it out by hand for a type or key that the schema lacks. */
export interface RivObject {
  readonly type: number;
  readonly fields: readonly Field[];
  /** For an object that was read, its bytes, which are written again as they are. */
  readonly bytes?: Uint8Array | undefined;
}

/** The table of contents: by property key, the code of its wire type. */
export type Contents = ReadonlyMap<number, number>;

export interface RivFile {
  readonly version: { readonly major: number; readonly minor: number };
  /** The file's id in the editor. */
  readonly fileId: number;
  readonly contents: Contents;
  readonly objects: readonly RivObject[];
}

export function object<T extends TypeName>(type: T, values: ValuesOf<T> = {}): RivObject {
  const [key, properties]: readonly [number, Readonly<Record<string, Property>>] = TYPES[type];
  const fields: Field[] = [];
  for (const [name, value] of Object.entries(values)) {
    const property = properties[name];
    // Fixtures are plain JavaScript, so the compiler does not catch this for them.
    if (!property) throw new Error(`${type} has no property ${name}.`);
    if (value !== undefined)
      fields.push({ key: property.key, wire: property.wire, value } as Field);
  }
  return { type: key, fields };
}

/** A copy of an object with other values. One that is `undefined` is taken out. */
export function withValues<T extends TypeName>(
  original: RivObject,
  type: T,
  values: ValuesOf<T>,
): RivObject {
  const properties: Readonly<Record<string, Property>> = TYPES[type][1];
  const replaced = Object.keys(values).map((name) => properties[name]?.key);
  const kept = original.fields.filter(({ key }) => !replaced.includes(key));
  return { type: TYPES[type][0], fields: [...kept, ...object(type, values).fields] };
}

class Output {
  #buffer = Buffer.alloc(256);
  #length = 0;

  /** Makes room for `size` more bytes, and lets `write` fill them. */
  #put(size: number, write: (buffer: Buffer, at: number) => void): void {
    const end = this.#length + size;
    if (end > this.#buffer.length) this.#buffer = Buffer.concat([this.#buffer], end * 2);
    write(this.#buffer, this.#length);
    this.#length = end;
  }

  raw(bytes: Uint8Array): void {
    this.#put(bytes.length, (buffer, at) => buffer.set(bytes, at));
  }

  uint(value: number): void {
    if (!Number.isInteger(value) || value < 0) throw new Error(`${value} is not a uint.`);
    const rest = Math.floor(value / 128);
    this.#put(1, (buffer, at) => (buffer[at] = (value % 128) + (rest > 0 ? 128 : 0)));
    if (rest > 0) this.uint(rest);
  }

  word(value: number): void {
    this.#put(4, (buffer, at) => buffer.writeUInt32LE(value >>> 0, at));
  }

  field(field: Field): void {
    this.uint(field.key);
    switch (field.wire) {
      case "uint":
      case "bool":
        return this.uint(Number(field.value));
      case "color":
        return this.word(field.value);
      case "float":
        return this.#put(4, (buffer, at) => buffer.writeFloatLE(field.value, at));
      default: {
        const bytes = field.wire === "string" ? Buffer.from(field.value) : field.value;
        this.uint(bytes.length);
        return this.raw(bytes);
      }
    }
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.#buffer.subarray(0, this.#length));
  }
}

/** A list of ids as the format packs it, for the path of a data binding. */
export function packIds(ids: readonly number[]): Uint8Array {
  const output = new Output();
  for (const id of ids) output.uint(id);
  return output.bytes();
}

const CONTENTS_CODE = { uint: 0, bool: 0, string: 1, bytes: 1, float: 2, color: 3 } as const;

/** Adds the keys of these objects to a table of contents, so that any reader can skip any of them. */
export function declareKeys(contents: Contents, objects: readonly RivObject[]): Contents {
  const added = new Map<number, number>();
  for (const { fields } of objects) {
    for (const { key, wire } of fields) if (!contents.has(key)) added.set(key, CONTENTS_CODE[wire]);
  }
  return new Map([...contents, ...[...added].sort(([a], [b]) => a - b)]);
}

export function writeRiv({ version, fileId, contents, objects }: RivFile): Uint8Array {
  const output = new Output();
  output.raw(Buffer.from("RIVE"));
  for (const value of [version.major, version.minor, fileId, ...contents.keys(), 0])
    output.uint(value);
  const codes = [...contents.values()];
  for (let first = 0; first < codes.length; first += 4) {
    const four = codes.slice(first, first + 4);
    output.word(four.reduce((word, code, at) => word | (code << (at * 2)), 0));
  }
  for (const { type, fields, bytes } of objects) {
    if (bytes) {
      output.raw(bytes);
      continue;
    }
    output.uint(type);
    for (const field of fields) output.field(field);
    output.uint(0);
  }
  return output.bytes();
}
