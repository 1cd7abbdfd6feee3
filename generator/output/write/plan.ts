// Decides what to change in an output folder. Nothing here writes.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hash } from "../../base/hash.js";
import { InputError, onDisk, type Problem } from "../../base/problems.js";
import type { OutputFile } from "../../targets/target.js";
import type { Write } from "./atomic.js";
import { hasHeader, type OutputFolder } from "./folder.js";

export interface Change extends Write {
  readonly reason: "missing" | "stale";
}

export interface Plan {
  readonly writes: Change[];
  /** The relative paths of our files that are no longer generated. */
  readonly leftovers: string[];
  /** Those of them that someone has edited, and that are kept for that reason. */
  readonly kept: string[];
  readonly warnings: Problem[];
}

export function planFiles(folder: OutputFolder, files: readonly OutputFile[]): Plan {
  const plan: Plan = { writes: [], leftovers: [], kept: [], warnings: [] };
  const recorded = folder.manifest?.files ?? new Map<string, string>();

  for (const { path, text } of files) {
    const label = `${folder.label}/${path}`;
    refuseObstacles(folder, path);
    const present = folder.read(path);
    // Git may have checked the file out with CRLF, which is no change.
    if (present === text || present?.replaceAll("\r\n", "\n") === text) continue;
    if (present !== undefined && !folder.isIntact(path, present)) {
      // The manifest alone vouches only for kinds of file that can have no header.
      if (!hasHeader(present) && (hasHeader(text) || !recorded.has(path))) throw notOurs(label);
      if (recorded.has(path)) {
        plan.warnings.push({
          file: label,
          cause: "This generated file was edited, and the edit does not last.",
          mend: "To change the output, use --templates.",
        });
      }
    }
    const reason = present === undefined ? "missing" : "stale";
    plan.writes.push({ path: join(folder.directory, path), label, content: text, reason });
  }

  const wanted = new Set(files.map(({ path }) => path));
  for (const path of folder.entries.keys()) {
    if (wanted.has(path) || !(recorded.has(path) || isOurName(path))) continue;
    const present = folder.read(path);
    if (present === undefined) continue;
    if (folder.isIntact(path, present) || (!recorded.has(path) && hasHeader(present))) {
      plan.leftovers.push(path);
    } else if (hasHeader(present)) {
      plan.kept.push(path);
      plan.warnings.push({
        file: `${folder.label}/${path}`,
        cause: "This file is no longer generated, but it was edited, so it is kept.",
        mend: "Move or delete it.",
      });
    }
  }
  return plan;
}

/**
 * Whether a built-in target writes such a path. That finds our left-over files when the manifest is
 * lost or out of date, and spares a user's copy of one, which has our header too.
 */
export function isOurName(path: string): boolean {
  const entry = "(index|controller|web|react|vue|svelte|element|react-native)(-file)?";
  return new RegExp(`^(${entry}|runtime/[\\w-]+/[\\w.-]+)\\.(tsx?|js|d\\.ts|svelte)$`).test(path);
}

/** A link would let a write leave the folder. */
function refuseObstacles(folder: OutputFolder, path: string): void {
  const steps = path.split("/");
  steps.forEach((_, index) => {
    const partial = steps.slice(0, index + 1).join("/");
    const kind = folder.entries.get(partial);
    if (kind && kind !== (partial === path ? "file" : "folder"))
      throw notOurs(`${folder.label}/${partial}`);
  });
}

function notOurs(file: string, flag = "--out"): InputError {
  return new InputError({
    file,
    cause: "omnifx-codegen did not write this, so it will not overwrite it.",
    mend: `Move or delete it, or choose another folder with ${flag}.`,
  });
}

/** The write that `--copy-to` needs, if any. Only an earlier copy of ours is replaced. */
export function planCopy(
  copy: Write & { content: Uint8Array },
  earlier: string | undefined,
): Change[] {
  if (!existsSync(copy.path)) return [{ ...copy, reason: "missing" }];
  const present = onDisk(copy.label, () => readFileSync(copy.path));
  if (present.equals(copy.content)) return [];
  if (hash(present) !== earlier) throw notOurs(copy.label, "--copy-to");
  return [{ ...copy, reason: "stale" }];
}
