import { basename, join, resolve } from "node:path";
import { relativePath } from "../../base/paths.js";
import { InputError, UsageError } from "../../base/problems.js";
import { asUsage, checkOptions, type Wording } from "./check-options.js";
import { checkTargets } from "./check-targets.js";
import { type Entry, mapPaths } from "./entries.js";
import { type Config, loadConfig } from "./load.js";
import { CONFIG_FILE } from "./locate.js";
import { outOf, type GenerateOptions, type Job, type JobConfig, type Settings } from "./options.js";
import { entriesFor, isPackPath, rebase, rebaseSpec, type Wanted, wantedBy } from "./select.js";

/** The work that the options and the config ask for. */
export async function resolveJobs(
  options: GenerateOptions,
  wording: Wording = "option",
): Promise<Job[]> {
  checkOptions(options, wording);
  return jobsOf(await loadConfig(resolve(options.cwd ?? "."), options.config), options, wording);
}

/** As `resolveJobs`, with checked options and a config that is in hand. */
export async function jobsOf(
  config: Config | undefined,
  options: GenerateOptions,
  wording: Wording,
): Promise<Job[]> {
  const { cwd: from = ".", config: file, pack, riv, check, force, ...given } = options;
  const cwd = resolve(from);
  const wanted = wantedBy(options);
  const jobs: Job[] = [];
  const listing = config && describeConfig(config, wanted.length === 0);

  async function add({ kind, spec }: Wanted, base?: Config, entry?: Entry): Promise<void> {
    const root = base?.folder ?? cwd;
    const flags = mapPaths(given, (path) => rebase(path, cwd, root));
    const settings = merge(base?.settings, entry?.settings, flags);
    const isInFolder =
      kind === "file" && entry && resolve(root, entry.spec) !== resolve(root, spec);
    const job: Job = {
      kind,
      spec,
      root,
      settings,
      own: entry?.settings,
      config: entry && given.out === undefined ? listing : undefined,
      listedFolder: isInFolder ? entry.spec : undefined,
    };
    asUsage(wording, () => checkTargets(given.target, ["target"], job));
    const owner = entry?.settings.target ? entry : { place: [], settings: base?.settings };
    await base?.checking(() =>
      checkTargets(owner.settings?.target, [...owner.place, "target"], job),
    );
    jobs.push(job);
  }

  if (wanted.length === 0) {
    if (!config?.entries.length) throw nothingToDo(config, file === false);
    for (const entry of config.entries) await add(entry, config, entry);
  }
  for (const each of wanted) {
    const entries = config ? entriesFor(each, cwd, config.entries, config.folder) : [];
    // A workspace's config knows nothing of what one of its packages keeps for itself.
    const base = config?.isWorkspace && entries.length === 0 ? undefined : config;
    const spec = rebaseSpec(each, cwd, base?.folder ?? cwd);
    if (entries.length === 0) await add({ ...each, spec }, base);
    // A name says which pack, and its entry says where that is.
    const isName = each.kind === "pack" && !isPackPath(each.spec) && !given.sample;
    for (const entry of entries) await add(isName ? entry : { ...each, spec }, base, entry);
  }
  return jobs;
}

function describeConfig(
  { folder, label, settings, entries }: Config,
  runsAllEntries: boolean,
): JobConfig {
  const outs = entries.map((entry) =>
    relativePath(folder, outOf({ root: folder, settings: { ...settings, ...entry.settings } })),
  );
  return { path: join(folder, basename(label)), outs: [...new Set(outs)].sort(), runsAllEntries };
}

function nothingToDo(config: Config | undefined, isRefused: boolean): Error {
  if (config) {
    const mend = 'List them under "packs" or "files", as in "packs": ["studio"].';
    return new InputError({ file: config.label, cause: "It names no pack or Rive file.", mend });
  }
  const ask = "Name a pack with --pack, or a Rive file with --riv.";
  const init = ` There is no ${CONFIG_FILE} here; "omnifx-codegen init" writes one.`;
  return new UsageError(isRefused ? ask : ask + init);
}

/** Later settings win. Renames add up, so that an entry need not repeat those for all. */
function merge(...layers: (Settings | undefined)[]): Settings {
  const set = layers.flatMap((layer) => Object.entries(layer ?? {}));
  const merged: Settings = Object.fromEntries(set.filter(([, value]) => value !== undefined));
  const renames = new Map<string, Readonly<Record<string, string>>>();
  for (const [name, names] of layers.flatMap((layer) => Object.entries(layer?.rename ?? {}))) {
    renames.set(name, { ...renames.get(name), ...names });
  }
  return renames.size > 0 ? { ...merged, rename: Object.fromEntries(renames) } : merged;
}
