import { displayPath, findUp } from "../../base/paths.js";
import { ignoreInputError } from "../../base/problems.js";
import { readJsonObject } from "./json.js";

export interface PackageJson {
  readonly version?: string;
  readonly private?: unknown;
  readonly packageManager?: unknown;
  readonly scripts?: object;
  readonly prettier?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
}

/** A `package.json`, or nothing if it cannot be read. */
export function readPackage(path: string | undefined): PackageJson {
  return (path && ignoreInputError(() => readJsonObject(path, path))) || {};
}

export const dependenciesOf = (json: PackageJson): string[] =>
  Object.keys({ ...json.dependencies, ...json.devDependencies, ...json.peerDependencies });

/**
 * The packages of the app that holds the first of these folders to lie in one. A broken
 * `package.json` is an error, which names it as seen from the last folder.
 */
export function appDependencies(...folders: string[]): Set<string> {
  const path = folders.map((folder) => findUp(folder, "package.json")).find(Boolean);
  const json = path ? readJsonObject(path, displayPath(folders.at(-1) ?? "", path)) : {};
  return new Set(dependenciesOf(json));
}
