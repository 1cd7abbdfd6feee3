import type { Problem } from "../../base/problems.js";
import type { Scope } from "./scope.js";
import type { NamedValue } from "./types.js";

export interface Entry extends NamedValue {
  /** What follows the name in its line or cell. */
  readonly tail: string;
  /** Whether the name reads as a sentence: one of `Prose`. */
  readonly prose: number;
}

export type Warning = Omit<Problem, "file"> & { readonly line: number };

/** Entries that are used or left out together: a list, a run of lines, or a column of a table. */
export interface Group {
  readonly scope: Scope;
  readonly entries: readonly Entry[];
  /** `2 = Menu` and a table are explicit mappings. `2. Menu` is not: any list may be numbered. */
  readonly isExplicit: boolean;
  /** It may be no mapping, as a list under `Tips` may. It is used only if it fits with the rest. */
  readonly isUncertain: boolean;
  /** `index = 4 // Next` shows a value in use. It is a name only if nothing else gives names. */
  readonly isExample: boolean;
  /**
   * What marks the entries as names: a column's header, the form of lines such as `2 = Menu`, a
   * list where names are expected, only a mention beside a value, or nothing.
   */
  readonly markedBy: "header" | "line" | "list" | "mention" | "nothing";
  /** Its names agree with those of the file's animations. */
  readonly agrees?: boolean;
  /** These apply if the group is used. */
  readonly warnings: readonly Warning[];
}

export const valuesOf = (groups: readonly Group[]): number[] =>
  groups.flatMap(({ entries }) => entries.map(({ value }) => value));

export const lineOf = ({ entries }: Group): number => entries[0]?.line ?? 1;

/** The lowest value apart from 0, which shows no icon. It is `Infinity` if there is none. */
export const startOf = (groups: readonly Group[]): number =>
  valuesOf(groups).reduce((least, value) => Math.min(least, value || Infinity), Infinity);

export const sortByStart = (groups: readonly Group[]): Group[] =>
  groups.toSorted((a, b) => startOf([a]) - startOf([b]));

/** Whether a group is used without having to fit with others or to agree with the file. */
export const isCertain = ({ isUncertain, scope }: Group): boolean =>
  !isUncertain && !scope.isOldOrPlanned;
