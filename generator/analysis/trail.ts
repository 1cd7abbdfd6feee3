// What following a value gives, and what it carries along.
import type { ts } from "ts-morph";

/** The way that was taken to a value. */
export interface Way {
  /**
   * The call that was taken for each function, and the row for each table. Other values are then
   * followed the same way, so that one caller's name is checked against that caller's file.
   */
  readonly choices: ReadonlyMap<ts.Node, ts.Node>;
  /** Whether the app may never use the value here, as with a row of a table that is filtered. */
  readonly isTentative: boolean;
  /** Whether the string may never be made at all, since a branch makes it for other values only. */
  readonly isSpeculative?: boolean;
}

export const NO_CHOICES: Way["choices"] = new Map();

/** One thing that a value can be: `node`, or the property of it that `path` leads to. */
export interface Origin extends Way {
  /** Absent where the value can be missing. */
  readonly node: ts.Node | undefined;
  readonly path: readonly string[];
  /** The string that it is. For one that is put together, `node` is its last variable part. */
  readonly text?: string;
}

/** The step of a path that leads to any item of a list. */
export const ITEM = "[]";

/** A place on the way back from a value, with what is still sought below it. */
export interface Trail extends Way {
  readonly path: readonly string[];
  /** Goes on to another node. */
  next(node: ts.Node | undefined, path?: readonly string[], way?: Partial<Way>): Origin[];
  /** Ends here. */
  stop(node: ts.Node | undefined): Origin[];
}

/** Follows each of the options, or only the one that was chosen before. */
export function choose<Option extends ts.Node>(
  { choices }: Way,
  owner: ts.Node,
  options: readonly Option[],
  follow: (option: Option, way: Pick<Way, "choices">) => Origin[],
): Origin[] {
  const chosen = choices.get(owner) as Option | undefined;
  return (chosen ? [chosen] : options).flatMap((option) =>
    follow(option, { choices: new Map(choices).set(owner, option) }),
  );
}

/** Puts a default in the place of each missing value. */
export const withDefault = (
  origins: Origin[],
  fallback: ts.Node | undefined,
  trail: Trail,
  path = trail.path,
): Origin[] =>
  fallback && origins.some(({ node }) => !node)
    ? [...origins.filter(({ node }) => node), ...trail.next(fallback, path)]
    : origins;
