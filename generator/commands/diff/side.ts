import { resolve } from "node:path";
import { resolveJobs } from "../../project/config/jobs.js";
import { loadConfig } from "../../project/config/load.js";
import type { GenerateOptions } from "../../project/config/options.js";
import { isPackPath } from "../../project/config/select.js";
import { statOf } from "../../read/find/disk.js";
import { findIconMachine } from "../../model/pack.js";
import { loadModel, type LoadedModel } from "../../pipeline/load.js";
import { findPackOf } from "../../pipeline/sources.js";
import { readRiv } from "../../read/riv/index.js";

export interface SideOptions {
  readonly naming?: string | undefined;
  readonly sample?: boolean | undefined;
  readonly config?: GenerateOptions["config"];
}

/** One side of a comparison: whatever `--pack` takes, or a Rive file of any name. */
export async function loadSide(given: string, options: SideOptions): Promise<LoadedModel> {
  const cwd = resolve(".");
  const isFile = statOf(cwd, resolve(given))?.isFile();
  const pack = isFile ? resolve(given) : given;
  // The config says where the app's own pack is and what names it, but an update of that pack
  // brings its own names. Renames are left out, since they would apply to one side only.
  const known = await loadConfig(cwd, options.config);
  const isOwn =
    !isPackPath(pack) ||
    known?.entries.some(({ spec }) => resolve(known.folder, spec) === resolve(pack));
  const [job] = await resolveJobs(
    { pack, ...options, config: isOwn ? options.config : false },
    "flag",
  );
  const { spec = pack, root = cwd, settings = {} } = job ?? {};
  const source = await findPackOf({ spec, root, settings });

  if (findIconMachine(readRiv(source.riv.bytes, source.riv.label))) {
    return loadModel(source, { kind: "pack" });
  }
  // As under --riv, a plain NAMING.md may be meant for another file in its folder.
  const namingIsShared = !settings.naming && /(^|\/)naming\.md$/i.test(source.naming?.label ?? "");
  return loadModel({ ...source, namingIsShared }, { kind: "file" });
}
