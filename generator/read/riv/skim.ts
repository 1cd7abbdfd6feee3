// Shapes and keyframes are nearly all of a file, and the reader wants nothing from them but a
// count and one number. A run ends before the JIT has warmed up, so this is one flat loop.
import { Key, Type } from "./keys.js";
import { FAMILIES, Family, Wire, WIRES } from "./schema.js";

/** By type key: the family of an artwork type, and 0 for a type that the reader must see. */
const ARTWORK = Uint8Array.from(FAMILIES);
for (const type of Object.values(Type)) ARTWORK[type] = Family.Unknown;

/**
 * Finds the end of the artwork that starts at `start`. It stops before any object that is not
 * plain, known and whole, and so leaves every fault for the cursor to find.
 */
export function skimArtwork(
  bytes: Uint8Array,
  start: number,
): { end: number; components: number; lastKey: number } {
  const { length } = bytes;
  const { Varuint, Bytes, Unknown } = Wire;
  const { Component } = Family;
  const { frame } = Key;
  const [wires, artwork] = [WIRES, ARTWORK];
  let end = start;
  let components = 0;
  let lastKey = 0;

  objects: for (let at = start; ; end = at) {
    // Known keys take two bytes at most. Past the end, the stand-in makes a key that is unknown.
    let type = bytes[at++] ?? 255;
    if (type > 127) type += ((bytes[at++] ?? 255) - 1) << 7;
    const family = artwork[type];
    if (!family) break;
    for (;;) {
      let key = bytes[at++] ?? 255;
      if (key === 0) break;
      if (key > 127) key += ((bytes[at++] ?? 255) - 1) << 7;
      const wire = wires[key] ?? Unknown;
      if (wire === Unknown) break objects;
      if (wire !== Varuint && wire !== Bytes) {
        at += 4;
        continue;
      }
      let value = 0;
      for (let shift = 0, byte = 255; byte > 127; shift += 7) {
        if (shift > 21 || at >= length) break objects;
        byte = bytes[at++] ?? 0;
        value |= (byte & 127) << shift;
      }
      if (wire === Bytes) at += value;
      else if (key === frame && value > lastKey) lastKey = value;
    }
    if (family === Component) components++;
  }
  return { end, components, lastKey };
}
