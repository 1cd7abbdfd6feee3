import type { Problem } from "../base/problems.js";

/**
 * The notice for the first time that we write a changed or copied form of a vendor's pack.
 *
 * @param what What was changed or copied, as whole sentences.
 */
export function licenceNotice(file: string, what: string): Problem {
  return { file, cause: what, mend: "Check that the pack's EULA.md allows this." };
}
