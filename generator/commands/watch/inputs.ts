// The paths that a run reads, or would read if something were there.
import { dirname, join, resolve } from "node:path";
import { ownPath } from "../../base/own-package.js";
import { ancestors, findUp } from "../../base/paths.js";
import { InputError } from "../../base/problems.js";
import { walkPaths } from "../../base/walk.js";
import { findPrettierConfig } from "../../project/app/prettier.js";
import { readTsconfig } from "../../project/app/tsconfig.js";
import { CONFIG_FILE, configFolders } from "../../project/config/locate.js";
import { outOf, type GenerateOptions, type Job } from "../../project/config/options.js";
import { isPackPath } from "../../project/config/select.js";
import { resolveGiven, statOf } from "../../read/find/disk.js";
import { isDocument, isRiv, isVendorPack, isZip, packNames } from "../../read/find/names.js";
import { documentsIn, searchByName } from "../../read/find/search.js";

export function configInputs({ cwd = ".", config }: GenerateOptions): string[] {
  if (config !== undefined) return config === false ? [] : [resolve(cwd, config)];
  return [...configFolders(resolve(cwd))].flatMap(({ folder }) => [
    join(folder, CONFIG_FILE),
    join(folder, "package.json"),
  ]);
}

export function jobInputs(job: Job): string[] {
  const { kind, spec, root, settings } = job;
  const { naming, templates, sample } = settings;
  const isName = kind === "pack" && !isPackPath(spec);
  const isSource = (name: string) =>
    isRiv(name) || isDocument(name) || (kind === "pack" && isZip(name));
  const finders = [
    () => (isName ? byName(root, sample ? ownPath("packs") : root, spec) : []),
    // A name that is not the vendor's may also be that of a folder.
    () => (isName && (sample || isVendorPack(spec)) ? [] : byPath(root, spec, isSource)),
    () => (naming === undefined ? [] : [resolveGiven(root, naming)]),
    () => (templates === undefined ? [] : byPath(root, templates, () => true)),
    () => appFiles(outOf(job), root),
  ];
  return finders.flatMap((find) => {
    try {
      return find();
    } catch (error) {
      // The run reports it, and when it is fixed the list of paths changes.
      if (error instanceof InputError) return [resolve(root, error.problem.file)];
      throw error;
    }
  });
}

/** These choose the default targets, the runtime, the import extension and the formatting. */
function appFiles(out: string, root: string): string[] {
  const nearest = (name: string) => findUp(out, name) ?? findUp(root, name);
  const tsconfig = nearest("tsconfig.json");
  return [
    ...["package.json", ".prettierignore", ".editorconfig"].map(nearest),
    tsconfig,
    ...(tsconfig ? readTsconfig(tsconfig).flatMap(({ files }) => files) : []),
    findPrettierConfig(out)?.path,
  ].filter((path) => path !== undefined);
}

function byName(cwd: string, top: string, spec: string): string[] {
  const { matches, items } = searchByName(cwd, top, packNames(spec).name);
  const namings = items.filter((item) => !item.isZipped && isDocument(item.fileName));
  return [...matches, ...namings].map(({ path }) => path);
}

function byPath(cwd: string, given: string, wantsFile: (name: string) => boolean): string[] {
  const path = resolveGiven(cwd, given);
  if (statOf(cwd, path)?.isDirectory()) {
    return [path, ...walkPaths(path, { cwd, wantsFile })];
  }
  const namings = documentsIn(dirname(path)).map((name) => join(dirname(path), name));
  return [path, ...ancestors(path).filter(isZip), ...namings];
}
