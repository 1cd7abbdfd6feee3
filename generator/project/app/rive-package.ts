// Which of Rive's packages an app has, and where its WebAssembly is.
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { ancestors } from "../../base/paths.js";
import { CLASSIC } from "../../targets/native/react-native-steps.js";
import type { RenderOptions } from "../../targets/target.js";
import { readPackage } from "./package.js";

export const RUNTIMES = ["canvas", "canvas-lite", "webgl2"] as const;
export type Runtime = (typeof RUNTIMES)[number];

const REACT = "@rive-app/react-";

export interface RivePackage {
  /** The package that the app lists, or should: `@rive-app/react-canvas`. */
  readonly name: string;
  /** The package that holds the runtime itself: `@rive-app/canvas`. */
  readonly runtime: string;
  readonly installed: InstalledRuntime | undefined;
}

export interface InstalledRuntime {
  readonly version: string;
  /** The version of `name`, which differs for a React package. */
  readonly listedVersion: string;
  /** A path to the runtime's folder that lasts through an upgrade, if there is one. */
  readonly folder: string;
  /** Whether the app's own code gets this very copy when it imports the runtime. */
  readonly isReachable: boolean;
}

/**
 * A React package of Rive's comes first: it pins its own copy of the runtime, and importing another
 * would load two.
 */
export function findRivePackage(
  out: string,
  packages: ReadonlySet<string>,
  chosen: Runtime | undefined,
): RivePackage {
  const runtimes = chosen ? [chosen] : RUNTIMES;
  const candidates = [REACT, "@rive-app/"].flatMap((prefix) =>
    runtimes.map((runtime) => prefix + runtime),
  );
  const name = candidates.find((each) => packages.has(each)) ?? `@rive-app/${chosen ?? "canvas"}`;
  const runtime = name.replace(REACT, "@rive-app/");
  return { name, runtime, installed: findInstalled(out, name, runtime) };
}

/** The copies of a package that code in `folder` can import, nearest first. */
export const copiesOf = (name: string, folder: string): string[] =>
  ancestors(folder)
    .map((each) => join(each, "node_modules", name))
    .filter((each) => existsSync(join(each, "package.json")));

const versionIn = (folder: string) => readPackage(join(folder, "package.json")).version;

function findInstalled(out: string, name: string, runtime: string): InstalledRuntime | undefined {
  const [listed] = copiesOf(name, out);
  if (listed === undefined) return undefined;
  const copies = name === runtime ? [listed] : copiesOf(runtime, realpathSync(listed));
  const [used] = copies;
  const [version, listedVersion] = [used && versionIn(used), versionIn(listed)];
  if (!used || !version || !listedVersion) return undefined;
  const isUsed = (copy: string) => realpathSync(copy) === realpathSync(used);
  return {
    version,
    listedVersion,
    // pnpm keeps a package in a folder named after its version, and links to it from further out.
    folder: copies.findLast(isUsed) ?? used,
    isReachable: copiesOf(runtime, out).slice(0, 1).some(isUsed),
  };
}

const NITRO = "@rive-app/react-native";
const NITRO_MODULES = "react-native-nitro-modules";

export function reactNativePackage(packages: ReadonlySet<string>): string | undefined {
  return [CLASSIC, NITRO].find((name) => packages.has(name));
}

/** The packages that React Native output needs. Only those that the app lists are linked into its build. */
export function reactNativeImports({
  renderer,
  reactNativeRuntime = NITRO,
}: RenderOptions): string[] {
  if (renderer === "svg") return ["react-native-svg"];
  return reactNativeRuntime === NITRO ? [NITRO, NITRO_MODULES] : [reactNativeRuntime];
}

/** A package as an install command should name it. Generated code is written for these majors. */
export function withMajor(name: string): string {
  if (name === NITRO) return `${name}@0.5`;
  // The newest one that Rive's package accepts.
  if (name === NITRO_MODULES) return `${name}@0.36`;
  if (RUNTIMES.some((runtime) => name === `@rive-app/${runtime}`)) return `${name}@2`;
  return RUNTIMES.some((runtime) => name === REACT + runtime) ? `${name}@4` : name;
}
