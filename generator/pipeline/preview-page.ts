// How the other commands know the page that `preview` writes.
import fs from "node:fs";
import { MARK } from "../base/mark.js";

export const DEFAULT_PAGE = "omnifx-preview.html";

/** How every page begins. */
export const PAGE_MARK = `<!-- ${MARK} preview. -->`;

export function isPreviewPage(path: string): boolean {
  const start = Buffer.alloc(PAGE_MARK.length);
  const file = fs.openSync(path, "r");
  try {
    fs.readSync(file, start);
  } finally {
    fs.closeSync(file);
  }
  return start.toString() === PAGE_MARK;
}
