// How an app's bundler is asked to serve the `.riv` and Rive's WebAssembly.
import { dirname, join } from "node:path";
import { findUp, relativePath } from "../../base/paths.js";
import type { RenderOptions } from "../../targets/target.js";
import type { RivePackage } from "./rive-package.js";

/** Tools that emit the file that `new URL("…", import.meta.url)` names. */
const BY_URL = [
  "vite",
  "next",
  "nuxt",
  "astro",
  "@sveltejs/kit",
  "webpack",
  "@rsbuild/core",
  "@rspack/core",
];
const ANGULAR = "@angular/build";

export function hasBundler(packages: ReadonlySet<string>): boolean {
  // Angular's older builders take a file in neither way, whatever other tools the app has.
  if (packages.has("@angular/core")) return packages.has(ANGULAR);
  return BY_URL.some((name) => packages.has(name));
}

/**
 * The package to import, and where the WebAssembly is. An install of another Rive version runs no
 * postinstall, so the two must stay a pair without us. Taking both from one package ensures that.
 */
export function bundleFor(
  out: string,
  packages: ReadonlySet<string>,
  { name, runtime, installed }: RivePackage,
): Pick<RenderOptions, "runtime" | "bundle"> {
  const byImport = packages.has(ANGULAR);
  if (!installed || installed.isReachable) {
    // Angular's development server takes any import from a package for code, but not one by path.
    const folder = byImport ? `../${relativePath(out, linkTo(runtime, out))}` : runtime;
    const bundle = { byImport, wasm: `${folder}/rive.wasm`, wasmVersion: undefined };
    return { runtime: installed ? runtime : name, bundle };
  }
  // Only the React package can import this copy, so the WebAssembly is named by its path.
  const wasm = `../${relativePath(out, installed.folder)}/rive.wasm`;
  const isTied = wasm.includes(`@${installed.listedVersion}`);
  return {
    runtime: name,
    bundle: { byImport, wasm, wasmVersion: isTied ? installed.version : undefined },
  };
}

/** Where the app finds a package, or will once it is installed. Under pnpm, that link follows upgrades. */
function linkTo(name: string, from: string): string {
  const manifest = findUp(from, `node_modules/${name}/package.json`);
  if (manifest) return dirname(manifest);
  return join(dirname(findUp(from, "package.json") ?? from), "node_modules", name);
}
