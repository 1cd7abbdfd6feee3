import { setFlagsFromString } from "node:v8";
// V8 refuses stored bytecode once a flag has changed, so these load first.
import "../../pipeline/emit.js";
import "../../pipeline/load.js";

/**
 * A folder of files makes much code hot for a moment, and inlining that costs V8 more time than
 * the run has left to gain. Only the command line does this: a library may not tune its host.
 */
export function tuneForFolders(): void {
  setFlagsFromString("--no-turbo-inlining");
}
