// `init`: from a project that holds a pack to one that generates on every install.
import { join, resolve } from "node:path";
import { displayPath, findUp } from "../../base/paths.js";
import { InputError, type Problem } from "../../base/problems.js";
import { loadPrettier } from "../../output/format/prettier.js";
import type { Write } from "../../output/write/atomic.js";
import { runJobs } from "../../pipeline/generate.js";
import type { Report } from "../../pipeline/report.js";
import { loadJobs } from "../../pipeline/select.js";
import { detectProject, type Project } from "../../project/app/detect.js";
import { findPrettier } from "../../project/app/prettier.js";
import { checkOptions } from "../../project/config/check-options.js";
import { readContents } from "../../project/config/entries.js";
import { jobsOf } from "../../project/config/jobs.js";
import { loadConfig, type Config } from "../../project/config/load.js";
import { CONFIG_FILE } from "../../project/config/locate.js";
import type { GenerateOptions } from "../../project/config/options.js";
import { wantedBy, type Wanted } from "../../project/config/select.js";
import { fold, isVendorFile, packNames } from "../../read/find/names.js";
import { discover, listItems } from "./discover.js";
import { draftConfig, printConfig } from "./draft.js";
import { applyEdits, ignorePreview, markBinary } from "./edits.js";
import { addPostinstall } from "./postinstall.js";
import { firstSnippet, type Snippet } from "./snippet.js";
import { remainingSteps } from "./steps.js";

export type InitOptions = Pick<
  GenerateOptions,
  "pack" | "riv" | "sample" | "target" | "out" | "bundle" | "stills" | "copyTo" | "js" | "ifPresent"
>;

export interface InitReport extends Report {
  /** The file that holds the config, or `null` if init failed. */
  readonly config: string | null;
  /** The project's own files that were written or added to. */
  readonly changed: string[];
  /** What is left for the user to do. */
  readonly steps: string[];
  readonly snippet: Snippet | null;
}

const NAME = "omnifx-codegen";

export async function init(cwd: string, options: InitOptions): Promise<InitReport> {
  checkOptions(options, "flag");
  const found = await loadConfig(cwd, undefined);
  const existing = found?.isWorkspace ? undefined : found;
  const root = existing?.folder ?? cwd;
  const project = detectProject(root);
  const edits = [
    ...addPostinstall(root, options.ifPresent === true),
    ...markBinary(root),
    ...ignorePreview(root),
  ];
  const fresh = existing ? undefined : await newConfig(root, project, options);
  const config = existing ?? fresh?.config;
  const jobs = await jobsOf(config, { cwd: root, ifPresent: options.ifPresent }, "flag");

  // A setup that cannot generate would fail every install, so generating comes first.
  const report = await runJobs(jobs);
  const label = config?.label ?? CONFIG_FILE;
  report.warnings.unshift(...(fresh?.warnings ?? leftOut(root, label, options, report)));
  if (report.errors.length > 0) return unfinished(report);

  const writes = [...(fresh ? [fresh.write] : []), ...edits];
  applyEdits(writes);
  const { models } = await loadJobs(jobs);
  const snippet = firstSnippet(models, project);
  const steps = [
    ...remainingSteps({ root, config: label, project, models, report }),
    ...(snippet?.steps ?? []),
  ];
  const changed = writes.map(({ path }) => displayPath(cwd, path));
  return { ...report, config: label, changed, steps, snippet: snippet?.snippet ?? null };
}

/** The report of an init that failed, and so changed none of the project's own files. */
export function unfinished(report: Report): InitReport {
  return { ...report, config: null, changed: [], steps: [], snippet: null };
}

async function newConfig(root: string, project: Project, options: InitOptions) {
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
  const file = { path: CONFIG_FILE, text: printConfig(data) };
  const prettier = findPrettier(root, root, false);
  const { text: content } = prettier ? await (await loadPrettier(prettier, root))(file) : file;
  const write: Write = { path: join(root, CONFIG_FILE), label: CONFIG_FILE, content };
  return { config, write, warnings };
}

/** An existing config is the user's, and stays as it is. These say what it lacks. */
function leftOut(root: string, file: string, options: InitOptions, report: Report): Problem[] {
  const names = new Set(report.outputs.map(({ name }) => fold(name)));
  const failed = report.errors.length > 0;
  const packs = (failed ? [] : listItems(root))
    .filter(({ fileName }) => isVendorFile(fileName))
    .map(({ fileName }) => packNames(fileName).name);
  const unlisted = [...new Set(packs)].filter((name) => !names.has(fold(name)));
  const { ifPresent, ...settings } = options;
  const unused = Object.values(settings).some((value) => value !== undefined);
  const cause = "This config is kept as it is, so the flags change nothing in it.";
  return [
    ...(unused ? [{ file, cause, mend: "Edit it, or delete it and run init again." }] : []),
    ...unlisted.map((name) => ({
      file,
      cause: `It does not list the pack "${name}", which is in this project.`,
      mend: 'Add it under "packs" in the config, and run omnifx-codegen.',
    })),
  ];
}
