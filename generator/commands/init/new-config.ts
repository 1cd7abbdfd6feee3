// The config for a project that has none yet.
import { join, resolve } from "node:path";
import { PACKAGE_NAME } from "../../base/own-package.js";
import { displayPath, findUp } from "../../base/paths.js";
import { InputError } from "../../base/problems.js";
import { loadPrettier } from "../../output/format/prettier.js";
import type { Write } from "../../output/write/atomic.js";
import { biomeJsonStyle, type JsonStyle } from "../../project/app/biome.js";
import type { Project } from "../../project/app/detect.js";
import { findPrettier } from "../../project/app/prettier.js";
import { readContents } from "../../project/config/entries.js";
import { jobsOf } from "../../project/config/jobs.js";
import type { Config } from "../../project/config/load.js";
import { CONFIG_FILE } from "../../project/config/locate.js";
import { wantedBy, type Wanted } from "../../project/config/select.js";
import { usesWebRuntime } from "../../targets/index.js";
import { discover } from "./discover.js";
import { draftConfig } from "./draft.js";
import type { InitOptions, PendingConfig } from "./types.js";

/** @param edits The other edits of this run. */
export async function newConfig(
  root: string,
  project: Project,
  options: InitOptions,
  edits: readonly Write[],
): Promise<PendingConfig> {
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
          `To try it without a pack, run "${PACKAGE_NAME} init --sample".`,
      },
    );
  }
  // A wrong flag must be reported as a flag, before it is written into the config.
  await jobsOf(undefined, { ...options, cwd: root, pack: "any" }, "flag");
  refusePlainPage(wanted, project, options);
  const data = {
    $schema: schemaPath(root),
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

function schemaPath(root: string): string {
  const installed = `node_modules/${PACKAGE_NAME}/schema.json`;
  const path = displayPath(root, findUp(root, installed) ?? resolve(root, installed));
  return path.startsWith("node_modules") ? `./${path}` : path;
}

/** Rive's packages are not ES modules, so a browser cannot import them without a bundler. */
function refusePlainPage(wanted: Wanted[], project: Project, options: InitOptions): void {
  const isChosen = options.renderer ?? options.target ?? options.bundle;
  if (isChosen !== undefined || !usesWebRuntime(project.target) || project.kind !== "page") return;
  const svg = `Run "${PACKAGE_NAME} init --renderer svg" for icons that need neither Rive nor a bundler.`;
  const types = `Run "${PACKAGE_NAME} init --target types" for the names alone.`;
  throw new InputError({
    file: "index.html",
    cause: "This page has no bundler, and code that imports Rive needs one.",
    mend: `${wanted.some(({ kind }) => kind === "pack") ? svg : types} To play with Rive, add a bundler such as Vite first, or pass --renderer rive if you have one.`,
  });
}

/** JSON as Prettier or Biome would leave it, with a short list on one line. */
function printConfig(
  config: object,
  { indent, lineWidth }: JsonStyle = { indent: "  ", lineWidth: 80 },
): string {
  const text = JSON.stringify(config, null, indent).replace(
    /^(\s*"\w+": )\[\n((?:\s*(?:".*"|\d+),?\n)+)\s*\]/gm,
    (whole, key: string, items: string) => {
      const line = `${key}[${items.trim().replace(/\n\s*/g, " ")}]`;
      return line.replaceAll("\t", "  ").length < lineWidth ? line : whole;
    },
  );
  return `${text}\n`;
}
