// `init`: from a project that holds a pack to one that generates on every install.
import { join, resolve } from "node:path";
import { displayPath, findUp } from "../../base/paths.js";
import { InputError, type Problem } from "../../base/problems.js";
import { loadPrettier } from "../../output/format/prettier.js";
import type { Write } from "../../output/write/atomic.js";
import { runJobs } from "../../pipeline/generate.js";
import type { Report } from "../../pipeline/report.js";
import { loadJobs } from "../../pipeline/select.js";
import { biomeJsonStyle } from "../../project/app/biome.js";
import { detectProject, type Project } from "../../project/app/detect.js";
import { projectKind } from "../../project/app/kind.js";
import { readPackage } from "../../project/app/package.js";
import { findPrettier } from "../../project/app/prettier.js";
import { checkOptions } from "../../project/config/check-options.js";
import { readContents } from "../../project/config/entries.js";
import { jobsOf } from "../../project/config/jobs.js";
import { loadConfig, type Config } from "../../project/config/load.js";
import { CONFIG_FILE } from "../../project/config/locate.js";
import type { GenerateOptions } from "../../project/config/options.js";
import { wantedBy, type Wanted } from "../../project/config/select.js";
import { flagName } from "../../project/config/settings.js";
import { fold, isVendorFile, packNames } from "../../read/find/names.js";
import { usesWebRuntime } from "../../targets/index.js";
import { discover, listItems } from "./discover.js";
import { draftConfig, printConfig } from "./draft.js";
import { applyEdits, ignorePreview } from "./edits.js";
import { addPostinstall } from "./postinstall.js";
import { firstSnippet, type Snippet } from "./snippet.js";
import { remainingSteps, svgTip } from "./steps.js";
import { toolEdits } from "./tools.js";
import { updateConfig } from "./update.js";

export type InitOptions = Pick<
  GenerateOptions,
  | "pack"
  | "riv"
  | "sample"
  | "target"
  | "out"
  | "bundle"
  | "stills"
  | "copyTo"
  | "js"
  | "ifPresent"
  | "renderer"
  | "icons"
  | "convertInputs"
>;

export interface InitReport extends Report {
  /** The file that holds the config, or `null` if init failed. */
  readonly config: string | null;
  /** The project's own files that were written or added to. */
  readonly changed: string[];
  /** What is left for the user to do. */
  readonly steps: string[];
  readonly snippet: Snippet | null;
  /** One line on a choice that init never makes by itself. */
  readonly tip: string | null;
}

const NAME = "omnifx-codegen";

export async function init(cwd: string, options: InitOptions): Promise<InitReport> {
  checkOptions(options, "flag");
  const found = await loadConfig(cwd, undefined);
  const existing = found?.isWorkspace ? undefined : found;
  const root = existing?.folder ?? cwd;
  const project = detectProject(root);
  const kind = projectKind(root);
  const isPublished = kind === "library" && !readPackage(join(root, "package.json")).private;
  const ownEdits = [
    ...addPostinstall(root, options.ifPresent === true, isPublished),
    ...ignorePreview(root),
  ];
  const { config, edits, warnings } = existing
    ? { ...(await updateConfig(existing, project, options, ownEdits)), warnings: undefined }
    : await newConfig(root, project, options, ownEdits);
  const jobs = await jobsOf(config, { cwd: root, ifPresent: options.ifPresent }, "flag");

  // A setup that cannot generate would fail every install, so generating comes first.
  const report = await runJobs(jobs);
  report.warnings.unshift(...(warnings ?? leftOut(root, config.label, options, report)));
  if (report.errors.length > 0) return unfinished(report);

  const writes = [...edits, ...toolEdits(root, jobs)];
  applyEdits(writes);
  const { models } = await loadJobs(jobs);
  const outcome = { root, config: config.label, project, kind, models, report };
  const snippet = firstSnippet(models, project, kind);
  return {
    ...report,
    config: config.label,
    changed: writes.map(({ path }) => displayPath(cwd, path)),
    steps: [...remainingSteps(outcome), ...(snippet?.steps ?? [])],
    snippet: snippet?.snippet ?? null,
    tip: svgTip(outcome) ?? null,
  };
}

/** The report of an init that failed, and so changed none of the project's own files. */
export function unfinished(report: Report): InitReport {
  return { ...report, config: null, changed: [], steps: [], snippet: null, tip: null };
}

async function newConfig(root: string, project: Project, options: InitOptions, edits: Write[]) {
  const named = wantedBy(options);
  const sample: Wanted[] = options.sample ? [{ kind: "pack", spec: "studio" }] : [];
  const asked = named.some(({ kind }) => kind === "pack") ? named : [...sample, ...named];
  const { wanted, warnings } =
    asked.length > 0 ? { wanted: asked, warnings: [] } : await discover(root);
  if (wanted.length === 0) {
    throw new InputError(
      warnings[0] ?? {
        file: root,
        cause: "There is no OMNI-FX pack or other .riv file in this folder.",
        mend:
          "Put the vendor's zip or the .riv in assets/ and run init again, or give its path with --pack. " +
          `To try it without a pack, run "${NAME} init --sample".`,
      },
    );
  }
  // The flags are checked as flags, before they are mistaken for a fault of the config's.
  await jobsOf(undefined, { ...options, cwd: root, pack: "any" }, "flag");
  refusePlainPage(root, wanted, project, options);
  const schema = findUp(root, `node_modules/${NAME}/schema.json`);
  const $schema = displayPath(root, schema ?? resolve(root, `node_modules/${NAME}/schema.json`));
  const data = {
    $schema: $schema.startsWith("node_modules") ? `./${$schema}` : $schema,
    ...(await draftConfig(root, wanted, project, options)),
  };
  const config: Config = {
    ...readContents(data),
    label: CONFIG_FILE,
    folder: root,
    isWorkspace: false,
    checking: async (check) => check(),
  };
  const biome = biomeJsonStyle(root);
  const file = { path: CONFIG_FILE, text: printConfig(data, biome) };
  const prettier = findPrettier(root, root, !biome && findUp(root, ".editorconfig") !== undefined);
  const { text: content } = prettier ? await (await loadPrettier(prettier, root))(file) : file;
  const write: Write = { path: join(root, CONFIG_FILE), label: CONFIG_FILE, content };
  return { config, edits: [write, ...edits], warnings };
}

/** Rive's packages are not ES modules, so a browser cannot import them without a bundler. */
function refusePlainPage(
  root: string,
  wanted: Wanted[],
  project: Project,
  options: InitOptions,
): void {
  const isChosen = options.renderer ?? options.target ?? options.bundle;
  if (isChosen !== undefined || !usesWebRuntime(project.target) || projectKind(root) !== "page")
    return;
  const svg = `Run "${NAME} init --renderer svg" for icons that need neither Rive nor a bundler.`;
  const types = `Run "${NAME} init --target types" for the names alone.`;
  throw new InputError({
    file: "index.html",
    cause: "This page has no bundler, and code that imports Rive needs one.",
    mend: `${wanted.some(({ kind }) => kind === "pack") ? svg : types} To play with Rive, add a bundler such as Vite first, or pass --renderer rive if you have one.`,
  });
}

/** An existing config is the user's, and keeps its entries. These say what it lacks. */
function leftOut(root: string, file: string, options: InitOptions, report: Report): Problem[] {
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
