import { writeSync } from "node:fs";
import { describeProblem, errorCode, type Problem } from "../../base/problems.js";

/** Names from a user's file must not reach the terminal as its control codes. */
function printable(text: string): string {
  return text.replace(
    /[^\t\n -~\xa0-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

let stream: NodeJS.WriteStream | undefined;
let hasWarned = false;

/** Whether all that was printed has surely left the process. */
export const isFlushed = (): boolean => !stream && !hasWarned;

export function print(text: string): void {
  let bytes = Buffer.from(`${printable(text)}\n`);
  // Setting up `process.stdout` takes milliseconds, but a Windows console or a full pipe needs it.
  if (!stream && process.platform !== "win32") bytes = bytes.subarray(writeAtOnce(bytes));
  if (bytes.length === 0) return;
  stream ??= process.stdout.on("error", onWriteError);
  stream.write(bytes);
}

function onWriteError(error: Error): void {
  // A reader such as `head` may close the pipe early. The work and its exit status still stand.
  if (errorCode(error) === "EPIPE") return;
  printError(`Standard output cannot be written (${error.message}). Send it somewhere else.`);
  process.exit(1);
}

function writeAtOnce(bytes: Buffer): number {
  try {
    return writeSync(1, bytes);
  } catch {
    return 0;
  }
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

function printAside(kind: "warning" | "error", text: string): void {
  // With its reader gone there is nowhere to say so, and a warning must not fail the run.
  if (!hasWarned) process.stderr.on("error", () => undefined);
  hasWarned = true;
  process.stderr.write(`${kind}: ${printable(text)}\n`);
}

export function printError(text: string): void {
  printAside("error", text);
}

export function printProblems(warnings: readonly Problem[], errors: readonly Problem[] = []): void {
  for (const each of warnings) printAside("warning", describeProblem(each));
  for (const each of errors) printError(describeProblem(each));
}
