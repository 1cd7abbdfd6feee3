// Whether the app's tools can take JavaScript among its sources.
import { findUp } from "../../base/paths.js";
import { hasBundler } from "./bundler.js";
import { appDependencies, readPackage } from "./package.js";

/** Tools that compile TypeScript with `tsc`, and pass over a `.js` file beside it. */
const TYPESCRIPT_ONLY = ["ts-jest", "jest-preset-angular", "ts-node", "ng-packagr"];

/** The keys of a `package.json` that only a library has. */
const OF_LIBRARY = ["exports", "module", "types", "typings"];

/**
 * Whether only a bundler builds the code in the first of these folders to lie in a package. `tsc`
 * copies neither `.js` nor `.d.ts` files to its output, and a library needs it at least for types.
 */
export function bundlesJavaScript(...folders: string[]): boolean {
  const packages = appDependencies(...folders);
  const path = folders.map((folder) => findUp(folder, "package.json")).find(Boolean);
  const manifest = readPackage(path);
  return (
    (hasBundler(packages) || packages.has("react-native")) &&
    !TYPESCRIPT_ONLY.some((name) => packages.has(name)) &&
    !OF_LIBRARY.some((key) => key in manifest)
  );
}
