// What an output is generated from: the manifest notes it, so that a replacement is never silent.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { hash } from "../base/hash.js";
import { displayPath, isSamePath, relativePath } from "../base/paths.js";
import type { Problem } from "../base/problems.js";
import type { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import { readPackage } from "../project/app/package.js";
import { isVendorFile } from "../read/find/names.js";
import type { Task } from "./run.js";

type Origin = Pick<Manifest, "source" | "folder" | "pack" | "config" | "directory" | "outs">;

export function originOf({ source, setup, sourceFolder }: Task, directory: string): Origin {
  const { kind, root, config } = setup.job;
  const path = relativePath(directory, source.paths[0] ?? "");
  return {
    source: kind === "file" ? path : undefined,
    folder: sourceFolder && relativePath(directory, sourceFolder),
    // Two files with one name of the vendor's are versions of one pack.
    pack: kind === "pack" && !isVendorFile(source.fileName) ? path : undefined,
    config: config && relativePath(directory, config.path),
    directory: config && relativePath(root, directory),
    outs: config && hash(config.outs.join()).slice(0, 6),
  };
}

/**
 * Says whose output the folder held, if that was another file or config that is still there. When
 * one config lists another file than before, the user has asked for that, and gets only a notice.
 */
export function describeReplacement(
  { source, setup }: Task,
  folder: OutputFolder,
): { notices?: Problem[]; warnings?: Problem[] } {
  const { root, config, settings } = setup.job;
  const isOther = (earlier: string | undefined, now: string | undefined): earlier is string =>
    earlier !== undefined && now !== undefined && !isSamePath(earlier, now) && existsSync(earlier);
  const problem = (earlier: string, now: string, mend: string): Problem => ({
    file: folder.locate(".").label,
    cause: `This folder was generated from ${displayPath(root, earlier)}, and ${now} replaces that output.`,
    mend,
  });
  const apart = `To keep both, give each its own "out".${settings.strict ? " To replace it, delete the folder." : ""}`;

  const earlierConfig = folder.pathOf("config");
  if (config && isOther(earlierConfig, config.path) && isConfig(earlierConfig)) {
    return { warnings: [problem(earlierConfig, displayPath(root, config.path), apart)] };
  }
  const earlierFile = folder.pathOf("source") ?? folder.pathOf("pack");
  if (!isOther(earlierFile, source.paths[0])) return {};
  return config && (earlierConfig ?? config.path) === config.path
    ? { notices: [problem(earlierFile, source.riv.label, "Check the code that imports it.")] }
    : { warnings: [problem(earlierFile, source.riv.label, apart)] };
}

const isConfig = (path: string) =>
  basename(path) !== "package.json" || Object.hasOwn(readPackage(path), "omnifx");
