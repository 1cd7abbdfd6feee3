// What kind of project a folder holds, and where such a project keeps code and assets.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findUp } from "../../base/paths.js";
import { quietly } from "../../base/problems.js";
import { defaultTargets } from "../../project/app/frameworks.js";
import { appDependencies } from "../../project/app/package.js";

export interface Project {
  readonly target: readonly string[];
  readonly out: string;
  readonly js: boolean;
  /** Where a `.riv` is copied to, unless it lies below `served` already. */
  readonly copyTo: string;
  /** The folder whose files the app can load at run time. */
  readonly served: string;
}

/** Tools that serve `public/` at the root of the site, whether or not it is there yet. */
const SERVE_PUBLIC = ["vite", "next", "nuxt", "astro", "react-scripts", "@vue/cli-service"];

export function detectProject(root: string): Project {
  const has = (path: string) => existsSync(join(root, path));
  const native = (target: string, out: string, copyTo: string, served = copyTo): Project => ({
    target: [target],
    out,
    js: false,
    copyTo,
    served,
  });
  const foldersIn = (path: string) =>
    (quietly(() => readdirSync(join(root, path), { withFileTypes: true })) ?? [])
      .flatMap((entry) => (entry.isDirectory() && !entry.name.startsWith(".") ? entry.name : []))
      .sort();

  // A native project may have a package.json for its tools, this one among them.
  const web = webProject(root, has);
  if (web.target.some((name) => name !== "web")) return web;
  if (has("pubspec.yaml")) return native("flutter", "lib/omnifx", "assets");
  if (has("Assets") && has("ProjectSettings")) {
    return native("unity", "Assets/OmniFX", "Assets/OmniFX", "Assets");
  }
  const module = ["app/", ""].find((each) => has(`${each}src/main/AndroidManifest.xml`));
  if (module !== undefined) {
    const main = `${module}src/main`;
    const code = has(`${main}/kotlin`) ? "kotlin" : "java";
    // Among the sources, the Compose wrapper would break the build of an app without Compose.
    const isCompose = ["build.gradle", "build.gradle.kts"].some((name) =>
      quietly(() => /compose/i.test(readFileSync(join(root, module, name), "utf8"))),
    );
    const out = isCompose ? `${main}/${code}/omnifx` : `${module}omnifx`;
    return native("kotlin", out, `${main}/assets`);
  }
  const xcode = foldersIn(".").find((name) => name.endsWith(".xcodeproj"));
  if (xcode !== undefined || has("Package.swift")) {
    const [first] = foldersIn("Sources");
    const named = xcode?.replace(/\.xcodeproj$/, "");
    const home = named && has(named) ? named : first ? `Sources/${first}` : "Sources";
    return native("swift", `${home}/OmniFX`, `${home}/Resources`, home);
  }
  return web;
}

function webProject(root: string, has: (path: string) => boolean): Project {
  const packages = has("package.json") ? appDependencies(root) : new Set<string>();
  const targets = defaultTargets(packages);
  const isMobileOnly = packages.has("react-native") && !targets.includes("react");
  const isKit = packages.has("@sveltejs/kit");
  // A member of a workspace may leave TypeScript to the root.
  const isTyped = packages.has("typescript") || findUp(root, "tsconfig.json") !== undefined;
  const code = isKit ? "src/lib" : has("src") ? "src" : undefined;
  const common = {
    target: isMobileOnly ? ["react-native"] : targets,
    out: code === undefined ? "generated" : `${code}/omnifx`,
    js: !isTyped,
  };
  if (isKit) return { ...common, copyTo: "static", served: "static" };
  if (packages.has("@angular/core") && !has("public")) {
    return { ...common, copyTo: "src/assets", served: "src/assets" };
  }
  const isBundled = targets.length > 1 || SERVE_PUBLIC.some((name) => packages.has(name));
  return !isMobileOnly && (isBundled || has("public"))
    ? { ...common, copyTo: "public", served: "public" }
    : { ...common, copyTo: "assets", served: "." };
}
