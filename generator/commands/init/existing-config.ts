// What a later `init` changes in an existing config: only the settings that its flags ask for.
import { basename, join } from "node:path";
import { quote, type Problem } from "../../base/problems.js";
import type { Write } from "../../output/write/atomic.js";
import type { Report } from "../../pipeline/report.js";
import { setUp } from "../../pipeline/setup.js";
import { findSources } from "../../pipeline/sources.js";
import type { Project } from "../../project/app/detect.js";
import { jobsOf } from "../../project/config/jobs.js";
import type { Config } from "../../project/config/load.js";
import type { Settings } from "../../project/config/options.js";
import { flagName } from "../../project/config/settings.js";
import { fold, isVendorFile, packNames } from "../../read/find/names.js";
import { listItems } from "./discover.js";
import { askedSettings, copyFolder, needsCopy } from "./draft.js";
import { readExactly } from "./edits.js";
import { withValue } from "./json-edit.js";
import type { InitOptions, PendingConfig } from "./types.js";

/** @param edits The other edits of this run. The config may be in a file that one of them changes. */
export async function updateConfig(
  config: Config,
  project: Project,
  chosen: Settings,
  edits: readonly Write[],
): Promise<PendingConfig> {
  const given = Object.entries(askedSettings(chosen)).filter(([, value]) => value !== undefined);
  const asked = { ...config, settings: { ...config.settings, ...Object.fromEntries(given) } };
  const copyTo = chosen.convertInputs ? await convertedFolder(asked, project) : undefined;
  const changes = [...given, ...(copyTo ? [["copyTo", copyTo] as const] : [])].filter(
    ([key, value]) => differs(value, config.settings[key as keyof Settings]),
  );
  const warnings = given.flatMap(([key, value]) => describeOverrides(config, key, value));
  if (changes.length === 0) return { config, edits, warnings };

  const { label, folder } = config;
  const path = join(folder, basename(label));
  const top = basename(path) === "package.json" ? ["omnifx"] : [];
  const pending = edits.find((edit) => edit.path === path);
  let content = String(pending?.content ?? readExactly(path, label));
  for (const [key, value] of changes) content = withValue(content, label, [...top, key], value);
  return {
    config: { ...config, settings: { ...config.settings, ...Object.fromEntries(changes) } },
    edits: [{ path, label, content }, ...edits.filter((edit) => edit !== pending)],
    warnings,
  };
}

/** A flag sets the value for all entries, which one with a value of its own does not take. */
function describeOverrides({ entries, label }: Config, key: string, value: unknown): Problem[] {
  return entries
    .filter(({ settings }) => differs(settings[key as keyof Settings] ?? value, value))
    .map(({ spec }) => ({
      file: label,
      cause: `The entry for ${quote(spec)} sets its own "${key}", so --${flagName(key)} does not apply to it.`,
      mend: `Remove "${key}" from that entry, and run omnifx-codegen.`,
    }));
}

const differs = (one: unknown, other: unknown) => JSON.stringify(one) !== JSON.stringify(other);

/** Where converted copies go, if a target that loads one has no place for it yet. */
async function convertedFolder(config: Config, project: Project): Promise<string | undefined> {
  const { folder: root, settings } = config;
  const jobs = await jobsOf(config, { cwd: root }, "flag");
  const loading = jobs.filter(
    (job) => !job.own?.copyTo && needsCopy(job.kind, setUp(job).targets, job.settings),
  );
  if (loading.length === 0) return undefined;
  const files = await Promise.all(loading.map((job) => findSources(job, jobs)));
  const originals = files.flatMap((each) => each ?? []).flatMap((file) => file.load().paths);
  return copyFolder(root, settings.copyTo ?? project.copyTo, settings, originals);
}

/** An existing config is the user's, and keeps its entries. These say what it lacks. */
export function describeGaps(
  { folder: root, label: file }: Config,
  options: InitOptions,
  report: Report,
): Problem[] {
  const names = new Set(report.outputs.map(({ name }) => fold(name)));
  const failed = report.errors.length > 0;
  const packs = (failed ? [] : listItems(root))
    .filter(({ fileName }) => isVendorFile(fileName))
    .map(({ fileName }) => packNames(fileName).name);
  const unlisted = [...new Set(packs)].filter((name) => !names.has(fold(name)));
  const { ifPresent, renderer, icons, convertInputs, ...settings } = options;
  const flags = Object.entries(settings).flatMap(([key, value]) =>
    value === undefined ? [] : `--${flagName(key)}`,
  );
  const unused = flags.length > 0;
  const cause = `This config is kept, so these flags change nothing in it: ${flags.join(", ")}.`;
  return [
    ...(unused ? [{ file, cause, mend: "Edit it, or delete it and run init again." }] : []),
    ...unlisted.map((name) => ({
      file,
      cause: `It does not list the pack "${name}", which is in this project.`,
      mend: 'Add it under "packs" in the config, and run omnifx-codegen.',
    })),
  ];
}
