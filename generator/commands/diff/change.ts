export interface Change {
  readonly kind: "added" | "removed" | "renamed" | "renumbered" | "retyped" | "changed";
  /** What sort of thing changed, such as `value` or `text run`. */
  readonly subject: string;
  /** The names that lead to it, and then its own. They are the old ones, unless it was added. */
  readonly path: readonly string[];
  /** For "changed", what about it: `default`, `size`… */
  readonly aspect?: string;
  readonly from?: Detail;
  readonly to?: Detail;
  /** Whether app code that worked with the old file can fail, or misbehave, with the new. */
  readonly breaking: boolean;
  /** It would break, but `--allow` names its kind. */
  readonly allowed?: boolean;
  /** Why it breaks, where that is not plain. */
  readonly note?: string;
}

export type Detail = string | number | boolean | null;

/** Collects the changes to one thing. */
export class Place {
  readonly #changes: Change[];
  readonly #subject: string;
  readonly #path: readonly string[];

  constructor(changes: Change[], subject = "file", path: readonly string[] = []) {
    this.#changes = changes;
    this.#subject = subject;
    this.#path = path;
  }

  child(subject: string, name: string): Place {
    return new Place(this.#changes, subject, [...this.#path, name]);
  }

  report(
    kind: Change["kind"],
    breaking: boolean,
    more: Pick<Change, "aspect" | "from" | "to" | "note"> = {},
  ): void {
    this.#changes.push({ kind, subject: this.#subject, path: this.#path, ...more, breaking });
  }

  retype(from: string, to: string): void {
    if (from !== to) this.report("retyped", true, { from, to });
  }

  /** Reports a change of one aspect, if there is one. */
  compare(
    aspect: string,
    from: Detail | undefined,
    to: Detail | undefined,
    breaking = false,
  ): void {
    if (from !== to)
      this.report("changed", breaking, { aspect, from: from ?? null, to: to ?? null });
  }
}
