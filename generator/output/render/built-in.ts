// Apart from the engine, so that a run with nothing to render can ask without loading Handlebars.
import { readFileSync } from "node:fs";
import { ownPath } from "../../base/paths.js";

/** The paths of the built-in templates and of the files that they copy. */
export function listBuiltIn(): string[] {
  return JSON.parse(readFileSync(ownPath("dist/templates/index.json"), "utf8")) as string[];
}
