import fs from "node:fs";
import { dirname, join } from "node:path";
import { memoize } from "../../base/memoize.js";
import { errorCode, onDisk, quietly } from "../../base/problems.js";

export interface FilePath {
  readonly path: string;
  /** The path in messages. */
  readonly label: string;
}

export interface Write extends FilePath {
  readonly content: string | Uint8Array;
}

const TEMPORARY = /^\.omnifx-(\d+)-\w+\.tmp$/;

/** The waits, in milliseconds, between tries at a file that another program holds. */
const RETRY_WAITS = [10, 20, 40, 80, 150, 300, 500, 900];

/**
 * Writes every file beside its place, and only then moves them all in, in order. A full disk so
 * leaves the earlier files whole, and a reader or a second run never sees half a file. If a move
 * fails, those before it are undone.
 */
export function writeAll(writes: readonly Write[]): void {
  const staged = writes.map((write) => ({ ...write, temporary: temporaryBeside(write.path) }));
  const moved: { path: string; earlier: Buffer | undefined }[] = [];
  const makeFolder = memoize((path: string) => fs.mkdirSync(path, { recursive: true }));
  try {
    for (const { label, temporary, content } of staged) {
      onDisk(label, () => {
        makeFolder(dirname(temporary));
        fs.writeFileSync(temporary, content, { flag: "wx" });
      });
    }
    for (const { label, temporary, path } of staged) {
      onDisk(label, () => {
        const earlier = fs.existsSync(path)
          ? retryWhileBusy(() => fs.readFileSync(path))
          : undefined;
        retryWhileBusy(() => fs.renameSync(temporary, path));
        moved.push({ path, earlier });
      });
    }
  } catch (error) {
    for (const { temporary } of staged) removeQuietly(temporary);
    for (const { path, earlier } of moved) {
      if (earlier) quietly(() => fs.writeFileSync(path, earlier));
      else removeQuietly(path);
    }
    throw error;
  }
}

function temporaryBeside(path: string): string {
  return join(dirname(path), `.omnifx-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** On Windows, a virus scanner, an indexer or an editor holds a file for a moment after a change. */
export function retryWhileBusy<Result>(work: () => Result): Result {
  for (const wait of RETRY_WAITS) {
    try {
      return work();
    } catch (error) {
      if (!["EPERM", "EBUSY", "EACCES"].includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  return work();
}

export const isTemporary = (name: string): boolean => TEMPORARY.test(name);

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

/** Clears what a killed run left in a folder that is not ours, such as that of `--copy-to`. */
export function removeAbandoned(directory: string): void {
  const names = quietly(() => fs.readdirSync(directory)) ?? [];
  for (const name of names.filter(isAbandoned)) removeQuietly(join(directory, name));
}

/** If that fails, the file is gone already, or the next run will try again. */
export function removeQuietly(path: string): void {
  quietly(() => fs.unlinkSync(path));
}
