import type { Snippet } from "../../../templates/preview/data.js";
import type { Model, Pack } from "../../model/types.js";
import type { Setup } from "../../pipeline/setup.js";
import { webSnippets } from "./web.js";

/** The code that the page copies, for every target. */
export function snippetsFor(model: Model, pack: Pack, setup: Setup): Snippet[] {
  return webSnippets(model, pack, setup);
}
