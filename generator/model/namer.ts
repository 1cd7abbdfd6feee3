// What a value set is built from: the names that people gave, and the values that the file has.
import type { Problem } from "../base/problems.js";
import type { NamedValue, Skipped } from "../read/naming/types.js";
import type { Animation } from "../read/riv/document.js";
import type { ValueSet } from "./types.js";

/** New names by type or input, then by present name or value: `{ Icon: { Cross: "Close" } }`. */
export type Renames = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What every value set of one file is built from. */
export interface Namer {
  readonly rivFile: string;
  readonly namingFile: string;
  readonly named: ReadonlyMap<string, readonly NamedValue[]>;
  readonly hasNaming: boolean;
  readonly skipped: readonly Skipped[];
  /** Names of last resort, as from `FEATURES.md`, for the values that nothing else names. */
  readonly featured: ReadonlyMap<string, readonly NamedValue[]>;
  readonly renames: Renames;
  warn(problem: Problem): void;
  /** Tells of what is worth a look, and is no fault. */
  note(problem: Problem): void;
}

export interface ValueSetPlan extends Pick<ValueSet, "id" | "input" | "origin"> {
  /** The values that exist, in order, with the animation that each leads to. */
  readonly values: ReadonlyMap<number, Pick<Animation, "name" | "colors"> | undefined>;
  /** Names that apps depend on, whatever `NAMING.md` says. */
  readonly fixed?: ReadonlyMap<number, string>;
  /** Whether 0 is the zero state, which `NAMING.md` may list although it is no member. */
  readonly hasZeroState?: boolean;
  /** Whether a `NAMING.md` that lists some values should list them all. */
  readonly wantsAll?: boolean;
  /** Whether the animations are expected to be named after the values. */
  readonly isChecked?: boolean;
  readonly isColor?: boolean;
}
