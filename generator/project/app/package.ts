import { readFileSync } from "node:fs";
import { findUp } from "../../base/paths.js";

export interface PackageJson {
  readonly version?: string;
  readonly prettier?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
}

/** A `package.json`, or nothing if it cannot be read: the package manager reports that better. */
export function readPackage(path: string | undefined): PackageJson {
  try {
    return (
      (path && (JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) as PackageJson)) || {}
    );
  } catch {
    return {};
  }
}

/** The packages of the app that holds the first of these folders to lie in one. */
export function appDependencies(...folders: string[]): Set<string> {
  const path = folders.map((folder) => findUp(folder, "package.json")).find(Boolean);
  const { dependencies, devDependencies, peerDependencies } = readPackage(path);
  return new Set(Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }));
}
