// Brings one output folder up to date with one source.
import { join } from "node:path";
import { hash } from "../base/hash.js";
import { displayPath } from "../base/paths.js";
import type { Problem } from "../base/problems.js";
import type { Model } from "../model/types.js";
import { isShared } from "../output/shared-folder.js";
import { removeAbandoned } from "../output/write/atomic.js";
import { OutputFolder } from "../output/write/folder.js";
import type { Manifest } from "../output/write/manifest.js";
import { emptyPlan, planLeftovers, planWrites, type Plan } from "../output/write/plan.js";
import { applyOrCheck } from "./apply-or-check.js";
import { isIntact, keyMaker, type KeyMaker } from "./cache.js";
import { isOrphanedCopy, orphanedCopyError, planCopies } from "./copies.js";
import { describeNameChanges, namedBy } from "./name-changes.js";
import { describeReplacement, originOf } from "./origin.js";
import { addOutput } from "./report.js";
import type { Run, Task } from "./run.js";

/** The part of a manifest that generating decides. */
type Generated = Pick<Manifest, "key" | "contents" | "notices" | "warnings" | "namedBy" | "files">;

/** What became of a task. A `moved` output is new, or the `out` folders of its config changed. */
type Outcome = "absent" | "moved" | "in place";

export async function updateOutput(task: Task, run: Run): Promise<Outcome> {
  const { source, setup } = task;
  const { check, force, report } = run;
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
  const seemsCurrent = isSameInput && isIntact(folder);
  // A check trusts nothing that is stored.
  const canSkip = seemsCurrent && !check && !force;
  const { generated, changeNotices } = canSkip
    ? { generated: folder.manifest, changeNotices: [] }
    : await generateFiles(task, folder, plan, keyFor, rivHash);
  const { bundled, firstNotices, ...copies } = await planCopies(task, folder, plan, rivHash);
  const files = [...generated.files.keys(), ...bundled];
  planLeftovers(plan, folder, files);

  // An edited file that is kept stays in the manifest. If it has no header, only that shows it is ours.
  const keptPaths = new Set(plan.kept.map(({ path }) => path));
  const kept = [...folder.manifest.files].filter(([file]) =>
    keptPaths.has(folder.locate(file).path),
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
  const changes = applyOrCheck(
    { folder, plan, manifest, warnings, seemsCurrent, strict: settings.strict },
    run,
  );
  if (!changes) return outcome;
  if (!check) report.notices.push(...firstNotices, ...notices, ...changeNotices);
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

/** `changeNotices` are about this change alone, so the manifest does not keep them. */
async function generateFiles(
  task: Task,
  folder: OutputFolder,
  plan: Plan,
  keyFor: KeyMaker,
  rivHash: string,
): Promise<{ generated: Generated; changeNotices: Problem[] }> {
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
  return { generated, changeNotices: [...(hadRecording ? [] : firstNotices), ...nameChanges] };
}

function describeContents({ pack, artboards, sample }: Model): string {
  const [count, noun] = pack ? [pack.icon.members.length, "icon"] : [artboards.length, "artboard"];
  return `${sample ? "sample, " : ""}${count} ${noun}${count === 1 ? "" : "s"}`;
}
