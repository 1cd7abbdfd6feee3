import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { relativePath } from "../../base/paths.js";
import { quietly } from "../../base/problems.js";
import { foldersIn, isHidden } from "../../base/walk.js";
import type { ProjectFolder } from "../../targets/target.js";
import { appDependencies } from "./package.js";
import { copiesOf } from "./rive-package.js";

/** A folder, as targets see it. What cannot be read counts as empty. */
export function openProject(root: string): ProjectFolder {
  const has = (path: string) => existsSync(join(root, path));
  return {
    packages: has("package.json") ? appDependencies(root) : new Set(),
    has,
    copiesOf: (name) => copiesOf(name, root).map((copy) => relativePath(root, copy)),
    foldersIn: (path) => foldersIn(join(root, path)).filter((name) => !isHidden(name)),
    namesIn: (path) => quietly(() => readdirSync(join(root, path))) ?? [],
    read: (path) => quietly(() => readFileSync(join(root, path), "utf8")) ?? "",
  };
}
