// The value for the setting `icons` that the app needs. A list that lacks an icon would break the
// app, so there is none unless every use could be seen.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { where } from "../../analysis/site.js";
import type { Survey } from "../../analysis/survey.js";
import { firstOf, uniqueBy } from "../../base/lists.js";
import { isInside } from "../../base/paths.js";
import { quietly, type Problem } from "../../base/problems.js";
import { looseKey } from "../../model/identifiers.js";
import { loadJobs } from "../../pipeline/select.js";
import type { Job } from "../../project/config/options.js";
import { bindingsOf } from "./bindings.js";
import { WORDS, type Found } from "./search.js";
import type { Bindings, UsageReport, Use, Values } from "./types.js";

type IconList = Pick<UsageReport["packs"][number], "icons" | "missingIcons" | "whyNoIcons">;

interface Evidence {
  /** In the whole app, whatever paths were given. */
  readonly found: readonly Found[];
  readonly survey: Survey;
  readonly skipped: readonly Problem[];
  readonly jobs: readonly Job[];
  readonly cwd: string;
}

export function withAllIcons(job: Job): Job {
  const { icons, ...settings } = job.settings;
  return icons === undefined ? job : { ...job, settings };
}

export async function iconList(bindings: Bindings, evidence: Evidence): Promise<IconList> {
  const generated = bindings.sets.get("Icon") ?? new Map<string, number>();
  // An uncertain use may have been put down to the wrong pack.
  const uses = evidence.found
    .flatMap((each) => each.uses)
    .filter((use) => use.set === "Icon" && (use.pack === bindings.name || !use.certain));
  const isLacking = uses.some((use) => !memberOf(generated, use) && use.value !== 0);
  const whole = isLacking ? await wholePack(bindings, evidence.jobs) : undefined;

  const members = uses.flatMap((use) => {
    const member = memberOf(generated, use) ?? (whole && memberOf(whole, use));
    if (member) return [member];
    // Without the pack, an icon that was left out cannot be told from a typo. Generating will tell.
    const isTrusted = !whole && use.certain && use.form !== "raw";
    return isTrusted ? [[use.name ?? use.value ?? 0, use.value ?? Infinity] as const] : [];
  });
  const icons = uniqueBy(members, ([name]) => name)
    .sort((a, b) => a[1] - b[1] || 0)
    .map(([name]) => name);
  const missingIcons = icons.filter((name) => !generated.has(String(name)));
  const whyNoIcons =
    whyUnsafe(bindings, evidence) ??
    (icons.length === 0 ? "No use of an icon was found." : undefined);
  return { ...(whyNoIcons ? { whyNoIcons } : { icons }), missingIcons };
}

/** A raw number goes to Rive as it is, and anything else that has a name is taken by that name. */
function memberOf(
  values: Values,
  { name, value, form }: Use,
): readonly [string, number] | undefined {
  const all = [...values];
  if (name === undefined || form === "raw") return all.find(([, each]) => each === value);
  return all.find(([id]) => id === name) ?? all.find(([id]) => looseKey(id) === looseKey(name));
}

/** Every icon of the pack, if the config names it and its file is here. */
async function wholePack(
  { directory }: Bindings,
  jobs: readonly Job[],
): Promise<Values | undefined> {
  const { models } = await loadJobs(jobs.map(withAllIcons));
  return models
    .map(bindingsOf)
    .find((each) => each.directory === directory)
    ?.sets.get("Icon");
}

function whyUnsafe(
  bindings: Bindings,
  { found, survey, skipped, cwd }: Evidence,
): string | undefined {
  if (bindings.index === undefined) return "The pack has not been generated.";
  const placesIn = (key: "dynamic" | "untraced") =>
    found
      .flatMap((each) => each[key])
      .filter(({ pack = bindings.name }) => pack === bindings.name)
      .map(where);
  const [dynamic, untraced] = [placesIn("dynamic"), placesIn("untraced")];
  if (dynamic.length > 0)
    return `An icon is chosen at run time, at ${firstOf(dynamic, 3)}, so the list could lack one.`;
  if (untraced.length > 0)
    return `An icon may be chosen at run time, at ${firstOf(untraced, 3)}, so the list could lack one.`;

  const foreign = survey.unread.filter(({ path, generated, mentions }) =>
    generated ? isInside(bindings.directory, path) : mentions,
  );
  const languages = [...new Set(foreign.map(({ language }) => language))];
  if (languages.length > 0)
    return `Code in ${languages.join(", ")} may use the pack, and is not read.`;

  // A vendor's bundle is too large to search, and has nothing to do with the pack.
  const mayUse = ({ file }: Problem) => {
    const text = quietly(() => readFileSync(resolve(cwd, file), "latin1"));
    return text === undefined || WORDS.inSource.test(text) || /\bIcon\b/.test(text);
  };
  const files = [...new Set(skipped.filter(mayUse).map(({ file }) => file))];
  return files.length > 0 ? `${firstOf(files, 3)} could not be searched.` : undefined;
}
