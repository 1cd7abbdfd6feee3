// The runtime tells of a state only by its animation's name, and names can repeat. States refer to
// animations by index, so a copy of the file with other names behaves exactly like the original.
import { Cursor } from "../../read/riv/cursor.js";
import { Key, Type } from "../../read/riv/keys.js";

/** A copy of a valid `.riv` whose animations are called "0", "1"… in the order of the file. */
export function tagAnimations(bytes: Uint8Array): Uint8Array {
  const cursor = new Cursor(bytes, "RIVE".length);
  // The major and minor version, and the file's id.
  for (let field = 0; field < 3; field++) cursor.varuint();
  cursor.readContents();

  const parts: Uint8Array[] = [];
  let copied = 0;
  for (let count = 0; cursor.next();) {
    if (cursor.type !== Type.LinearAnimation) continue;
    // Of two values for one property the last counts, so the tag goes just before the closing 0.
    const end = cursor.position - 1;
    const tag = Buffer.from(String(count++));
    parts.push(bytes.subarray(copied, end), Uint8Array.of(Key.animationName, tag.length), tag);
    copied = end;
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
