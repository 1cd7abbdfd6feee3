// Checks that a native project will find the output, and has a Rive SDK that can build it.
import { join } from "node:path";
import { ancestors, displayPath, relativePath } from "../../base/paths.js";
import type { Problem } from "../../base/problems.js";
import { targetsNamed } from "../../targets/index.js";
import type { RenderOptions, Target } from "../../targets/target.js";
import { openProject } from "./folder.js";

export interface NativeCheck {
  readonly warnings: Problem[];
  /** An app may copy the output into its build by means that we cannot see, so these fail nothing. */
  readonly notices: Problem[];
  /** Templates not to render. */
  readonly leftOut: string[];
}

export function checkNative(
  targets: readonly string[],
  out: string,
  root: string,
  renderer: RenderOptions["renderer"] = "rive",
): NativeCheck {
  const check: NativeCheck = { warnings: [], notices: [], leftOut: [] };
  for (const target of targetsNamed(targets).filter(({ examine }) => examine)) {
    // A target for npm packages then imports none of Rive's.
    if (target.rive && renderer === "svg") continue;
    const home = [...ancestors(out), ...ancestors(root)].find((each) => isProject(target, each));
    if (home === undefined) continue;
    const label = (path: string) => displayPath(root, join(home, path));
    const { unsupportedSdk, misplaced, leftOut } =
      target.examine?.(openProject(home), relativePath(home, out)) ?? {};
    check.leftOut.push(...(leftOut ?? []));
    if (unsupportedSdk) {
      const { file, name, version, wanted, isTooNew, install } = unsupportedSdk;
      const cause = `The project has ${name} ${version}, and the ${target.name} output is written for ${wanted}.`;
      check.warnings.push({
        file: label(file),
        cause: isTooNew
          ? `${cause} A release that much newer may change the API that the code calls.`
          : cause,
        mend: isTooNew ? `Update omnifx-codegen, or use the older SDK. ${install}` : install,
      });
    }
    if (misplaced) {
      check.notices.push({
        file: displayPath(root, out),
        cause: `The project builds the code in ${misplaced.where}, so it will not find the ${target.name} output here.`,
        mend: `Pass --out ${label(misplaced.out)}, or set "out" in the config. ${misplaced.otherwise ?? ""}`.trim(),
      });
    }
  }
  return check;
}

function isProject(target: Target, folder: string): boolean {
  const project = openProject(folder);
  // A target for npm packages has a place in any folder.
  return target.rive ? project.has("package.json") : target.placeIn?.(project) !== undefined;
}
