import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { splitList } from "../../base/lists.js";
import { TARGET_NAMES } from "../../targets/index.js";
import type { Job, Settings } from "./options.js";
import { oneOf, type Place } from "./rules.js";

/** Refuses a target that is neither built in nor a folder of the job's templates. */
export function checkTargets(given: Settings["target"], place: Place, job: Job): void {
  const { templates } = job.settings;
  const folder = templates === undefined ? undefined : resolve(job.root, templates);
  // A missing folder of templates is the real cause, and is reported when it is read.
  const isCustom = (name: string) =>
    folder !== undefined && (!existsSync(folder) || existsSync(resolve(folder, name)));
  for (const [index, list] of [given ?? []].flat().entries()) {
    for (const name of splitList(list)) {
      if (TARGET_NAMES.includes(name) || (/^[^./\\][^/\\]*$/.test(name) && isCustom(name)))
        continue;
      oneOf(TARGET_NAMES)(name, typeof given === "string" ? place : [...place, index]);
    }
  }
}
