import fs from "node:fs";
import { dirname, join } from "node:path";
import { errorCode, onDisk } from "../../base/problems.js";

export interface Write {
  readonly path: string;
  /** The path in messages. */
  readonly label: string;
  readonly content: string | Uint8Array;
}

const TEMPORARY = /^\.omnifx-(\d+)-\w+\.tmp$/;

/**
 * Writes every file beside its place, and only then moves them all in, in order. A full disk so
 * leaves the earlier files whole, and a reader or a second run never sees half a file.
 *
 * @param beforeMoving Runs once nothing can fail for lack of space.
 */
export function writeAll(writes: readonly Write[], beforeMoving?: () => void): void {
  const run = Math.random().toString(36).slice(2, 10);
  const staged = writes.map((write, index) => ({
    ...write,
    temporary: join(dirname(write.path), `.omnifx-${process.pid}-${run}${index}.tmp`),
  }));
  const folders = new Set<string>();
  try {
    for (const { label, temporary, content } of staged) {
      onDisk(label, () => {
        const folder = dirname(temporary);
        if (!folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
        folders.add(folder);
        fs.writeFileSync(temporary, content, { flag: "wx" });
      });
    }
    beforeMoving?.();
    for (const { label, temporary, path } of staged)
      onDisk(label, () => fs.renameSync(temporary, path));
  } catch (error) {
    for (const { temporary } of staged) removeQuietly(temporary);
    throw error;
  }
}

/** Whether this is the name of a file that `writeAll` staged, in a run that has since died. */
export function isAbandoned(name: string): boolean {
  const pid = Number(TEMPORARY.exec(name)?.[1]);
  if (!pid) return false;
  // Ours are gone by the time we look, so one with our number is from an earlier process.
  if (pid === process.pid) return true;
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "EPERM";
  }
}

export function removeQuietly(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch {
    // It is gone already, or the next run will try again.
  }
}
