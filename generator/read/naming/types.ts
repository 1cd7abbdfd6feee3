import type { Problem } from "../../base/problems.js";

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
}

export interface NamedValue {
  readonly value: number;
  /** The name as written, without decoration or description: `Blush Pink`, `arrow-left`. */
  readonly name: string;
  readonly description?: string | undefined;
  readonly line: number;
}

export interface Naming {
  /** By input name. Each value appears once, in the document's order. */
  readonly inputs: ReadonlyMap<string, readonly NamedValue[]>;
  readonly warnings: readonly Problem[];
}
