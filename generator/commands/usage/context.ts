import type { Flow } from "../../analysis/flow.js";
import type { Origins } from "../../analysis/origins.js";
import type { App } from "../../analysis/program.js";
import type { Owners } from "./owners.js";

/** What the search of each file can ask about the app. */
export interface Search {
  readonly app: App;
  readonly flow: Flow;
  readonly origins: Origins;
  readonly owners: Owners;
  /** Every name and number of every set. No other literal is worth a question to the compiler. */
  readonly literals: ReadonlySet<string | number>;
}
