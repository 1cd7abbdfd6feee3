import type { Problem } from "../../base/problems.js";

/** The values that an input has in the file, each with the name that its animation gives, or `""`. */
export type FileNames = ReadonlyMap<number, string>;

/** What a `NAMING.md` is read for. */
export interface NamingQuery {
  /** The document's name in messages. */
  readonly file: string;
  /** The pack or file, such as `starter`, whose section applies when there are several. */
  readonly pack: string;
  /** The number inputs that can be named, as the `.riv` spells them. */
  readonly inputs: readonly string[];
  /** The input meant by a mapping that names none. */
  readonly defaultInput?: string | undefined;
  /** By input. They are the evidence for whether the document was read correctly. */
  readonly fileNames?: ReadonlyMap<string, FileNames> | undefined;
}

export interface NamedValue {
  readonly value: number;
  /** The name as written, without decoration or description: `Blush Pink`, `arrow-left`. */
  readonly name: string;
  readonly description?: string | undefined;
  readonly line: number;
}

export interface Skipped {
  readonly input: string;
  readonly values: readonly number[];
  readonly problem: Problem;
}

export interface Naming {
  /** By input name. Each value appears once, in the document's order. */
  readonly inputs: ReadonlyMap<string, readonly NamedValue[]>;
  /** The sections that were not used, though they have values of the file that nothing else names. */
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly Problem[];
}
