import { buildPack } from "../../../fixtures/index.js";

/** A pack that the generator reads and the runtime does not: it ends in a trim path with no stroke. */
export function refusedPack() {
  const [artboard, trimPath, parentId] = [1, 47, 5];
  return Uint8Array.from([...buildPack(), artboard, 0, trimPath, parentId, 0, 0]);
}
