/** 32-bit FNV-1a: small enough to repeat in generated code. Not for security. */
export function fnv1a(bytes: Uint8Array): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x1000193);
  return hash >>> 0;
}
