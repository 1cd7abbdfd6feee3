import type { ts } from "ts-morph";
import type { Way } from "../../analysis/trail.js";
import type { Expectation } from "./expectations.js";

/** A name that the code passes to Rive: `node`, or its property `key`. */
export interface Claim {
  readonly node: ts.Node | undefined;
  readonly key?: string;
  /** It throws `Unknown` if the names that would be right cannot be told. */
  expected(): Expectation;
  /** Many things have a method such as `play` or `string`. Such a claim counts only on what can be traced to Rive. */
  readonly onlyIfTraced?: boolean;
  /** For a name that was checked where it is written, the later code that needs it to be of one type. */
  readonly use?: { readonly node: ts.Node; readonly way: Way };
}
