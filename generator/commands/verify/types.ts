export interface Verdict {
  /** The generated type, such as `Icon`. */
  readonly set: string;
  readonly name: string;
  readonly value: number;
  /** "unproven" when the runtime shows nothing either way. */
  readonly status: "passed" | "failed" | "unproven";
  /** The animations that the value starts, beyond those that play without it. */
  readonly states: readonly string[];
  /** Why it did not pass, as words that follow its name. */
  readonly cause?: string;
}

/** A call of `show` that did not end on its icon. */
export interface LostMorph {
  readonly icon: string;
  /** What came before the call, in words. */
  readonly after: string;
  /** Whether the controller was told of state changes, as it is on the web. */
  readonly stateChanges: boolean;
}

/** A call of `show` on an icon at rest that played a part of the morph again. */
export interface DoubledMorph {
  readonly icon: string;
  /** The animation that played again. */
  readonly state: string;
  readonly stateChanges: boolean;
}

/** A state machine that was played beside its twin, under `convertInputs`. */
export interface Comparison {
  readonly artboard: string;
  readonly stateMachine: string;
  readonly twin: string;
  readonly status: Verdict["status"];
  /** Why it did not pass, as words that follow its name. */
  readonly cause?: string;
  /** How much was compared: the frames played, the states entered, and the drawings with content. */
  readonly frames: number;
  readonly states: number;
  readonly drawings: number;
}

export interface Verification {
  readonly name: string;
  readonly source: string;
  readonly values: readonly Verdict[];
  /** How many morphs were interrupted, those that were lost, and those that played twice. */
  readonly morphs: {
    readonly tried: number;
    readonly lost: readonly LostMorph[];
    readonly doubled: readonly DoubledMorph[];
  };
  /** Only under `convertInputs`. It is empty if no machine has a twin. */
  readonly comparisons?: readonly Comparison[] | undefined;
}
