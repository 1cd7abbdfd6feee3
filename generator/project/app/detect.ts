// What kind of project a folder holds, and where such a project keeps code and assets.
import { findUp } from "../../base/paths.js";
import { defaultTargets, TARGETS } from "../../targets/index.js";
import { reactNative } from "../../targets/react-native.js";
import type { Placement, ProjectFolder, Target } from "../../targets/target.js";
import { codeFolder } from "../../targets/typescript/placement.js";
import { web } from "../../targets/web.js";
import { hasBundler } from "./bundler.js";
import { openProject } from "./folder.js";
import { projectKind, type ProjectKind } from "./kind.js";

export interface Project extends Required<Placement> {
  readonly kind: ProjectKind;
  readonly target: readonly string[];
  readonly js: boolean;
  /** Whether the project has a bundler that can serve the `.riv` and Rive's WebAssembly. */
  readonly bundle: boolean;
}

export function detectProject(root: string): Project {
  const folder = openProject(root);
  const { packages } = folder;
  const targets = chooseTargets(folder);
  // A framework knows its own layout better than the plain web target does.
  const main = targets.find((target) => target !== web) ?? web;
  const placement = main.placeIn?.(folder) ?? {
    out: codeFolder(folder),
    copyTo: "assets",
    served: ".",
  };
  // A member of a workspace may leave TypeScript to the root.
  const isTyped = packages.has("typescript") || findUp(root, "tsconfig.json") !== undefined;
  return {
    served: placement.copyTo,
    servedAt: "/",
    ...placement,
    kind: projectKind(root),
    target: targets.map(({ name }) => name),
    js: !isTyped && targets.some(({ rive }) => rive),
    bundle: hasBundler(packages),
  };
}

function chooseTargets(folder: ProjectFolder): Target[] {
  const wanted = defaultTargets(folder.packages);
  // Expo's template has react-dom, but Metro builds its web version from the same components.
  const isMetro = folder.packages.has("expo") || !hasBundler(folder.packages);
  if (isMetro && wanted.includes(reactNative)) return [reactNative];
  const frameworks = wanted.filter((target) => target !== web);
  if (frameworks.some(({ rive }) => rive === "web")) return wanted;
  if (frameworks.length > 0) return frameworks;
  // A native project may have a package.json for its tools, this one among them.
  const native = TARGETS.find((target) => !target.isWantedBy && target.placeIn?.(folder));
  return native ? [native] : wanted;
}
