import { resolve } from "node:path";
import { hash } from "../base/hash.js";
import { splitList } from "../base/lists.js";
import { buildInfo } from "../base/own-package.js";
import { InputError } from "../base/problems.js";
import type { PrettierSetup } from "../output/format/prettier.js";
import type { UserTemplates } from "../output/render/engine.js";
import { isUserTarget } from "../output/render/user-targets.js";
import { bundleFor } from "../project/app/bundler.js";
import { checkNative, type NativeCheck } from "../project/app/native.js";
import { appDependencies } from "../project/app/package.js";
import { findPrettier } from "../project/app/prettier.js";
import {
  findRivePackage,
  reactNativeImports,
  reactNativePackage,
  type RivePackage,
} from "../project/app/rive-package.js";
import { readTemplates } from "../project/app/templates.js";
import { importExtensionOf } from "../project/app/tsconfig.js";
import { convertsInputs, outOf, type Job } from "../project/config/options.js";
import { outputSettings } from "../project/config/settings.js";
import { defaultTargets, TARGET_NAMES, targetsNamed, usesWebRuntime } from "../targets/index.js";
import type { RenderOptions } from "../targets/target.js";
import { chooseRuntime, type RuntimeSetup } from "./choose-runtime.js";

/** A job's settings, with every default filled in from the app around it. */
export interface Setup {
  readonly job: Job;
  /** The absolute folder that holds the output folders. */
  readonly out: string;
  readonly runtime: RuntimeSetup;
  readonly copyTo: string | undefined;
  readonly targets: readonly string[];
  readonly renderOptions: RenderOptions;
  readonly templates: UserTemplates | undefined;
  readonly prettier: PrettierSetup | undefined;
  /** The app's npm packages. */
  readonly packages: ReadonlySet<string>;
  /** The app's Rive package for the web, if the targets use one. */
  readonly rive: RivePackage | undefined;
  /** What a native project makes of the output. */
  readonly native: NativeCheck;
  /** The packages that the output imports and the app lacks. */
  readonly toInstall: readonly string[];
  /** A hash of all that the output depends on, apart from its source. */
  readonly key: string;
}

export function setUp(job: Job): Setup {
  const { root, settings } = job;
  const out = outOf(job);
  const packages = appDependencies(out, root);
  const templates =
    settings.templates === undefined
      ? undefined
      : readTemplates(resolve(root, settings.templates), root);
  const targets = chooseTargets(settings.target, packages, templates);
  const found = findRivePackage(out, packages, settings.runtime);
  // A file that is not a pack has no icons to record, so Rive still plays it.
  const renderer = (job.kind === "pack" && settings.renderer) || "rive";
  const rive = renderer === "rive" && usesWebRuntime(targets) ? found : undefined;
  const isNative = targetsNamed(targets).some((target) => target.rive === "react-native");
  const importExtension = chooseImportExtension(job, isNative || packages.has("react-native"));
  const native = checkNative(targets, out, root, renderer);
  const renderOptions: RenderOptions = {
    renderer,
    ...(settings.bundle && rive
      ? bundleFor(out, packages, rive)
      : { runtime: found.name, bundle: undefined }),
    reactNativeRuntime: reactNativePackage(packages),
    namespace: settings.namespace,
    importExtension,
    stills: settings.stills === true && rive !== undefined,
    lintsFastRefresh: packages.has("eslint-plugin-react-refresh") && !settings.js,
  };
  const prettier =
    settings.format === false ? undefined : findPrettier(out, root, settings.format === true);
  const runtime = chooseRuntime(job, targets, renderOptions, templates, rive);
  const imported = [rive?.name ?? [], isNative ? reactNativeImports(renderOptions) : []];
  const dependsOn = {
    build: buildInfo().hash,
    kind: job.kind,
    targets,
    renderOptions,
    runtime,
    native,
    rive: [rive?.name, rive?.installed?.version, rive?.installed?.listedVersion],
    settings: outputSettings(settings),
    convertsInputs: convertsInputs(job),
    templates: templates && [...templates.files],
    prettier: prettier?.fingerprint,
  };
  return {
    job,
    out,
    runtime,
    copyTo: settings.copyTo === undefined ? undefined : resolve(root, settings.copyTo),
    targets,
    renderOptions,
    templates,
    prettier,
    packages,
    rive,
    native,
    toInstall: imported.flat().filter((name) => !packages.has(name)),
    key: hash(JSON.stringify(dependsOn)),
  };
}

function chooseImportExtension(job: Job, usesMetro: boolean): RenderOptions["importExtension"] {
  const { js, importExtension: given } = job.settings;
  // JavaScript output has no `.ts` to import.
  if (js) return given === "none" ? "none" : "js";
  if (given) return given;
  const ofTsconfig = importExtensionOf(outOf(job), job.root);
  // Metro takes no `.js` for a `.ts`, whatever the tsconfig says.
  return usesMetro && ofTsconfig === "js" ? "none" : ofTsconfig;
}

function chooseTargets(
  given: Job["settings"]["target"],
  has: ReadonlySet<string>,
  templates: UserTemplates | undefined,
): string[] {
  const custom = templates ? customTargets(templates) : [];
  const known = [...new Set([...TARGET_NAMES, ...custom])];
  const chosen =
    given === undefined
      ? [...defaultTargets(has).map(({ name }) => name), ...custom]
      : splitList(given);
  return known.filter((name) => chosen.includes(name));
}

/** The folders of a user's templates that are not those of built-in ones. */
function customTargets(user: UserTemplates): string[] {
  const { label, files } = user;
  const builtIn = buildInfo().templates;
  const folderOf = (path: string) => path.slice(0, Math.max(0, path.indexOf("/")));
  const builtInFolders = new Set(builtIn.map(folderOf).filter((name) => !isUserTarget(name, user)));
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
