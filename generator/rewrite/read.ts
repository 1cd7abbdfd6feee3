// Reads a `.riv` as the objects that `writeRiv` takes. `readRiv` must have accepted the file.
import { Cursor } from "../read/riv/cursor.js";
import { Type } from "../read/riv/keys.js";
import { Wire, WIRES } from "../read/riv/schema.js";
import { TYPES, type Property, type TypeName, type ValuesOf } from "./schema.js";
import type { Field, RivFile, RivObject } from "./write.js";

/** The type of a stretch of shapes or keyframes that is kept as bytes. No real object has it. */
const ARTWORK = 0;

/** @param withArtwork Whether to read shapes and keyframes too, of which a file can have millions. */
export function readObjects(bytes: Uint8Array, { withArtwork = false } = {}): RivFile {
  const cursor = new Cursor(bytes, "RIVE".length);
  const version = { major: cursor.varuint(), minor: cursor.varuint() };
  const fileId = cursor.varuint();
  cursor.readContents();

  const objects: RivObject[] = [];
  const since = (start: number) => bytes.subarray(start, cursor.position);
  let isInArtwork = false;
  while (cursor.position < bytes.length) {
    const start = cursor.position;
    const type = cursor.varuint();
    objects.push({ type, fields: readFields(cursor), bytes: since(start) });
    if (type === Type.Artboard || type === Type.LinearAnimation) isInArtwork = true;
    if (type === Type.StateMachine) isInArtwork = false;
    if (!isInArtwork || withArtwork) continue;
    const end = cursor.position;
    cursor.skipArtwork();
    if (cursor.position > end) objects.push({ type: ARTWORK, fields: [], bytes: since(end) });
  }
  return { version, fileId, contents: cursor.declared, objects };
}

/** The file does not tell a boolean from a number or text from bytes, and neither does this. */
function readFields(cursor: Cursor): Field[] {
  const fields: Field[] = [];
  const word = () => Buffer.from(cursor.take(4));
  for (let key = cursor.varuint(); key !== 0; key = cursor.varuint()) {
    const known = WIRES[key] ?? Wire.Unknown;
    const wire = known === Wire.Unknown ? cursor.declared.get(key) : known;
    if (wire === Wire.Varuint) fields.push({ key, wire: "uint", value: cursor.varuint() });
    else if (wire === Wire.Float) fields.push({ key, wire: "float", value: word().readFloatLE() });
    else if (wire === Wire.Color) fields.push({ key, wire: "color", value: word().readUInt32LE() });
    else fields.push({ key, wire: "bytes", value: cursor.take(cursor.varuint()) });
  }
  return fields;
}

export const isType = ({ type }: RivObject, name: TypeName): boolean => type === TYPES[name][0];

/** The numbers that an object holds, by name, or nothing if it is of another type. */
export function numbersOf<T extends TypeName>(
  object: RivObject,
  type: T,
): { [Name in keyof ValuesOf<T>]?: number } | undefined {
  if (!isType(object, type)) return undefined;
  const properties: Readonly<Record<string, Property>> = TYPES[type][1];
  const entries = Object.entries(properties).flatMap(([name, { key }]) => {
    // Of two values for one property, the last counts.
    const value = object.fields.findLast((field) => field.key === key)?.value;
    return typeof value === "number" ? [[name, value]] : [];
  });
  return Object.fromEntries(entries);
}
