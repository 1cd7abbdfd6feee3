import type { ts } from "ts-morph";
import type { Way } from "../../analysis/trail.js";
import type { Expectation } from "./expectations.js";
import { attempt, Untraced } from "./unknown.js";

/** A name that the code passes to Rive: `node`, or its property `key`. */
export interface Claim {
  readonly node: ts.Node | undefined;
  readonly key?: string;
  /** It throws `Unknown` if the names that would be right cannot be told. */
  expected(): Expectation;
  /** For a name that was checked where it is written, the later code that needs it to be of one type. */
  readonly use?: { readonly node: ts.Node; readonly way: Way };
}

/** Many things have a method such as `play` or `string`. It counts only on what can be traced to Rive. */
export const ifTraced = (claim: Claim): Claim[] =>
  claim.node && !(attempt(claim.expected) instanceof Untraced) ? [claim] : [];
