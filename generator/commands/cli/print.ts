import { describeProblem, errorCode, type Problem } from "../../base/problems.js";

/** Names from a user's file must not reach the terminal as its control codes. */
function printable(text: string): string {
  return text.replace(
    /[^\t\n -~\xa0-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function print(text: string): void {
  write(process.stdout, text, onWriteError);
}

function write(stream: NodeJS.WriteStream, text: string, onError: (error: Error) => void): void {
  if (!stream.listeners("error").includes(onError)) stream.on("error", onError);
  stream.write(`${printable(text)}\n`);
}

function onWriteError(error: Error): void {
  // A reader such as `head` may close the pipe early. The work and its exit status still stand.
  if (errorCode(error) === "EPIPE") return;
  printError(`Standard output cannot be written (${error.message}). Send it somewhere else.`);
  process.exit(1);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** With its reader gone there is nowhere to say so, and a warning must not fail the run. */
const ignore = (): void => {};

function printAside(kind: "notice" | "warning" | "error", text: string): void {
  write(process.stderr, `${kind}: ${text}`, ignore);
}

export function printError(text: string): void {
  printAside("error", text);
}

export function printNotices(notices: readonly Problem[]): void {
  for (const each of notices) printAside("notice", describeProblem(each));
}

export function printProblems(warnings: readonly Problem[], errors: readonly Problem[] = []): void {
  for (const each of warnings) printAside("warning", describeProblem(each));
  for (const each of errors) printError(describeProblem(each));
}
