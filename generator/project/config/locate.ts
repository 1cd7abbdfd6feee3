// Where a config may be.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { ancestors, isSamePath } from "../../base/paths.js";
import { isHidden } from "../../base/walk.js";
import { readPackage } from "../app/package.js";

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
    if (existsSync(join(folder, ".git")) || isSamePath(folder, homedir())) return;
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

/** What a package manager reads or writes, beside hidden files. */
const PACKAGE_FILE =
  /^(package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-.*\.yaml|yarn\.lock|bun\.lockb?|patches)$/;

/** Whether packages are being installed ahead of the app, as in a layer of a Docker image. */
export function isInstallOnly(cwd: string): boolean {
  const hasConfig = ({ folder }: ConfigFolder) =>
    existsSync(join(folder, CONFIG_FILE)) ||
    Object.hasOwn(readPackage(join(folder, "package.json")), "omnifx");
  if (![...configFolders(cwd)].some(hasConfig)) return true;
  // A config in package.json comes along with that file, and its packs do not.
  const isBare = readdirSync(cwd).every((name) => isHidden(name) || PACKAGE_FILE.test(name));
  return isBare && Object.hasOwn(readPackage(join(cwd, "package.json")), "omnifx");
}
