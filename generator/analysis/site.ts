import type { Unit } from "./program.js";

export interface Site {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The line, trimmed and cut short. */
  readonly code: string;
}

/** A place in the app's code, in the form that editors and CI link. */
export const where = ({ file, line, column }: Site): string => `${file}:${line}:${column}`;

const LONGEST_CODE = 100;
const MOST_BEFORE = 70;

export function siteAt({ file, script }: Unit, position: number): Site {
  const offset = script.origin(position);
  const before = file.text.slice(0, offset).split(/\r\n?|\n/);
  const start = before.at(-1) ?? "";
  const rest = /[^\r\n]*/.exec(file.text.slice(offset, offset + LONGEST_CODE + 1))?.[0] ?? "";
  const line = (start.trimStart() + rest).trimEnd();
  // A long line is cut around the use, and says so, lest half a name be taken for the code.
  const from = line.length > LONGEST_CODE ? Math.max(0, start.trimStart().length - MOST_BEFORE) : 0;
  const to = from + LONGEST_CODE;
  const code = (from > 0 ? "…" : "") + line.slice(from, to) + (to < line.length ? "…" : "");
  return { file: file.label, line: before.length, column: start.length + 1, code };
}
