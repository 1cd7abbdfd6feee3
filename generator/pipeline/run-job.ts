// Finds the files of one job, gives each an output folder, and updates that folder.
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { displayPath, isSamePath } from "../base/paths.js";
import { collectErrors, InputError, ignoreInputError } from "../base/problems.js";
import { foldersIn } from "../base/walk.js";
import { OutputFolder } from "../output/write/folder.js";
import { pathOf } from "../project/config/options.js";
import { PackNotFound, type RivFile, type Source } from "../read/find/index.js";
import { removeOrphans } from "./clean-up.js";
import type { Run } from "./run.js";
import type { Setup } from "./setup.js";
import { findSources } from "./sources.js";
import { updateOutput } from "./update-output.js";

export async function runJob(setup: Setup, run: Run): Promise<void> {
  const { job, out } = setup;
  const { report } = run;
  const found = await findSources(job, run.jobs).catch(mentionIfPresent);
  if (!found) return void report.absent.push(job.spec);
  const path = pathOf(job);
  const isFolder = job.kind === "file" && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const { files, sourceFolder } = isFolder
    ? { files: found, sourceFolder: path }
    : await asInFolder(found, setup, run);
  for (const file of files) {
    await collectErrors(report.errors, async () => {
      const source = file.load();
      if (!claimFolder(source, setup, isFolder === true, run)) return;
      const outcome = await updateOutput({ source, setup, sourceFolder }, run);
      if (outcome === "absent") return void report.absent.push(job.spec);
      for (const folders of [run.updated, run.visited]) folders.add(join(out, source.name));
      run.hasMoved ||= outcome === "moved";
      report.toInstall.push(...setup.toInstall.filter((name) => !report.toInstall.includes(name)));
    });
  }
  if (isFolder) removeOrphans(setup, path, files, run);
}

/**
 * A file that is also generated with its folder keeps the name that it has there. That is
 * `dark-logo` for `dark/logo.riv`, if the folder has a `light/logo.riv` too.
 */
async function asInFolder(
  files: RivFile[],
  { job, out }: Setup,
  { jobs }: Run,
): Promise<{ files: RivFile[]; sourceFolder: string | undefined }> {
  const [file] = files;
  const alone = { files, sourceFolder: undefined };
  // An entry of its own keeps the file's own name.
  if (!file || job.kind === "pack" || (job.own && !job.listedFolder)) return alone;
  const earlier = foldersIn(out)
    .filter((name) => name === file.name || name.includes(`-${file.name}`))
    .flatMap((name) => ignoreInputError(() => new OutputFolder(join(out, name), job.root)) ?? [])
    .filter((folder) => isSamePath(folder.pathOf("source") ?? "", pathOf(job)))
    .map((folder) => folder.pathOf("folder"));
  const spec = job.listedFolder ?? (earlier.includes(undefined) ? undefined : earlier[0]);
  if (spec === undefined) return alone;
  const all = await findSources({ ...job, spec }, jobs);
  const same = all?.find(({ label }) => label === file.label);
  return same ? { files: [same], sourceFolder: resolve(job.root, spec) } : alone;
}

function mentionIfPresent(error: unknown): never {
  if (!(error instanceof PackNotFound)) throw error;
  const hint =
    "If you keep it out of git on purpose, pass --if-present to keep the earlier output.";
  throw new PackNotFound({ ...error.problem, mend: `${error.problem.mend} ${hint}` });
}

/**
 * One file may be listed twice, for two copies. Two that differ cannot share an output folder.
 * Gives false for a file of a folder that an entry of its own has generated with other settings.
 */
function claimFolder({ name, riv }: Source, setup: Setup, isFolder: boolean, run: Run): boolean {
  const { out, key, job } = setup;
  const directory = join(out, name);
  const owner = run.owners.get(directory.toLowerCase());
  const label = displayPath(job.root, directory);
  if (owner && owner.source !== riv.label) {
    throw new InputError({
      file: riv.label,
      cause: `Its output folder, ${label}, is already used by ${owner.source}.`,
      mend: "Rename one of the files, or give each its own output folder.",
    });
  }
  if (owner && owner.setup.key !== key) {
    const other = owner.setup.job;
    if (isFolder && (other.kind === "pack" || pathOf(other) !== pathOf(job))) return false;
    throw new InputError({
      file: riv.label,
      cause: `It is listed twice with different settings, and both would write ${label}.`,
      mend: 'Remove one of the two, or give each its own "out".',
    });
  }
  run.owners.set(directory.toLowerCase(), { source: riv.label, setup });
  return true;
}
