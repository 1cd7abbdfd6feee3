// Whether a JavaScript project is an app that serves files, a library, or a page with no build.
import { join } from "node:path";
import { hasBundler } from "./bundler.js";
import { openProject } from "./folder.js";
import { readPackage } from "./package.js";

export type ProjectKind = "app" | "library" | "page";

const LIBRARY_BUILDERS = [
  "tsup",
  "tsdown",
  "unbuild",
  "microbundle",
  "bunchee",
  "pkgroll",
  "@rslib/core",
];
const APP_FRAMEWORKS = [
  "next",
  "nuxt",
  "astro",
  "@sveltejs/kit",
  "@angular/cli",
  "expo",
  "electron",
];
/** Packages that show that imports get resolved, besides the bundlers that can serve a `.riv`. */
const BUILT_WITH = [
  "parcel",
  "esbuild",
  "rollup",
  "rolldown",
  "browserify",
  "react",
  "vue",
  "svelte",
  "lit",
  "solid-js",
  "preact",
];

export function projectKind(root: string): ProjectKind {
  const { packages, has } = openProject(root);
  const manifest = readPackage(join(root, "package.json"));
  const uses = (names: readonly string[]) => names.some((name) => packages.has(name));
  const isImported = ["exports", "module", "peerDependencies"].some((key) => key in manifest);
  const isSite = has("index.html") || has("public/index.html") || uses(APP_FRAMEWORKS);
  if (!isSite && (uses(LIBRARY_BUILDERS) || (isImported && !has("public")))) return "library";
  const isBuilt =
    hasBundler(packages) ||
    uses([...BUILT_WITH, ...LIBRARY_BUILDERS]) ||
    Object.keys(manifest.scripts ?? {}).some((name) => /build|bundle/.test(name));
  return has("index.html") && !isBuilt ? "page" : "app";
}
