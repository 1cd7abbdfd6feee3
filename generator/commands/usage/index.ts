import { displayPath } from "../../base/paths.js";
import { InputError, quote, UsageError, type Problem } from "../../base/problems.js";
import { resolveJobs } from "../../project/config/jobs.js";
import { loadConfig } from "../../project/config/load.js";
import { outOf, type GenerateOptions } from "../../project/config/options.js";
import { loadJobs } from "../../pipeline/select.js";
import { bindingsOf, readBindings } from "./bindings.js";
import { findBreaks } from "./breaks.js";
import { appScope } from "../../analysis/files.js";
import { Survey } from "../../analysis/survey.js";
import { uniqueBy } from "../../base/lists.js";
import { iconList, withAllIcons } from "./icon-list.js";
import { searchApp, WORDS } from "./search.js";
import type { Bindings, UsageReport } from "./types.js";

export interface UsageOptions extends Pick<GenerateOptions, "naming" | "sample" | "config"> {
  /** The files and folders to report on. The current folder by default. */
  readonly paths: readonly string[];
  /** A pack to check the uses against. */
  readonly pack: string | undefined;
  /** The one of the app's packs to report on. */
  readonly from: string | undefined;
  readonly fix: boolean;
}

export async function findUsage(
  options: UsageOptions,
): Promise<UsageReport & { warnings: Problem[] }> {
  const { pack, naming, sample, config, from, fix } = options;
  if (pack === undefined && (naming !== undefined || sample)) {
    throw new UsageError("--naming and --sample say how to find --pack, so they need it too.");
  }
  const scope = appScope(options.paths);
  const { cwd, root } = scope;
  const warnings: Problem[] = [];
  const other =
    pack === undefined ? undefined : await loadOther({ pack, naming, sample, config }, warnings);

  const hasEntries = (await loadConfig(cwd, config))?.entries.length;
  const jobs = (hasEntries ? await resolveJobs({ config }, "flag") : []).filter(
    ({ kind }) => kind === "pack",
  );
  /** The problems of files that could not be searched. */
  const skipped: Problem[] = [];
  const survey = new Survey(scope, jobs.map(outOf), WORDS, skipped);

  let all = readBindings(survey.generated.flatMap((path) => survey.read(path) ?? []));
  if (all.length === 0) {
    // Raw numbers can be named before anything is generated.
    const { models, errors } = await loadJobs(jobs.map(withAllIcons));
    all = models.length > 0 ? models.map(bindingsOf) : other ? [other] : [];
    const mend =
      "Run omnifx-codegen --pack NAME in this folder first. For other Rive files, run omnifx-codegen lint.";
    if (all.length === 0)
      throw new InputError(
        errors[0] ?? { file: root, cause: "No generated pack is in this app.", mend },
      );
    warnings.push({
      file: root,
      cause: "No generated pack is in this app, so only raw numbers are found.",
      mend,
    });
  }
  const chosen = from === undefined ? undefined : choose(all, from);
  const found = await searchApp({ scope, survey, all, chosen, fix, warnings: skipped });
  const wanted = found.filter(({ file }) => scope.includes(file.path));

  const isReported = (name: string) => !chosen || name === chosen.name;
  const uses = wanted.flatMap((each) => each.uses).filter((use) => isReported(use.pack));
  const used = new Set(uses.map((use) => `${use.pack}/${use.set}.${use.name}`));
  const packs: UsageReport["packs"][number][] = [];
  for (const bindings of all.filter(({ name }) => isReported(name))) {
    const { name, directory, sets } = bindings;
    const unused = Array.from(sets, ([set, values]) => [
      set,
      [...values.keys()].filter((id) => !used.has(`${name}/${set}.${id}`)),
    ]);
    packs.push({
      name,
      directory: displayPath(cwd, directory),
      unused: Object.fromEntries(unused),
      ...(bindings.fileName && (await iconList(bindings, { found, survey, skipped, jobs, cwd }))),
    });
  }
  const ofPacks = uses.filter((use) =>
    all.some(({ name, fileName }) => name === use.pack && fileName),
  );
  // A number that was just fixed has become a name.
  const asTheyStand = ofPacks.map((use) =>
    "fixed" in use && use.fixed ? { ...use, form: "constant" as const } : use,
  );
  return {
    packs,
    uses,
    dynamic: wanted.flatMap(({ dynamic }) => dynamic).filter((site) => isReported(site.pack)),
    ...(other && { against: { pack: other.name, breaks: findBreaks(asTheyStand, other) } }),
    warnings: uniqueBy([...warnings, ...skipped], (warning) => JSON.stringify(warning)),
  };
}

async function loadOther(
  options: GenerateOptions,
  warnings: Problem[],
): Promise<Bindings | undefined> {
  const jobs = await resolveJobs({ ...options, ifPresent: false }, "flag");
  const {
    models: [model],
    errors: [error],
  } = await loadJobs(jobs.map(withAllIcons));
  if (error) throw new InputError(error);
  warnings.push(...(model?.warnings ?? []));
  return model && bindingsOf(model);
}

function choose(all: readonly Bindings[], name: string): Bindings {
  const chosen = all.find((each) => each.name === name);
  if (chosen) return chosen;
  throw new UsageError(
    `--from takes one of ${all.map((each) => each.name).join(", ")}, not ${quote(name)}.`,
  );
}
