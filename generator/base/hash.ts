import { createHash } from "node:crypto";

/** A short SHA-256. Text counts the same whichever line ends git gave it. */
export function hash(content: string | Uint8Array): string {
  const data = typeof content === "string" ? content.replaceAll("\r\n", "\n") : content;
  return createHash("sha256").update(data).digest("hex").slice(0, 24);
}
