// Finds the output that a config no longer generates: an entry was removed, or `out` changed.
import { rmdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { uniqueBy } from "../base/lists.js";
import { displayPath, isSamePath, relativePath } from "../base/paths.js";
import { quietly, ignoreInputError } from "../base/problems.js";
import { isHidden, walkPaths } from "../base/walk.js";
import type { OutputFolder } from "../output/write/folder.js";
import { MANIFEST } from "../output/write/manifest.js";
import type { JobConfig } from "../project/config/options.js";
import { outputsIn, removeOutput, removeUnusedRuntime } from "./clean-up.js";
import type { Run } from "./run.js";

/** @param config One of which this run has generated every entry. */
export function removeUnlisted(config: JobConfig, run: Run): void {
  const { check, force, report, jobs } = run;
  const root = dirname(config.path);
  const label = displayPath(root, config.path);
  const strict = jobs.every(({ settings }) => settings.strict);
  const outs = config.outs.map((out) => resolve(root, out));
  // Searching the app takes too long for the run of every install.
  const isSearch = run.hasMoved || check || force;
  const places = uniqueBy([...outs, ...(isSearch ? findOuts(root) : [])], (out) => out);
  const names = new Set(report.outputs.map(({ name }) => name));
  const hasIfPresent = jobs.some(({ settings }) => settings.ifPresent);

  for (const folder of places.flatMap((out) => outputsIn(out, root, run.visited))) {
    const { directory, manifest } = folder;
    const out = dirname(directory);
    const file = displayPath(root, directory);
    const cause = `${label} does not generate this folder, so its code can go out of date.`;
    const mend = "Delete the folder, or add an entry for it to the config.";
    if (!wasListedBy(config, folder)) {
      // Flags or an earlier release wrote it, and it may still be wanted.
      const isRelated = outs.includes(out) || names.has(basename(directory));
      if (isSearch && isRelated && !manifest.config) report.notices.push({ file, cause, mend });
    } else if (check) {
      const cause = `This folder is left over, since ${label} no longer generates it.`;
      report.errors.push({ file, cause, mend: "Run omnifx-codegen --force to remove it." });
    } else if (report.absent.length > 0 || (hasIfPresent && manifest.folder)) {
      // It may be the only output of a file that this checkout lacks.
      (strict ? report.errors : report.warnings).push({ file, cause, mend });
    } else {
      const successor = report.outputs.find(({ name }) => name === basename(directory));
      const why = successor
        ? `${label} now generates ${successor.directory} in its place`
        : `${label} no longer lists it`;
      removeOutput(folder, why, strict, run);
      if (outs.includes(out)) continue;
      removeUnusedRuntime({ out, root, strict }, run);
      quietly(() => rmdirSync(out));
    }
  }
}

function wasListedBy({ path }: JobConfig, folder: OutputFolder): boolean {
  return (
    isSamePath(folder.pathOf("config") ?? "", path) &&
    folder.manifest.directory === relativePath(dirname(path), folder.directory)
  );
}

/** Every folder below `root` that holds an output folder. */
function findOuts(root: string): string[] {
  const manifests = ignoreInputError(() =>
    walkPaths(root, {
      cwd: root,
      followsLinks: false,
      skips: (name) => name !== MANIFEST && isHidden(name),
      wantsFile: (name) => name === MANIFEST,
    }),
  );
  return (manifests ?? []).map((path) => dirname(dirname(path)));
}
