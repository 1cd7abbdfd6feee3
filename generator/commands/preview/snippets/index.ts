import { join } from "node:path";
import type { Snippet } from "../app/data.js";
import { displayPath } from "../../../base/paths.js";
import type { Model, Pack } from "../../../model/types.js";
import type { Setup } from "../../../pipeline/setup.js";
import { nativeSnippets } from "./native.js";
import { webSnippets } from "./web.js";

/** The code that the page copies, for every target. Imports are written as from the app's root. */
export function snippetsFor(model: Model, pack: Pack, setup: Setup): Snippet[] {
  const folder = displayPath(setup.job.root, join(setup.out, model.name));
  return [webSnippets, nativeSnippets].flatMap((make) =>
    make(model, pack, setup.renderOptions, folder),
  );
}
