// The config that `init` writes.
import { basename, dirname, resolve } from "node:path";
import { displayPath, isInside } from "../../base/paths.js";
import { beyondLite } from "../../pipeline/rive-support.js";
import { loadJobs } from "../../pipeline/select.js";
import type { Project } from "../../project/app/detect.js";
import { appDependencies } from "../../project/app/package.js";
import type { Settings } from "../../project/config/options.js";
import type { Wanted } from "../../project/config/select.js";
import { findPack } from "../../read/find/index.js";
import { distinctNames, fold, isRiv, packNames } from "../../read/find/names.js";
import { targetsNamed, usesWebRuntime } from "../../targets/index.js";
import { types } from "../../targets/types.js";

/** An entry's own settings. */
type Own = { out?: string; copyTo?: string; sample?: true };

/** @param chosen The settings that flags gave, which win over what the project suggests. */
export async function draftConfig(
  root: string,
  wanted: readonly Wanted[],
  project: Project,
  chosen: Settings,
): Promise<object> {
  const out = chosen.out ?? project.out;
  const copyTo = chosen.copyTo ?? project.copyTo;
  const targets = [chosen.target ?? project.target].flat().flatMap((each) => each.split(/ *, */));
  const isWeb = usesWebRuntime(targets);
  const bundle = chosen.bundle ?? (project.bundle && isWeb);
  // The bundler serves the web's copy. Any other target loads the file by itself.
  const needsCopy =
    !bundle ||
    chosen.copyTo !== undefined ||
    targetsNamed(targets).some((each) => each.rive !== "web" && each !== types);
  const served = resolve(root, chosen.copyTo ?? project.served);
  const stems = wanted.map(({ spec }) => packNames(basename(spec)).name);
  const distinct = distinctNames(
    wanted.map(({ spec }, index) => ({
      name: stems[index] ?? "",
      folders: displayPath(root, dirname(resolve(root, spec))).split("/"),
    })),
  );

  const entries: (Wanted & { own: Own })[] = [];
  for (const [index, { kind, spec }] of wanted.entries()) {
    const found = kind === "pack" && (await findPack(spec, { cwd: root, sample: chosen.sample }));
    const path = (found && found.paths[0]) || resolve(root, spec);
    const isLoose = !found || (isRiv(path) && !chosen.sample && basename(path) === found.fileName);
    // A second file of one name would want the first one's output folder and copy.
    const isSecond = stems.slice(0, index).some((stem) => fold(stem) === fold(stems[index] ?? ""));
    const below = isSecond ? `/${distinct[index]}` : "";
    const own: Own = {
      ...(isSecond && { out: out + below }),
      ...(needsCopy && !(isLoose && isInside(served, path)) && { copyTo: copyTo + below }),
      // At the top, it would also swap a sample for every pack that is added later.
      ...(found && chosen.sample && { sample: true }),
    };
    entries.push({ kind, spec: spec.replaceAll("\\", "/"), own });
  }

  const allCopy = entries.every(({ own }) => own.copyTo !== undefined);
  const list = (kind: Wanted["kind"], key: string) => {
    const items = entries
      .filter((entry) => entry.kind === kind)
      .map(({ spec, own }) => {
        if (allCopy && own.copyTo === copyTo) delete own.copyTo;
        return Object.keys(own).length > 0 ? { [key]: spec, ...own } : spec;
      });
    return items.length > 0 ? items : undefined;
  };
  return {
    target: targets,
    out,
    bundle: chosen.bundle ?? (bundle || undefined),
    stills: chosen.stills ?? (isWeb || undefined),
    runtime: isWeb && (await fitsLite(root, wanted, chosen)) ? "canvas-lite" : undefined,
    copyTo: allCopy ? copyTo : undefined,
    js: (chosen.js ?? project.js) || undefined,
    packs: list("pack", "pack"),
    files: list("file", "riv"),
  };
}

/** Whether the app has no Rive package yet, and only packs that the smallest one can play. */
async function fitsLite(
  root: string,
  wanted: readonly Wanted[],
  { sample }: Settings,
): Promise<boolean> {
  const hasRive = [...appDependencies(root)].some((name) => name.startsWith("@rive-app/"));
  if (hasRive || wanted.some(({ kind }) => kind !== "pack")) return false;
  const { models } = await loadJobs(
    wanted.map((each) => ({ ...each, root, settings: { sample } })),
  );
  return models.every(({ model }) => beyondLite(model).length === 0);
}

/** JSON as Prettier would leave it, with a short list of strings on one line. */
export function printConfig(config: object): string {
  const text = JSON.stringify(config, null, 2).replace(
    /^( *"\w+": )\[\n((?: *".*",?\n)+) *\]/gm,
    (whole, key: string, items: string) => {
      const line = `${key}[${items.trim().replace(/\n */g, " ")}]`;
      return line.length < 80 ? line : whole;
    },
  );
  return `${text}\n`;
}
