// Chooses the settings and entries of a new config.
import { basename, dirname, resolve } from "node:path";
import { splitList } from "../../base/lists.js";
import { displayPath, isInside } from "../../base/paths.js";
import { beyondLite } from "../../pipeline/rive-support.js";
import { loadJobs } from "../../pipeline/select.js";
import type { Project } from "../../project/app/detect.js";
import { openProject } from "../../project/app/folder.js";
import { appDependencies } from "../../project/app/package.js";
import type { Settings } from "../../project/config/options.js";
import type { Wanted } from "../../project/config/select.js";
import { findPack } from "../../read/find/index.js";
import { distinctNames, fold, isRiv, packNames } from "../../read/find/names.js";
import { preferAngular } from "../../targets/angular.js";
import { targetsNamed, usesWebRuntime } from "../../targets/index.js";
import { types } from "../../targets/types.js";

/** An entry's own settings. */
type Own = { out?: string; copyTo?: string; sample?: true };

/** @param chosen The settings that flags gave, which win over what the project suggests. */
export async function draftConfig(
  root: string,
  wanted: readonly Wanted[],
  project: Project,
  chosen: Settings,
): Promise<object> {
  const out = chosen.out ?? project.out;
  const targets = splitList(chosen.target ?? preferAngular(project.target, openProject(root), out));
  const isSvg = chosen.renderer === "svg";
  const playsWithRive =
    usesWebRuntime(targets) && !(isSvg && wanted.every(({ kind }) => kind === "pack"));
  const bundle = chosen.bundle ?? (project.bundle && playsWithRive && project.kind !== "library");
  const served = resolve(root, chosen.copyTo ?? project.served);
  const sources = await Promise.all(
    wanted.map(async ({ kind, spec }) => {
      const found = kind === "pack" && (await findPack(spec, { cwd: root, sample: chosen.sample }));
      const path = (found && found.paths[0]) || resolve(root, spec);
      // A file in a zip, or one whose copy gets another name, cannot be served where it is.
      const isPlainFile =
        !found || (isRiv(path) && !chosen.sample && basename(path) === found.fileName);
      return { kind, spec, path, isServed: isPlainFile && isInside(served, path) };
    }),
  );
  const paths = sources.map(({ path }) => path);
  const copyTo = copyFolder(root, chosen.copyTo ?? project.copyTo, chosen, paths);
  const stems = wanted.map(({ spec }) => packNames(basename(spec)).name);
  const distinct = distinctNames(
    wanted.map(({ spec }, index) => ({
      name: stems[index] ?? "",
      folders: displayPath(root, dirname(resolve(root, spec))).split("/"),
    })),
  );

  const entries = sources.map(({ kind, spec, isServed }, index) => {
    // A second file of one name would want the first one's output folder and copy.
    const isSecond = stems.slice(0, index).some((stem) => fold(stem) === fold(stems[index] ?? ""));
    const below = isSecond ? `/${distinct[index]}` : "";
    const isLoaded = needsCopy(kind, targets, { ...chosen, bundle });
    // Nothing serves the files of a library. A converted file, though, exists only as a copy.
    const isInPlace = isServed || (project.kind === "library" && playsWithRive && !chosen.copyTo);
    const isCopied = (isLoaded || chosen.copyTo) && (chosen.convertInputs || !isInPlace);
    const own: Own = {
      ...(isSecond && { out: out + below }),
      ...(isCopied && { copyTo: copyTo + below }),
      // At the top, it would also swap a sample for every pack that is added later.
      ...(kind === "pack" && chosen.sample && { sample: true }),
    };
    return { kind, spec: spec.replaceAll("\\", "/"), own };
  });

  const allCopy = entries.every(({ own }) => own.copyTo !== undefined);
  const list = (kind: Wanted["kind"], key: string) => {
    const items = entries
      .filter((entry) => entry.kind === kind)
      .map(({ spec, own }) => {
        // When every entry is copied, the usual folder is written once, at the top.
        if (allCopy && own.copyTo === copyTo) delete own.copyTo;
        return Object.keys(own).length > 0 ? { [key]: spec, ...own } : spec;
      });
    return items.length > 0 ? items : undefined;
  };
  return {
    target: targets,
    out,
    ...askedSettings(chosen),
    bundle: chosen.bundle ?? (bundle || undefined),
    stills: chosen.stills ?? ((playsWithRive && !isSvg) || undefined),
    runtime: playsWithRive && (await fitsLite(root, wanted, chosen)) ? "canvas-lite" : undefined,
    copyTo: allCopy ? copyTo : undefined,
    js: (chosen.js ?? (project.js || project.kind === "page")) || undefined,
    packs: list("pack", "pack"),
    files: list("file", "riv"),
  };
}

/** The settings that only a flag turns on. A later `init` sets them in an existing config too. */
export function askedSettings({ renderer, icons, convertInputs }: Settings): Settings {
  const list = icons && splitList(icons).map((icon) => (/^\d+$/.test(icon) ? Number(icon) : icon));
  return { renderer, icons: list || undefined, convertInputs };
}

/** Whether some target loads the `.riv` by itself, and so needs it among the app's assets. */
export function needsCopy(
  kind: Wanted["kind"],
  targets: readonly string[],
  { bundle, renderer }: Settings,
): boolean {
  const isRecorded = kind === "pack" && renderer === "svg";
  const loaders = targetsNamed(targets).filter(({ rive }) => !(rive && isRecorded));
  if (!bundle && !isRecorded) return true;
  return loaders.some((target) => target !== types && target.rive !== "web");
}

/** A converted copy cannot take the place of its original, so it goes in a folder below. */
export function copyFolder(
  root: string,
  folder: string,
  { convertInputs }: Settings,
  originals: readonly string[],
): string {
  const path = resolve(root, folder);
  const holdsOne = originals.some((each) => [each, isRiv(each) && dirname(each)].includes(path));
  return convertInputs && holdsOne ? `${folder}/converted` : folder;
}

/** Whether the app has no Rive package yet, and only packs that the smallest one can play. */
async function fitsLite(
  root: string,
  wanted: readonly Wanted[],
  { sample }: Settings,
): Promise<boolean> {
  const hasRive = [...appDependencies(root)].some((name) => name.startsWith("@rive-app/"));
  if (hasRive || wanted.some(({ kind }) => kind !== "pack")) return false;
  const { models } = await loadJobs(
    wanted.map((each) => ({ ...each, root, settings: { sample } })),
  );
  return models.every(({ model }) => beyondLite(model).length === 0);
}
