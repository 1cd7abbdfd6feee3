// Tells which public names a run takes away, and why. The earlier names are read from the `index`
// file that is being replaced, so it does not matter which release wrote it.
import { hash } from "../base/hash.js";
import { firstOf, groupBy } from "../base/lists.js";
import type { Problem } from "../base/problems.js";
import { decodeText } from "../base/text.js";
import { looseKey } from "../model/identifiers.js";
import { readEnums } from "../output/write/enums.js";
import { INDEX_FILES, type OutputFolder } from "../output/write/folder.js";
import { TARGET_NAMES } from "../targets/index.js";
import type { OutputFile } from "../targets/target.js";
import type { Task } from "./run.js";

type Input = "riv" | "naming" | "features" | "rename" | "icons" | "settings";

interface Change {
  readonly set: string;
  /** Absent when the whole enum is gone. */
  readonly member?: string;
  /** The new name of the member's value, if it has one. */
  readonly successor?: string | undefined;
}

const MOST_LISTED = 50;

/** The manifest's `namedBy`, which lets a later run say which of these inputs changed. */
export function namedBy({ source, setup }: Task, rivHash: string): string {
  const { naming, features } = source;
  const { kind, settings } = setup.job;
  const others = [kind, settings.narrowInputs, settings.convertInputs, settings.templates];
  const inputs: Record<Input, unknown> = {
    riv: rivHash,
    naming: naming && decodeText(naming.bytes, naming.label),
    features: features && hash(features.bytes),
    rename: settings.rename,
    icons: settings.icons,
    settings: others.map((each) => each || false),
  };
  return Object.entries(inputs)
    .flatMap(([key, value]) => (value ? `${key}:${hash(JSON.stringify(value)).slice(0, 6)}` : []))
    .join(" ");
}

/** @param now The new value of `namedBy`. */
export function describeNameChanges(
  task: Task,
  folder: OutputFolder,
  files: readonly OutputFile[],
  now: string,
): Problem[] {
  const index = files.find(({ path }) => INDEX_FILES.includes(path));
  const before = folder.readIndex();
  if (!index || !before) return [];
  const changes = before === index.text ? [] : findChanges(before, index.text);
  const earlier = folder.manifest.namedBy;
  const isOtherFile = fingerprintIn(before) !== fingerprintIn(index.text);

  function whyOf(change: Change): string {
    const candidates = possibleCauses(change, task);
    const causes =
      earlier === undefined
        ? guessCauses(candidates, task, isOtherFile)
        : candidates.filter((input) => hashOf(input, earlier) !== hashOf(input, now));
    const reasons = causes.map((input) => describeCause(input, task, earlier));
    return reasons.join(" and ") || "a template or the version of omnifx-codegen changed";
  }

  const notices = Array.from(groupBy(changes, whyOf), ([why, group]) => ({
    file: folder.locate(index.path).label,
    cause: `${firstOf(group.map(describeChange), MOST_LISTED)}, because ${why}.`,
    mend: group.some(({ successor }) => successor)
      ? 'Update the code that uses an old name, or keep that name with "rename" in the config.'
      : "Update the code that uses an old name.",
  }));
  return [...notices, ...describeLostTargets(folder, files, task)];
}

function findChanges(before: string, after: string): Change[] {
  const enums = readEnums(after);
  return [...readEnums(before)].flatMap(([set, old]): Change[] => {
    const members = enums.get(set);
    if (!members) return [{ set }];
    const added = new Map(
      [...members].flatMap(([id, value]) => (old.has(id) ? [] : [[value, id]])),
    );
    return [...old]
      .filter(([member]) => !members.has(member))
      .map(([member, value]) => ({ set, member, successor: added.get(value) }));
  });
}

function describeChange({ set, member, successor }: Change): string {
  if (member === undefined) return `${set} is gone`;
  return `${set}.${member} is ${successor === undefined ? "gone" : `now ${set}.${successor}`}`;
}

const fingerprintIn = (index: string) => /^\s*"?fingerprint"?: (\d+)/m.exec(index)?.[1];
const hashOf = (input: Input, list: string) => new RegExp(`\\b${input}:(\\w+)`).exec(list)?.[1];

/** The inputs that can lead to a change of this kind. */
function possibleCauses({ set, member, successor }: Change, { setup }: Task): Input[] {
  const { rename = {}, icons } = setup.job.settings;
  if (member === undefined) return ["riv", "naming", "settings"];
  if (successor === undefined) {
    return set === "Icon" && icons ? ["icons", "riv"] : ["riv", "naming", "settings"];
  }
  const wanted = Object.values(rename).flatMap((names) => Object.values(names).map(looseKey));
  return wanted.includes(looseKey(successor))
    ? ["rename"]
    : ["riv", "naming", "features", "rename"];
}

/** For output whose manifest is lost, or is from before `namedBy`. */
function guessCauses(candidates: Input[], { source }: Task, isOtherFile: boolean): Input[] {
  const [first] = candidates;
  if (first === "rename" || first === "icons") return [first];
  const isRenamed = candidates.includes("rename");
  if (!isOtherFile) return ["naming"];
  return isRenamed && !source.naming ? ["riv", "naming"] : ["riv"];
}

function describeCause(input: Input, { source }: Task, earlier: string | undefined): string {
  const { riv, naming } = source;
  if (input === "riv") return `${riv.label} changed`;
  if (input === "features") return "FEATURES.md changed";
  if (input === "settings") return "the settings changed";
  if (input !== "naming") return `the setting "${input}" changed`;
  if (earlier === undefined) {
    return naming ? `${naming.label} or a setting changed` : "no NAMING.md was found";
  }
  if (!naming) return "NAMING.md is gone";
  return `${naming.label} ${hashOf("naming", earlier) ? "changed" : "is new"}`;
}

/** A target's entry file or folder has its name, and takes all of its exports with it. */
function describeLostTargets(
  folder: OutputFolder,
  files: readonly OutputFile[],
  { setup }: Task,
): Problem[] {
  const stemsOf = (paths: Iterable<string>) => Array.from(paths, (path) => path.split(/[./]/)[0]);
  const before = stemsOf(folder.manifest.files.keys());
  const after = stemsOf(files.map(({ path }) => path));
  const lost = TARGET_NAMES.filter((name) => before.includes(name) && !after.includes(name));
  if (lost.length === 0) return [];
  const origin = setup.job.settings.target ? 'the setting "target"' : "the app's package.json";
  return [
    {
      file: folder.locate(".").label,
      cause: `The code for ${lost.join(", ")} is gone, because ${origin} no longer asks for it.`,
      mend: 'Update the code that imports it, or list it under "target".',
    },
  ];
}
