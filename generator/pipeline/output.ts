// Brings one output folder up to date with one source.
import { join } from "node:path";
import { hash } from "../base/hash.js";
import { displayPath } from "../base/paths.js";
import { InputError, type Problem } from "../base/problems.js";
import { decodeText } from "../base/text.js";
import type { Source } from "../read/find/source.js";
import type { Model } from "../model/types.js";
import * as write from "../output/write/index.js";
import type { Output, Report } from "./report.js";
import type { Setup } from "./setup.js";

export interface Task {
  readonly source: Source;
  readonly setup: Setup;
  readonly check: boolean;
  /** The `--riv` folder that the source lies in, relative to the output folder. */
  readonly sourceFolder: string | undefined;
}

export async function updateOutput(task: Task, report: Report): Promise<void> {
  const { source, setup, check } = task;
  const { root, kind, settings } = setup.job;
  const directory = join(setup.out, source.name);
  const folder = new write.OutputFolder(directory, displayPath(root, directory));
  const rivHash = hash(source.riv.bytes);
  const naming = source.naming && decodeText(source.naming.bytes, source.naming.label);
  const key = hash(
    JSON.stringify([
      setup.key,
      source.name,
      source.fileName,
      rivHash,
      naming,
      source.namingIsShared,
    ]),
  );
  const load = async () =>
    (await import("./load.js")).loadModel(source, { kind, renames: settings.rename });

  // What `--copy-to` left has no NAMING.md beside it, and would give other names without a word.
  const copyPath = setup.copyTo && join(setup.copyTo, source.fileName);
  const isCopy = copyPath !== undefined && source.paths.includes(copyPath);
  if (
    isCopy &&
    !source.naming &&
    folder.manifest?.copy === rivHash &&
    !folder.manifest.key.startsWith(key)
  ) {
    if (settings.ifPresent) return void report.absent.push(setup.job.spec);
    throw new InputError({
      file: source.riv.label,
      cause: "This is the copy that --copy-to made, and the file that it came from is gone.",
      mend: "Restore that file with its NAMING.md, pass --if-present, or drop --copy-to to use the copy.",
    });
  }

  let manifest = folder.manifest;
  let plan: write.Plan = { writes: [], leftovers: [], kept: [], warnings: [] };
  let warnings: Problem[];
  // A check trusts nothing that is stored.
  if (!check && manifest?.key === key && folder.isWhole() && !hasStrays(folder)) {
    warnings = manifest.warned ? (await load()).warnings : [];
  } else {
    const loaded = await load();
    const fromLoading = loaded.warnings.length;
    const files = await (await import("./emit.js")).emit(loaded, setup, directory);
    plan = write.planFiles(folder, files);
    warnings = loaded.warnings;
    const kept = [...(manifest?.files ?? [])].filter(([path]) => plan.kept.includes(path));
    manifest = {
      // A run that skips the work only loads, so it could not repeat a warning from drawing.
      key: warnings.length > fromLoading ? `${key}-redo` : key,
      contents: describeContents(loaded.model),
      warned: warnings.length > 0,
      files: new Map([...files.map(({ path, text }) => [path, hash(text)] as const), ...kept]),
    };
  }

  if (copyPath) {
    const copy = { path: copyPath, label: displayPath(root, copyPath), content: source.riv.bytes };
    plan.writes.push(...write.planCopy(copy, folder.manifest?.copy));
  }

  if (settings.strict && warnings.length > 0) return void report.errors.push(...warnings);
  report.warnings.push(...warnings);
  const { contents, warned, files } = manifest;
  const copy = copyPath && !isCopy ? rivHash : folder.manifest?.copy;
  const changes = settle(
    folder,
    plan,
    { key: manifest.key, contents, warned, folder: task.sourceFolder, copy, files },
    check,
    report,
  );
  if (!check && setup.copyTo !== undefined) write.removeAbandoned(setup.copyTo);
  report.outputs.push({
    name: source.name,
    source: source.riv.label,
    contents,
    directory: folder.label,
    targets: setup.targets,
    files: [...files.keys()].sort(),
    ...changes,
  });
}

/** Applies a plan or, under `--check`, reports each of its changes as an error. */
export function settle(
  folder: write.OutputFolder,
  plan: write.Plan,
  manifest: write.Manifest | undefined,
  check: boolean,
  report: Report,
): Pick<Output, "written" | "removed"> {
  const labels = (paths: string[]) => paths.map((path) => `${folder.label}/${path}`);
  if (!check) {
    write.applyPlan(folder, plan, manifest);
    report.warnings.push(...plan.warnings);
    return { written: plan.writes.map(({ label }) => label), removed: labels(plan.leftovers) };
  }
  const mend = "Run omnifx-codegen without --check.";
  report.errors.push(
    ...plan.writes.map(({ label, reason }) => ({
      file: label,
      cause: `This file is ${reason}.`,
      mend,
    })),
    ...labels(plan.leftovers).map((file) => ({ file, cause: "This file is left over.", mend })),
    ...labels(plan.kept).map((file) => ({
      file,
      cause: "This file is left over, and was edited.",
      mend: "Move or delete it.",
    })),
  );
  return { written: [], removed: [] };
}

/** Whether the folder holds what may be ours and the manifest does not list. */
function hasStrays({ entries, manifest }: write.OutputFolder): boolean {
  return [...entries.keys()].some((path) => !manifest?.files.has(path) && write.isOurName(path));
}

function describeContents({ pack, artboards, sample }: Model): string {
  const [count, noun] = pack ? [pack.icon.members.length, "icon"] : [artboards.length, "artboard"];
  return `${sample ? "sample, " : ""}${count} ${noun}${count === 1 ? "" : "s"}`;
}
