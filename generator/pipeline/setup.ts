import { resolve } from "node:path";
import { hash } from "../base/hash.js";
import { buildHash } from "../base/own-package.js";
import { InputError } from "../base/problems.js";
import type { PrettierSetup } from "../output/format/prettier.js";
import { listBuiltIn } from "../output/render/built-in.js";
import type { UserTemplates } from "../output/render/engine.js";
import { defaultTargets, reactNativePackage, runtimePackage } from "../project/app/frameworks.js";
import { appDependencies } from "../project/app/package.js";
import { findPrettier } from "../project/app/prettier.js";
import { readTemplates } from "../project/app/templates.js";
import { importExtensionOf } from "../project/app/tsconfig.js";
import type { Job } from "../project/config/options.js";
import { TARGET_NAMES, WEB_TARGETS } from "../project/config/targets.js";
import type { RenderOptions } from "../targets/target.js";

/** A job's settings, with every default filled in from the app around it. */
export interface Setup {
  readonly job: Job;
  /** The absolute folder that holds the output folders. */
  readonly out: string;
  readonly copyTo: string | undefined;
  readonly targets: readonly string[];
  readonly renderOptions: RenderOptions;
  readonly templates: UserTemplates | undefined;
  readonly prettier: PrettierSetup | undefined;
  /** The packages that the output imports and the app lacks. */
  readonly toInstall: readonly string[];
  /** A hash of all that the output depends on, apart from its source. */
  readonly key: string;
}

export function setUp(job: Job): Setup {
  const { root, settings } = job;
  const out = resolve(root, settings.out ?? "generated");
  const has = appDependencies(out, root);
  const templates =
    settings.templates === undefined
      ? undefined
      : readTemplates(resolve(root, settings.templates), root);
  const targets = chooseTargets(settings.target, has, templates);
  const extension = settings.importExtension ?? (settings.js ? "js" : importExtensionOf(out, root));
  const renderOptions: RenderOptions = {
    runtime: runtimePackage(has, settings.runtime),
    reactNativeRuntime: reactNativePackage(has),
    namespace: settings.namespace,
    // JavaScript output has no `.ts` to import.
    importExtension: settings.js && extension === "ts" ? "js" : extension,
  };
  const prettier =
    settings.format === false ? undefined : findPrettier(out, root, settings.format === true);
  const imported = [
    targets.some((target) => WEB_TARGETS.includes(target)) ? renderOptions.runtime : [],
    targets.includes("react-native")
      ? (renderOptions.reactNativeRuntime ?? "@rive-app/react-native")
      : [],
  ].flat();
  const dependsOn = {
    build: buildHash(),
    kind: job.kind,
    targets,
    renderOptions,
    js: settings.js === true,
    pictures: settings.pictures === true,
    rename: settings.rename,
    templates: templates && [...templates.files],
    prettier: prettier?.fingerprint,
  };
  return {
    job,
    out,
    copyTo: settings.copyTo === undefined ? undefined : resolve(root, settings.copyTo),
    targets,
    renderOptions,
    templates,
    prettier,
    toInstall: imported.filter((name) => !has.has(name)),
    key: hash(JSON.stringify(dependsOn)),
  };
}

function chooseTargets(
  given: Job["settings"]["target"],
  has: ReadonlySet<string>,
  templates: UserTemplates | undefined,
): string[] {
  const custom = templates ? customTargets(templates) : [];
  const known = [...TARGET_NAMES, ...custom];
  const chosen =
    given === undefined
      ? [...defaultTargets(has), ...custom]
      : [given].flat().flatMap((list) => list.split(",").map((name) => name.trim()));
  return known.filter((name) => chosen.includes(name));
}

/** The folders of a user's templates that are not those of built-in ones. */
function customTargets({ label, files }: UserTemplates): string[] {
  const builtIn = listBuiltIn();
  const folderOf = (path: string) => path.slice(0, Math.max(0, path.indexOf("/")));
  const builtInFolders = new Set(builtIn.map(folderOf));
  const custom = new Set<string>();
  for (const path of files.keys()) {
    const folder = folderOf(path);
    if (folder !== "" && !builtInFolders.has(folder)) custom.add(folder);
    // A template that overrides nothing would be ignored without a word.
    else if (/(^|\/)[^_/][^/]*\.hbs$/.test(path) && !builtIn.includes(path)) {
      const siblings = builtIn.filter(
        (each) => each.endsWith(".hbs") && [folderOf(each), ""].includes(folder),
      );
      throw new InputError({
        file: `${label}/${path}`,
        cause: "No built-in template has this path.",
        mend: `To add a target, put it in a folder of its own. To override one, name it: ${siblings.join(", ")}.`,
      });
    }
  }
  return [...custom];
}
