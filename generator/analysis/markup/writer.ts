// Collects the code that stands for a template, and remembers where each piece of it came from.
import { ts } from "ts-morph";

/** `<Tag icon="Menu">…</Tag>` becomes `{ TAG(Tag, { icon: "Menu" }); … }`. */
export const TAG = "__omnifxTag";
/** Stands for a value that the template does not show. */
export const UNKNOWN = "__omnifxUnknown";

/** Text of the file, with its offset there. */
export interface Piece {
  readonly text: string;
  readonly at: number;
}

export type Code = readonly (string | Piece)[];

/** The groups of a pattern that has the `d` flag. One that did not take part is empty. */
export function groupsOf({ text, at }: Piece, pattern: RegExp): Piece[] {
  const match = pattern.exec(text);
  return (match?.slice(1) ?? []).map((group = "", index) => ({
    text: group,
    at: at + (match?.indices?.[index + 1]?.[0] ?? 0),
  }));
}

/** Whether the compiler reads this with no syntax error. */
export function parses(text: string, extension: string): boolean {
  const source = ts.createSourceFile(`/a${extension}`, text, ts.ScriptTarget.Latest);
  return (source as { parseDiagnostics?: unknown[] }).parseDiagnostics?.length === 0;
}

const textOf = (code: Code) =>
  code.map((part) => (typeof part === "string" ? part : part.text)).join("");

/** Only code that parses is written, so that one bad expression hides nothing after it. */
export class Writer {
  text = "";
  readonly marks: [offset: number, origin: number][] = [];
  readonly #extension: string;
  readonly #closers: string[] = [];

  constructor(extension: string) {
    this.#extension = extension;
  }

  write(...code: Code): void {
    for (const part of code) {
      if (typeof part !== "string") this.marks.push([this.text.length, part.at]);
      this.text += typeof part === "string" ? part : part.text;
    }
  }

  /** Of a syntax that is not JavaScript, such as Angular's pipes, only the `a.b` parts are kept. */
  expression(piece: Piece): Code {
    const code = ["(", piece, "\n)"];
    if (parses(textOf(code), this.#extension)) return code;
    const members = Array.from(piece.text.matchAll(/\b[A-Z]\w*\.[A-Za-z_]\w*/g), (found) => [
      { text: found[0], at: piece.at + found.index },
      ",",
    ]);
    return [{ text: UNKNOWN, at: piece.at }, "(", ...members.flat(), ")"];
  }

  /** Gives whether it could be written. */
  statement(...code: Code): boolean {
    const isValid = parses(textOf(code), this.#extension);
    if (isValid) this.write(...code, "\n;");
    return isValid;
  }

  evaluate(piece: Piece): void {
    if (piece.text.trim()) this.write(...this.expression(piece), ";");
  }

  open(head: Code = ["{"], closer = "}"): void {
    const isValid = head.length === 1 || parses(textOf(head) + closer, this.#extension);
    this.write(...(isValid ? head : ["{"]), "\n");
    this.#closers.push(isValid ? closer : "}");
  }

  /** A scope for each item of a list. */
  openLoop(list: Piece, parameters: Piece): void {
    this.open([...this.expression(list), ".forEach((", parameters, ") => {"], "});");
  }

  /** A scope whose names get their values from elsewhere, as a slot's do. */
  openScope(...parameters: Code): void {
    this.open(["((", ...parameters, ") => {"], "});");
  }

  /** Notes that what follows depends on a condition. */
  condition(piece: Piece): void {
    this.write("if (", ...this.expression(piece), ");");
  }

  get depth(): number {
    return this.#closers.length;
  }

  closeTo(depth: number): void {
    while (this.#closers.length > Math.max(0, depth)) this.write(`${this.#closers.pop()}\n`);
  }
}
