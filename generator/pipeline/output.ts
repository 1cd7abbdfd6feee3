// Brings one output folder up to date with one source.
import { join } from "node:path";
import { hash } from "../base/hash.js";
import { displayPath } from "../base/paths.js";
import type { Problem } from "../base/problems.js";
import { decodeText } from "../base/text.js";
import type { Model } from "../model/types.js";
import { isShared } from "../output/shared-folder.js";
import { removeAbandoned } from "../output/write/atomic.js";
import { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import { emptyPlan, planLeftovers, planWrites, type Plan } from "../output/write/plan.js";
import type { Source } from "../read/find/source.js";
import { isOrphanedCopy, orphanedCopyError, planCopies } from "./copies.js";
import { describeNameChanges, namedBy } from "./name-changes.js";
import { describeReplacement, originOf } from "./origin.js";
import { addOutput, type Report } from "./report.js";
import { settle } from "./settle.js";
import type { Setup } from "./setup.js";

export interface Task {
  readonly source: Source;
  readonly setup: Setup;
  readonly check: boolean;
  readonly force: boolean;
  /** The absolute path of the `--riv` folder that the source lies in. */
  readonly sourceFolder: string | undefined;
}

/** The part of a manifest that generating decides. */
type Generated = Pick<Manifest, "key" | "contents" | "notices" | "warnings" | "namedBy" | "files">;

/** What became of a task. A `moved` output is new, or the `out` folders of its config changed. */
export type Outcome = "absent" | "moved" | "in place";

export async function updateOutput(task: Task, report: Report): Promise<Outcome> {
  const { source, setup, check, force } = task;
  const { root, settings } = setup.job;
  const folder = new OutputFolder(join(setup.out, source.name), root);
  const rivHash = hash(source.riv.bytes);
  const keyFor = keyMaker(task, rivHash);
  const isSameInput = folder.manifest.key === keyFor(folder.manifest);

  if (!isSameInput && isOrphanedCopy(task, folder, rivHash)) {
    if (settings.ifPresent) return "absent";
    throw orphanedCopyError(source);
  }

  const plan = emptyPlan();
  // A check trusts nothing that is stored.
  const canSkip = !check && !force && isSameInput && isWhole(folder);
  const { generated, news } = canSkip
    ? { generated: folder.manifest, news: [] }
    : await generateFiles(task, folder, plan, keyFor, rivHash);
  const { bundled, firstNotices, ...copies } = await planCopies(task, folder, plan, rivHash);
  const files = [...generated.files.keys(), ...bundled];
  planLeftovers(plan, folder, files);

  // Without a checksum of its own, an edited file is known for one only while it is listed.
  const kept = [...folder.manifest.files].filter(([file]) =>
    plan.kept.some(({ path }) => path === folder.locate(file).path),
  );
  const manifest: Manifest = {
    ...generated,
    ...copies,
    files: new Map([...generated.files, ...kept]),
    runtime: files.some(isShared) ? setup.runtime.variant : undefined,
    ...originOf(task, folder.directory),
  };
  const outcome = manifest.outs === folder.manifest.outs ? "in place" : "moved";
  const isReplacing = !check && plan.writes.length + plan.leftovers.length > 0;
  const { notices = [], warnings = [] } = isReplacing ? describeReplacement(task, folder) : {};
  const seemsCurrent = check && isSameInput && isWhole(folder);
  const changes = settle(
    { folder, plan, manifest, warnings, seemsCurrent, check, strict: settings.strict },
    report,
  );
  if (!changes) return outcome;
  if (!check) report.notices.push(...firstNotices, ...notices, ...news);
  if (!check && setup.copyTo !== undefined) removeAbandoned(setup.copyTo);
  addOutput(report, {
    name: source.name,
    source: source.riv.label,
    contents: manifest.contents,
    directory: displayPath(root, folder.directory),
    targets: setup.targets,
    files: files.sort(),
    ...changes,
  });
  return outcome;
}

type KeyMaker = (messages: Pick<Manifest, "notices" | "warnings">) => string;

/** Messages name their files, so the key of an output with any changes when those move. */
function keyMaker({ source, setup }: Task, rivHash: string): KeyMaker {
  const { name, fileName, riv, naming, namingIsShared, features } = source;
  const names = naming && decodeText(naming.bytes, naming.label);
  const inputs = [
    setup.key,
    name,
    fileName,
    rivHash,
    names,
    namingIsShared,
    features && hash(features.bytes),
  ];
  const labels = [riv.label, naming?.label, features?.label];
  return ({ notices, warnings }) =>
    hash(JSON.stringify([inputs, notices.length + warnings.length > 0 && labels]));
}

/** Whether every file is as we left it, so that the same input needs no work. */
function isWhole(folder: OutputFolder): boolean {
  const { files } = folder.manifest;
  return (
    files.size > 0 &&
    [...files].every(([path, recorded]) => {
      const text = folder.read(path);
      return text !== undefined && hash(text) === recorded;
    })
  );
}

async function generateFiles(
  task: Task,
  folder: OutputFolder,
  plan: Plan,
  keyFor: KeyMaker,
  rivHash: string,
): Promise<{ generated: Generated; news: Problem[] }> {
  const { source, setup } = task;
  const { emit } = await import("./emit.js");
  const { model, files, notices, warnings, firstNotices } = await emit(
    source,
    setup,
    folder.directory,
  );
  planWrites(plan, folder, files);
  const generated = {
    key: keyFor({ notices, warnings }),
    contents: describeContents(model),
    notices,
    warnings,
    namedBy: namedBy(task, rivHash),
    files: new Map(files.map(({ path, text }) => [path, hash(text)])),
  };
  const hadRecording = ["recording.ts", "recording.js"].some((name) => folder.files.includes(name));
  const nameChanges = describeNameChanges(task, folder, files, generated.namedBy);
  return { generated, news: [...(hadRecording ? [] : firstNotices), ...nameChanges] };
}

function describeContents({ pack, artboards, sample }: Model): string {
  const [count, noun] = pack ? [pack.icon.members.length, "icon"] : [artboards.length, "artboard"];
  return `${sample ? "sample, " : ""}${count} ${noun}${count === 1 ? "" : "s"}`;
}
