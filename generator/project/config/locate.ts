// Where a config may be.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { readPackage } from "../app/package.js";
import { ancestors } from "../../base/paths.js";

export const CONFIG_FILE = "omnifx.config.json";

export interface ConfigFolder {
  readonly folder: string;
  /** Whether it is the root of a workspace, above the package that the search began in. */
  readonly isWorkspace: boolean;
}

/**
 * The folders to look in, nearest first: up to the app's `package.json`, then the root of its
 * workspace. A config outside the repository, or above `node_modules`, is someone else's.
 */
export function* configFolders(cwd: string): Generator<ConfigFolder> {
  let isPastApp = false;
  for (const folder of ancestors(cwd)) {
    if (basename(folder) === "node_modules") return;
    if (!isPastApp) yield { folder, isWorkspace: false };
    else if (isWorkspaceRoot(folder)) return yield { folder, isWorkspace: true };
    if (existsSync(join(folder, ".git")) || folder === homedir()) return;
    isPastApp ||= existsSync(join(folder, "package.json"));
  }
}

function isWorkspaceRoot(folder: string): boolean {
  const manifest = join(folder, "package.json");
  return (
    existsSync(join(folder, "pnpm-workspace.yaml")) ||
    (existsSync(manifest) && Object.hasOwn(readPackage(manifest), "workspaces"))
  );
}
