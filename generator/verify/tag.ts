// The runtime tells of a state only by its animation's name, and names can repeat. States refer to
// animations by index, so a copy of the file with other names behaves exactly like the original.
import { Key, Type } from "../riv/keys.js";
import { Wire, WIRES } from "../riv/schema.js";

/** A copy of a valid `.riv` whose animations are called "0", "1"… in the order of the file. */
export function tagAnimations(bytes: Uint8Array): Uint8Array {
  let at = "RIVE".length;
  function varuint(): number {
    let value = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = bytes[at++] ?? 0;
      value += (byte & 127) * scale;
    }
    return value;
  }

  // The major and minor version, and the file's id.
  for (let field = 0; field < 3; field++) varuint();
  const keys: number[] = [];
  for (let key = varuint(); key !== 0; key = varuint()) keys.push(key);
  const declared = new Map(
    keys.map((key, index) => [key, ((bytes[at + (index & ~3)] ?? 0) >> ((index % 4) * 2)) & 3]),
  );
  at += Math.ceil(keys.length / 4) * 4;

  const parts: Uint8Array[] = [];
  let copied = 0;
  for (let count = 0; at < bytes.length;) {
    const type = varuint();
    let end = at;
    for (let key = varuint(); key !== 0; end = at, key = varuint()) {
      const known = WIRES[key] ?? Wire.Unknown;
      const wire = known === Wire.Unknown ? declared.get(key) : known;
      const length = wire === Wire.Varuint || wire === Wire.Bytes ? varuint() : 4;
      if (wire !== Wire.Varuint) at += length;
    }
    if (type !== Type.LinearAnimation) continue;
    // Of two values for one property, the last counts.
    const tag = Buffer.from(String(count++));
    parts.push(bytes.subarray(copied, end), Uint8Array.of(Key.animationName, tag.length), tag);
    copied = end;
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
