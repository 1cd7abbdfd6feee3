import { readFileSync, statSync } from "node:fs";
import { displayPath } from "../../base/paths.js";
import { InputError, onDisk } from "../../base/problems.js";
import { decodeText } from "../../base/text.js";
import { walk } from "../../base/walk.js";
import type { UserTemplates } from "../../output/render/engine.js";

/** Reads the files in the subfolders of a `--templates` folder, hidden ones aside. */
export function readTemplates(folder: string, cwd: string): UserTemplates {
  const label = displayPath(cwd, folder);
  const onUnreadable = (_: string, error: InputError) => {
    throw error;
  };
  const files = new Map<string, string>();
  for (const { path, below } of walk(folder, { cwd, onUnreadable })) {
    const file = `${label}/${below}`;
    const bytes = onDisk(file, () => statSync(path).isFile() && readFileSync(path));
    if (bytes) files.set(below, decodeText(bytes, file));
  }
  return { label, files };
}
