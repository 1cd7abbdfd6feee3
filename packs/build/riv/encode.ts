import { declareKeys, object, writeRiv, type RivObject } from "../../../generator/rewrite/write.js";

/** A new file of these objects. */
export function encode(objects: readonly RivObject[]): Uint8Array {
  return writeRiv({
    version: { major: 7, minor: 0 },
    fileId: 0,
    contents: declareKeys(new Map(), objects),
    objects: [object("Backboard"), ...objects],
  });
}
