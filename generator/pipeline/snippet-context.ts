import { join, resolve } from "node:path";
import { displayPath, isInside } from "../base/paths.js";
import type { Project } from "../project/app/detect.js";
import { isRiv } from "../read/find/names.js";
import type { SnippetContext } from "../targets/snippet.js";
import type { LoadedModel } from "./load.js";
import type { Setup } from "./setup.js";

/**
 * The names and paths for example code about one generated file.
 *
 * @param folder The absolute folder of the file that the code is written for.
 */
export function snippetContext(
  { model, source }: LoadedModel,
  setup: Setup,
  folder: string,
  { served, servedAt }: Project,
): SnippetContext & { isServed: boolean } {
  const { root, settings } = setup.job;
  const riv =
    setup.copyTo === undefined ? (source.paths[0] ?? "") : join(setup.copyTo, source.fileName);
  const isServed = isRiv(riv) && isInside(join(root, served), riv);
  const asset = isServed ? displayPath(join(root, served), riv) : source.fileName;
  const url = servedAt + asset.split("/").map(encodeURIComponent).join("/");
  return {
    model,
    options: setup.renderOptions,
    isJs: settings.js === true,
    packages: setup.packages,
    isServed,
    url: setup.renderOptions.bundle || setup.renderOptions.renderer === "svg" ? undefined : url,
    asset,
    path: isRiv(riv) ? displayPath(root, riv) : source.fileName,
    directory: displayPath(root, join(setup.out, source.name)),
    fromCode: (path) => displayPath(folder, resolve(root, path)),
  };
}
