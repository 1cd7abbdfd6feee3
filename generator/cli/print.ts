import { describeProblem, type Problem } from "../base/problems.js";

/** Names from a user's file must not reach the terminal as its control codes. */
function printable(text: string): string {
  return text.replace(
    /[^\t\n -~\xa0-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

export function printError(text: string): void {
  process.stderr.write(`error: ${printable(text)}\n`);
}

export function printProblems(warnings: readonly Problem[], errors: readonly Problem[] = []): void {
  for (const each of warnings)
    process.stderr.write(`warning: ${printable(describeProblem(each))}\n`);
  for (const each of errors) printError(describeProblem(each));
}
